import type { Executor } from "@groupmatch/jobs";
import type { CommonFlags } from "../cli/flags.ts";
import { threadExecutor } from "./thread-executor.ts";

/** Where jobs run, by `--queue` and `--workers`. */
export async function chooseExecutor({ workers, queue }: CommonFlags): Promise<Executor> {
  if (queue === undefined) return threadExecutor(workers);
  return (await import("../queue/queue-executor.ts")).queueExecutor(queue);
}
