// These exports are for the other groupmatch packages only. Anything here may change in any release.
export { indices, sum } from "./arrays.ts";
export { checkDemand, checkDemandLine } from "./demand/demand.ts";
export { DemandLaw } from "./demand/demand-law.ts";
export { copiesOf, placeOf } from "./demand/outcome.ts";
export { texText } from "./errors/tex-text.ts";
export { refuseUnknownFields } from "./errors/unknown-fields.ts";
export { refuseUnknownRight } from "./errors/unknown-right.ts";
export { checkArrivalModel } from "./instance/arrival-model.ts";
export { builderOf } from "./instance/builder-of.ts";
export { firstSeats } from "./instance/capacities.ts";
export { GrowingGraph } from "./instance/growing-graph.ts";
export { declaredTwice, InstanceBuilder } from "./instance/instance-builder.ts";
export { compareNames, readingRanks } from "./instance/names.ts";
export {
  beats,
  heaviestOf,
  NONE,
  tieOfNames,
} from "./instance/packed-graph.ts";
export { listMembers, partition } from "./instance/partition.ts";
export { weightFault } from "./instance/weight-fault.ts";
export { isRecord } from "./is-record.ts";
export { LIMITS, limitsWith, pastLimit } from "./limits.ts";
export { createMatcher } from "./matching/create-matcher.ts";
export { isNeverRounded } from "./matching/grid.ts";
export { Matcher } from "./matching/matcher.ts";
export { seatLosses } from "./matching/seat-losses.ts";
export { matchAll, optimumWithoutTies, weigh } from "./matching/solve.ts";
export {
  binomialOf,
  type Distribution,
  expectation,
  hypergeometricOf,
  poissonOf,
} from "./random/distributions.ts";
export { drawCount } from "./random/draws.ts";
export { hashNames, scramble } from "./random/hash.ts";
export { checkCount } from "./random/random.ts";
