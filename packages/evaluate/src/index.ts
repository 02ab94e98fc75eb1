export type { Executor, Session, Task, WorkOptions } from "@groupmatch/jobs";
export { type Audit, audit, type PolicyAudit } from "./audit/audit.ts";
export type { Claim, TightestCase } from "./audit/claims.ts";
export type { Availability, Dependence } from "./audit/observations.ts";
export { checkClaims, type Finding, type StatedClaim } from "./check-claims.ts";
export { checkPolicy } from "./check-policy.ts";
export { evaluate } from "./evaluate.ts";
export { explain, type Shares } from "./explain.ts";
export { findLosingRun, type LosingRun } from "./losing-run.ts";
export type { ScoringOptions } from "./options.ts";
export { type Recommendation, recommend, type Wanted } from "./recommend.ts";
export {
  breaksGuarantee,
  type Difference,
  type Evaluation,
  type Score,
  type TrueOrder,
} from "./score.ts";
export { bestRow, type SweepRow, sweep } from "./sweep.ts";
export { type Formula, formulaOf } from "./symbolic/formula.ts";
export { scoringTasks } from "./tasks.ts";
export { withTrueOrder } from "./true-order.ts";
export type { Draws } from "./typical/evaluate-draws.ts";
