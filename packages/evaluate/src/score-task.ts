import type { Task } from "@groupmatch/jobs";
import type { Structure } from "@groupmatch/policies";
import { orderLaw } from "@groupmatch/policies/internal";
import { type CurvePart, CurveParts } from "./exact/curve-parts.ts";
import { fixedOrderScorer } from "./fixed-order.ts";
import { followsOneOrder } from "./method.ts";
import { Runs } from "./runs.ts";
import { prepareTrials, type RunTrials, type Trials } from "./sampled/run-trials.ts";
import type { PolicyTallies } from "./sampled/tally.ts";

type Range = { readonly from: number; readonly to: number };

export type ScoreJob = { readonly opt: number } & (
  | ({ readonly kind: "curve"; readonly policy: number } & CurvePart)
  | ({ readonly kind: "runs"; readonly policy: number } & Range)
  | ({ readonly kind: "trials" } & Trials)
);

/** The field that matches the job's kind. `share` is null if the runs cannot be listed. */
export interface ScoreResult {
  readonly curve?: number[];
  readonly share?: number | null;
  readonly tallies?: PolicyTallies[];
}

/** Runs jobs, and hands over their results in order. */
export type RunScoreJobs = (
  jobs: Iterable<ScoreJob>,
  take: (result: ScoreResult, job: ScoreJob) => void,
) => Promise<void>;

export const scoreTask: Task<ScoreJob, ScoreResult> = {
  name: "score",
  prepare(instance, policies) {
    const parts = new CurveParts(instance);
    let runTrials: RunTrials | undefined;
    const runs = new Runs(instance);
    return (job) => {
      const { opt, from, to } = job;
      if (job.kind === "trials") {
        runTrials ??= prepareTrials(instance, policies, opt);
        return { tallies: runTrials(job) };
      }
      const policy = policies[job.policy];
      if (job.kind === "curve") {
        return { curve: parts.curveOf(policy.structure as Structure, job, opt) };
      }
      if (followsOneOrder(policy, instance.arrivals)) {
        const [{ order }] = orderLaw(instance.arrivals, instance.groupNames).listed ?? [];
        return { share: fixedOrderScorer(instance, policy, opt).ratioOf(order) };
      }
      return {
        share: runs.listedShare(opt, (visit) => runs.forEach(policy, instance, from, to, visit)),
      };
    };
  },
};
