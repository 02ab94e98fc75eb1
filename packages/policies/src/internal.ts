// These exports are for the other groupmatch packages only. Any of them may change in any release.
export { clockOf, logOf } from "./arrivals/clock.ts";
export { type OrderLaw, orderLaw } from "./arrivals/order-law.ts";
export {
  describePolicy,
  printPolicy,
} from "./description.ts";
export { curveOnClock } from "./guard/clock-curve.ts";
export { type Curve, curveFor, dueAt, fitsGroups } from "./guard/curve.ts";
export { bestOnlineWeight, playsByTable, tableSteps } from "./informed/best-value.ts";
export { jsonLine } from "./json-line.ts";
export { burstsOf } from "./paced/bursts.ts";
export { pacedBounds } from "./paced/guarantee.ts";
export { keepIn } from "./paced/keep.ts";
export { roomIn } from "./paced/room.ts";
export { asDescribed, hasChanceP, playedAs } from "./playing.ts";
export {
  applyOperator,
  type Branch,
  CODE,
  codeOf,
  type DefinitionWithCode,
  numbersInText,
} from "./policy-code.ts";
export { asLiveInput, liveSettingOf } from "./referee/as-live-input.ts";
export { drawsOf } from "./referee/draws.ts";
export { type NamedGroups, PackedReferee } from "./referee/packed-referee.ts";
export { withInstance } from "./referee/policy-error.ts";
export type { Outcome } from "./referee/step.ts";
export { StepLimit, underLimit } from "./referee/step-limit.ts";
export { OutOfTime, type TimeLimits, withinTime } from "./referee/time-limits.ts";
export { seesTimes } from "./referee/told.ts";
export { toldDemandOf } from "./referee/told-demand.ts";
export { Stall, Violation } from "./referee/violation.ts";
