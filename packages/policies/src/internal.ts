// For the other groupmatch packages only. Anything here may change in any release.
export { clockOf } from "./arrivals/clock.ts";
export { type OrderLaw, orderLaw } from "./arrivals/order-law.ts";
export { isBuiltIn, knownPolicies, parseSettings } from "./built-in.ts";
export { type Curve, curveFor, dueAt, fitsGroups } from "./guard/curve.ts";
export { splitGuard } from "./guard/with-guard.ts";
export {
  applyOperator,
  type Branch,
  CODE,
  codeOf,
  type DefinitionWithCode,
  numbersInText,
  type PolicyCode,
} from "./policy-code.ts";
export { drawsOf } from "./referee/draws.ts";
export { type NamedGroups, PackedReferee } from "./referee/packed-referee.ts";
export { joinOrder, withInstance } from "./referee/policy-error.ts";
export { arriveAsRecorded } from "./referee/referee.ts";
export type { Outcome } from "./referee/step.ts";
export { StepLimit, underLimit } from "./referee/step-limit.ts";
export { Stall, Violation } from "./referee/violation.ts";
export { binomialChances, hypergeometricChances, skipChances } from "./skip-chances.ts";
