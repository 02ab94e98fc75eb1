export { arrivalsIn, type Demand, type DemandLine } from "./demand/demand.ts";
export { outcomeOf } from "./demand/outcome.ts";
export { withDemand } from "./demand/with-demand.ts";
export type { Diagnostic, Place } from "./errors/diagnostic.ts";
export { didYouMean } from "./errors/did-you-mean.ts";
export { InputError, placingErrors, refuse } from "./errors/input-error.ts";
export { printable, quote } from "./errors/printable.ts";
export { renderDiagnostic } from "./errors/render-diagnostic.ts";
export type { ClockModel } from "./instance/arrival-model.ts";
export {
  type ArrivalModel,
  hasUniformOrder,
  type TimeDistribution,
} from "./instance/arrival-model.ts";
export type { Capacities } from "./instance/capacities.ts";
export type {
  GroupsByName,
  LeftNamesIn,
  NamesIn,
  OnlyKnownRights,
  WeightsByRight,
} from "./instance/define-instance.ts";
export { defineInstance } from "./instance/define-instance.ts";
export { fromGraph, type GraphOptions } from "./instance/from-graph.ts";
export type { Edge, Instance, InstanceGraph, PackedInstance, Vertex } from "./instance/instance.ts";
export { namedEdge } from "./instance/instance.ts";
export { readingOrder } from "./instance/names.ts";
export { pack } from "./instance/pack.ts";
export { capacityOf, edgeCount, type PackedGraph } from "./instance/packed-graph.ts";
export { membersOf, type Partition } from "./instance/partition.ts";
export { toGraph } from "./instance/to-graph.ts";
export { withArrivalModel } from "./instance/with-arrival-model.ts";
export { type Layout, layOut, type PlacedVertex } from "./lay-out.ts";
export type { MatchingKind } from "./matching/create-matcher.ts";
export { greedyMatching, optimum, type Solution, solve } from "./matching/solve.ts";
export type { Arrival, Decide, Decision, Pair, SeatedEdge, Vertices } from "./policy/arrival.ts";
export type {
  Burst,
  Facts,
  Parameter,
  PolicyDefinition,
  PolicyParameters,
  PolicyValues,
  SkipRule,
  Structure,
} from "./policy/definition.ts";
export type { GuardedPolicy, GuardOptions, Playing, Policy } from "./policy/policy.ts";
export type {
  AllowedMatching,
  Clock,
  KnownDemand,
  SeenGreedyMatching,
  SeenMatching,
  Setting,
} from "./policy/setting.ts";
export { exponential, normal, pickWeighted, shuffle } from "./random/draws.ts";
export { type Random, randomStreams } from "./random/random.ts";
