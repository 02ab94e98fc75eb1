import type { PackedInstance, Policy } from "@groupmatch/core";
import type { Session, Task, WorkOptions } from "./executor.ts";
import { inPlace } from "./in-place.ts";

/** Opens a task, and closes it when `use` has ended in any way. */
export async function withSession<Job, Result, T>(
  task: Task<Job, Result>,
  on: { instance: PackedInstance; policies: readonly Policy[]; work: number },
  { executor = inPlace, signal }: WorkOptions,
  use: (session: Session<Job, Result>) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  const session = await executor.open(task, on.instance, on.policies, on.work);
  try {
    return await use(session);
  } finally {
    await session.close();
  }
}

/**
 * Runs jobs side by side, and hands over their results in the jobs' order. So sums, and the first
 * error, are the same on any number of lanes.
 */
export async function runJobs<Job, Result>(
  session: Session<Job, Result>,
  jobs: Iterable<Job>,
  signal: AbortSignal | undefined,
  take: (result: Result, job: Job) => void,
): Promise<void> {
  const underWay: [Promise<Result>, Job][] = [];
  let abort = (): void => {};
  const takeOldest = async () => {
    const [running, job] = underWay.shift() as [Promise<Result>, Job];
    signal?.throwIfAborted();
    const result = await new Promise<Result>((resolve, reject) => {
      abort = () => reject(signal?.reason);
      running.then(resolve, reject);
    });
    take(result, job);
  };
  const onAbort = () => abort();
  signal?.addEventListener("abort", onAbort);
  try {
    for (const job of jobs) {
      const running = session.run(job);
      // The job's error is raised when its result is due, or not at all if an earlier error ends the run.
      running.catch(() => {});
      if (underWay.push([running, job]) >= session.lanes) await takeOldest();
    }
    while (underWay.length > 0) await takeOldest();
  } finally {
    signal?.removeEventListener("abort", onAbort);
  }
}
