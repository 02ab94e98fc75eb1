import type { Task } from "@groupmatch/jobs";
import { Runs } from "../runs.ts";
import { guardRecorder } from "./guard-audit.ts";
import { pacedRecorder } from "./paced-audit.ts";
import { type AuditSums, emptySums, runRecorder, watchedSteps } from "./sums.ts";

/** Orders `from` up to `to`, or with a `seed`, trials. */
export interface AuditJob {
  readonly policy: number;
  readonly opt: number;
  readonly seed?: number;
  readonly from: number;
  readonly to: number;
}

/** The result is null if the runs cannot be listed. */
export const auditTask: Task<AuditJob, AuditSums | null> = {
  name: "audit",
  prepare(instance, policies) {
    const runs = new Runs(instance);
    const watched = watchedSteps(instance);
    return ({ policy, opt, seed, from, to }) => {
      const sums = emptySums(instance, seed === undefined);
      const { guard, definition } = policies[policy];
      const enter = guard
        ? guardRecorder(instance, sums, watched, opt, policies[policy])
        : definition.proof === "paced"
          ? pacedRecorder(instance, sums, opt)
          : runRecorder(instance, sums, watched, opt);
      if (seed !== undefined) runs.sample(policies[policy], instance, seed, from, to, enter);
      else if (!runs.forEach(policies[policy], instance, from, to, enter)) return null;
      return sums;
    };
  },
};
