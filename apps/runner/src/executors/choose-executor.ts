import { setFlagsFromString } from "node:v8";
import { scoringTasks } from "@groupmatch/evaluate";
import type { Executor } from "@groupmatch/jobs";
import type { CommonFlags } from "../cli/flags.ts";
import { threadExecutor } from "./thread-executor.ts";

/** Chooses where jobs run, by `--queue` and `--workers`. */
export async function chooseExecutor({ workers, queue }: CommonFlags): Promise<Executor> {
  // The matcher is small and hot, so for long work it is worth optimising before its first use.
  // After Node 22, V8 inlines by what Liftoff, its first compiler, records, and can crash without Liftoff.
  if (Number.parseInt(process.versions.node, 10) <= 22) setFlagsFromString("--no-liftoff");
  if (queue === undefined) return threadExecutor(workers);
  return (await import("../queue/queue-executor.ts")).queueExecutor(queue);
}

/**
 * Two kinds of job never go to a queue: a user's strategy, since a job brings no code, and scoring
 * the winner, so that losing the queue at the end cannot lose the result.
 */
export async function searchExecutor(flags: CommonFlags): Promise<Executor> {
  const [chosen, local] = [await chooseExecutor(flags), threadExecutor(flags.workers)];
  return {
    open: (task, ...rest) =>
      (task.userCode || scoringTasks.includes(task) ? local : chosen).open(task, ...rest),
  };
}
