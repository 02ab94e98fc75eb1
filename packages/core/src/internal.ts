// For the other groupmatch packages only. Anything here may change in any release.
export { indices, sum } from "./arrays.ts";
export { placingErrors } from "./errors/input-error.ts";
export { printable, shellWord } from "./errors/printable.ts";
export { refuseUnknownRight } from "./errors/unknown-right.ts";
export {
  type ClockModel,
  checkArrivalModel,
  checkOrder,
  hasUniformOrder,
  UNIFORM_ORDER,
} from "./instance/arrival-model.ts";
export { builderOf, type Changes } from "./instance/builder-of.ts";
export {
  checkCapacity,
  firstSeats,
  listCapacities,
  namedCapacities,
  packCapacities,
  seatCount,
  twoCapacities,
} from "./instance/capacities.ts";
export { GrowingGraph } from "./instance/growing-graph.ts";
export { namedEdge } from "./instance/instance.ts";
export { declaredTwice, InstanceBuilder } from "./instance/instance-builder.ts";
export { compareNames, indexNames, readingOrder, readingRanks } from "./instance/names.ts";
export {
  beats,
  capacityOf,
  edgeCount,
  findEdge,
  heaviestOf,
  NONE,
  type PackedGraph,
  tieOfNames,
} from "./instance/packed-graph.ts";
export { listMembers, membersOf, type Partition, partition } from "./instance/partition.ts";
export { type Piece, splitIntoPieces, wholeAsPiece } from "./instance/pieces.ts";
export { weightFault } from "./instance/weight-fault.ts";
export { type Layout, layOut } from "./lay-out.ts";
export { LIMITS, pastLimit } from "./limits.ts";
export { createMatcher } from "./matching/create-matcher.ts";
export { GreedyMatcher } from "./matching/greedy-matcher.ts";
export { isNeverRounded } from "./matching/grid.ts";
export { HeaviestMatcher } from "./matching/heaviest-matcher.ts";
export { Matcher } from "./matching/matcher.ts";
export { heaviestFirst, matchAll, optimum, weigh } from "./matching/solve.ts";
export { exponential, normal, pick, pickWeighted, shuffle } from "./random/draws.ts";
export { hashNames, scramble } from "./random/hash.ts";
export { checkCount } from "./random/random.ts";
