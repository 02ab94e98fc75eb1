export type {
  AllowedMatching,
  Arrival,
  Burst,
  Clock,
  Decide,
  Decision,
  Facts,
  GuardedPolicy,
  GuardOptions,
  KnownDemand,
  Pair,
  Parameter,
  Playing,
  Policy,
  PolicyDefinition,
  PolicyParameters,
  PolicyValues,
  SeatedEdge,
  SeenGreedyMatching,
  SeenMatching,
  Setting,
  SkipRule,
  Structure,
  Vertices,
} from "@groupmatch/core";
export { groupMarket } from "./auction/group-market.ts";
export { createMarket, type Market } from "./auction/market.ts";
export { bestWelfare, runAuction, type Sale } from "./auction/run-auction.ts";
export { additive, type ItemValues, unitDemand, type Valuation, xos } from "./auction/valuation.ts";
export {
  builtInPolicies,
  defaultPolicies,
  getPolicy,
  isBuiltIn,
  knownPolicies,
} from "./built-in.ts";
export { definePolicy } from "./define-policy.ts";
export { type PolicyDescription, parsePolicy } from "./description.ts";
export { binomialGuarantee, factsOf, fixedSkipGuarantee } from "./guarantees.ts";
export { guard } from "./guard/guard.ts";
export { JournalError } from "./journal/lines.ts";
export type { AdvisorState } from "./journal/replay.ts";
export { onClock } from "./on-clock.ts";
export { outweighs } from "./outweighs.ts";
export { pacedGuarantee } from "./paced/guarantee.ts";
export type { LiveGroup, LiveSetting } from "./referee/live-input.ts";
export { type PlayOptions, play, type Run } from "./referee/play.ts";
export { PolicyError, type PolicyFault } from "./referee/policy-error.ts";
export { Referee, type RefereeOptions, type ResumeOptions } from "./referee/referee.ts";
export type { Step } from "./referee/step.ts";
export { forecast } from "./rules/forecast.ts";
export { lookahead } from "./rules/lookahead.ts";
