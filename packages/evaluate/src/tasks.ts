import type { Task } from "@groupmatch/jobs";
import { auditTask } from "./audit/audit-task.ts";
import { scoreTask } from "./score-task.ts";
import { outcomeTask } from "./typical/outcome-task.ts";

/**
 * These are the tasks that this package opens. An `Executor` that sends jobs to another thread or
 * machine finds the task there by its `name`. Both sides must run the same version.
 */
export const scoringTasks: readonly Task<never, unknown>[] = [scoreTask, auditTask, outcomeTask];
