import type { PackedInstance } from "@groupmatch/core";
import type { Task } from "@groupmatch/jobs";
import type { Policy } from "@groupmatch/policies";
import { withInstance } from "@groupmatch/policies/internal";
import { boundOnOpt } from "./demand-size.ts";
import { type Listed, listOutcomes } from "./list-outcomes.ts";
import { bestPicker } from "./pick-outcomes.ts";
import {
  emptySampled,
  record,
  type Sampled,
  sampleDraw,
  sampleOutcomes,
} from "./sample-outcomes.ts";

type Range = { readonly from: number; readonly to: number };

/** A draw travels whole, so a thread or a worker needs neither its text nor the files that it names. */
export type DrawToPlay = Range & { readonly instance: PackedInstance };

/** A job names its chosen policies in `policies`, by their numbers in rising order. */
export type OutcomeJob = { readonly policies: readonly number[] } & (
  | ({ readonly kind: "listed" } & Range)
  | ({ readonly kind: "outcomes"; readonly seed: number } & Range)
  | {
      readonly kind: "draws";
      readonly seed: number;
      readonly scale: number;
      readonly draws: readonly DrawToPlay[];
    }
);

/** This has `listed` for a job of that kind, and `sampled` for any other. */
export interface OutcomeResult {
  readonly listed?: Listed;
  readonly sampled?: Sampled;
}

export type RunOutcomeJobs = (
  jobs: Iterable<OutcomeJob>,
  take: (result: OutcomeResult) => void,
) => Promise<void>;

function playDraws(all: readonly Policy[], job: OutcomeJob & { kind: "draws" }): Sampled {
  const { policies, seed, scale } = job;
  const sampled = emptySampled(policies.length);
  for (const { instance: draw, from, to } of job.draws) {
    try {
      record(sampled, sampleDraw(draw, all, { policies, seed, from, to }), scale);
    } catch (error) {
      throw withInstance(error, () => draw);
    }
    if (draw.demand) sampled.largest = Math.max(sampled.largest, boundOnOpt(draw) / scale);
  }
  return sampled;
}

export const outcomeTask: Task<OutcomeJob, OutcomeResult> = {
  name: "outcome",
  prepare(instance, all) {
    return (job) => {
      if (job.kind === "draws") return { sampled: playDraws(all, job) };
      if (job.kind === "listed") {
        const chosen = job.policies.map((policy) => all[policy]);
        return { listed: listOutcomes(instance, chosen, job) };
      }
      const picker = bestPicker(instance);
      const sampled = emptySampled(job.policies.length);
      for (const sample of sampleOutcomes(instance, all, job, picker)) {
        record(sampled, sample, picker.scale);
      }
      return { sampled };
    };
  },
};
