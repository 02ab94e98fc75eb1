export type { Executor, Session, Task, WorkOptions } from "./executor.ts";
export { inPlace } from "./in-place.ts";
export { runJobs, withSession } from "./run-jobs.ts";
