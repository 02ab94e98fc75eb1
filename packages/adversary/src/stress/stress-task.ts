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
}

export const stressTask: Task<StressJob, Score> = {
  name: "stress",
  prepare:
    (_, [policy]) =>
    async ({ text, seed, work, decisionWork }) => {
      const { instance } = (await import("@groupmatch/dsl")).compile(text);
      return scoreWithin(work, instance, paced(policy, decisionWork), { seed });
    },
};
