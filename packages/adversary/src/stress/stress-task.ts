import type { Score } from "@groupmatch/evaluate";
import type { Task } from "@groupmatch/jobs";
import { scoreWithin } from "../score-within.ts";
import { paced } from "./plan-stress.ts";

/** Each job brings an instance of its own, in the instance language. */
export interface StressJob {
  readonly text: string;
  readonly seed: number;
  readonly work: number;
  readonly decisionWork?: number;
  /** After this long the job gives up, and its result is null. */
  readonly seconds?: number;
}

const waitingTask: Task<StressJob, Promise<Score | null>> = {
  name: "stress",
  prepare:
    (_, [policy]) =>
    async ({ text, seed, work, decisionWork, seconds }) => {
      const { instance } = (await import("@groupmatch/dsl")).compile(text);
      const signal =
        seconds === undefined ? undefined : AbortSignal.timeout(Math.ceil(seconds * 1e3));
      return scoreWithin(work, instance, paced(policy, decisionWork), { seed, signal }).catch(
        (error) => {
          if (signal?.aborted && error === signal.reason) return null;
          throw error;
        },
      );
    },
};

/** A session returns a promise of each result, and that takes in the job's own promise. */
export const stressTask = waitingTask as unknown as Task<StressJob, Score | null>;
