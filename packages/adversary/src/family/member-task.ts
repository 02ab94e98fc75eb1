import type { Task } from "@groupmatch/jobs";
import type { MemberJob, MemberResult } from "./member-job.ts";

const waitingTask: Task<MemberJob, Promise<MemberResult>> = {
  name: "member",
  prepare(_, policies) {
    // The language is slow to load, and most threads never need it.
    const looker = import("./look-at-members.ts").then((it) => it.lookAtMembers(policies));
    return async (job) => (await looker)(job);
  },
};

/**
 * Its policies are the one to score and, if it has one, its twin. A session returns a promise of
 * each result, and that takes in the job's own promise.
 */
export const memberTask = waitingTask as unknown as Task<MemberJob, MemberResult>;
