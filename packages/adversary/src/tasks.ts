import type { Task } from "@groupmatch/jobs";
import { memberTask } from "./family/member-task.ts";
import { orderTask } from "./order/order-task.ts";
import type { Strategy } from "./search/strategy.ts";
import { chainTask, exhaustTask } from "./search/tasks.ts";

/**
 * Lists the tasks that `hunt` and `stress` open beside the `scoringTasks` of `@groupmatch/evaluate`.
 * An `Executor` that sends jobs to another thread or machine finds the task there by its `name`.
 *
 * @param strategy - This is your own strategy, if the hunt has one. The task's `userCode` holds it.
 */
export const searchTasks = (strategy?: Strategy): readonly Task<never, unknown>[] => [
  chainTask(strategy),
  exhaustTask,
  orderTask,
  memberTask,
];
