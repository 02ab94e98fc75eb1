export type { Diagnostic, Place } from "./errors/diagnostic.ts";
export { didYouMean } from "./errors/did-you-mean.ts";
export { InputError, refuse } from "./errors/input-error.ts";
export { quote } from "./errors/printable.ts";
export type { ArrivalModel, TimeDistribution } from "./instance/arrival-model.ts";
export type { Capacities } from "./instance/capacities.ts";
export { defineInstance } from "./instance/define-instance.ts";
export type { Edge, Instance, InstanceGraph, PackedInstance, Vertex } from "./instance/instance.ts";
export { pack } from "./instance/pack.ts";
export { toGraph } from "./instance/to-graph.ts";
export type { MatchingKind } from "./matching/create-matcher.ts";
export { greedyMatching, type Solution, solve } from "./matching/solve.ts";
export type { Arrival, Decide, Decision, Pair, SeatedEdge } from "./policy/arrival.ts";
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
  SeenGreedyMatching,
  SeenMatching,
  Setting,
} from "./policy/setting.ts";
export { type Random, randomStreams } from "./random/random.ts";
