import type { PackedInstance, Policy } from "@groupmatch/core";

/** A task is a kind of work. Its jobs and their results are plain data, so they can run anywhere. */
export interface Task<Job, Result> {
  /** An executor finds the task by this name on another thread or machine. */
  readonly name: string;
  /** This is any code of the user's, other than policies, that `prepare` calls. A thread has to load it too. */
  readonly userCode?: object;
  /** Does the set-up that jobs share. A job's result must not depend on which jobs ran before. */
  prepare(instance: PackedInstance, policies: readonly Policy[]): (job: Job) => Result;
}

/** A session is a task that is ready to run on one instance. */
export interface Session<Job, Result> {
  /** So many jobs are worth having under way at once. */
  readonly lanes: number;
  /** Runs one job. */
  run(job: Job): Promise<Result>;
  /** Frees whatever the session holds. */
  close(): Promise<void>;
}

/** An executor decides where jobs run. No result depends on that choice. */
export interface Executor {
  /** Opens a task. `work` estimates all of it in nanoseconds, so that a small task can stay on the calling thread. */
  open<Job, Result>(
    task: Task<Job, Result>,
    instance: PackedInstance,
    policies: readonly Policy[],
    work: number,
  ): Promise<Session<Job, Result>>;
}

/** All long work takes these options. */
export interface WorkOptions {
  /** This fixes every random draw. The default is 1. */
  readonly seed?: number;
  /** The default runs jobs on the calling thread. */
  readonly executor?: Executor;
  /**
   * This stops the work. A hunt then gives its best so far, and other work rejects with the
   * signal's reason.
   */
  readonly signal?: AbortSignal;
  /** This is called with the share of the work that is done. */
  readonly onProgress?: (done: number) => void;
}
