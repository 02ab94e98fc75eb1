export type { Executor, Session, Task, WorkOptions } from "@groupmatch/jobs";
export { type Audit, audit, type PolicyAudit } from "./audit/audit.ts";
export type { Claim, TightestCase } from "./audit/claims.ts";
export type { Availability, Dependence } from "./audit/observations.ts";
export { type Evaluation, evaluate } from "./evaluate.ts";
export { explain, type Shares } from "./explain.ts";
export type { ScoringOptions } from "./options.ts";
export { breaksGuarantee, type Difference, type Score } from "./score.ts";
export { bestRow, type SweepRow, sweep } from "./sweep.ts";
