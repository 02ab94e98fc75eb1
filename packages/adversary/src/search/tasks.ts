// A search's jobs either advance a chain or score groupings exhaustively. All jobs of one session have the same limits.

import { DraftScorer } from "@groupmatch/evaluate/internal";
import type { Task } from "@groupmatch/jobs";
import type { Limits } from "../draft/limits.ts";
import { HUNT_WORK } from "../work.ts";
import { type Advance, ChainRunner } from "./chain-runner.ts";
import { forEachGrouping } from "./every-grouping.ts";
import type { ChainState, Exhausted } from "./state.ts";
import { STRATEGIES } from "./strategies.ts";
import type { Strategy } from "./strategy.ts";

export interface ChainJob extends Advance {
  readonly limits: Limits;
  readonly strategy: string;
}

/** `own` is a user's strategy. Without one, each job names a built-in strategy. */
export function chainTask(own?: Strategy): Task<ChainJob, ChainState> {
  return {
    name: "chain",
    userCode: own,
    prepare(start, [policy]) {
      let runner: ChainRunner | undefined;
      return (job) => {
        const { mostGroups } = job.limits;
        runner ??= new ChainRunner(
          { start, policy, mostGroups, mostExactWork: HUNT_WORK.mostExactScore },
          job.limits,
        );
        return runner.advance(job, own ?? STRATEGIES[job.strategy as keyof typeof STRATEGIES]);
      };
    },
  };
}

/** This job scores the groupings that start with any of the prefixes. */
export interface ExhaustJob {
  readonly limits: Limits;
  readonly prefixes: readonly (readonly number[])[];
}

export const exhaustTask: Task<ExhaustJob, Exhausted> = {
  name: "exhaust",
  prepare(start, [policy]) {
    const lefts = start.leftNames.length;
    let isExact = true;
    const onSampling = () => {
      isExact = false;
    };
    const scorer = new DraftScorer({
      start,
      policy,
      mostGroups: lefts,
      mostExactWork: Infinity,
      onSampling,
    });
    return ({ limits, prefixes }) => {
      isExact = true;
      let [evaluations, ratio, worst] = [0, Infinity, [] as number[]];
      for (const prefix of prefixes) {
        forEachGrouping(lefts, limits, prefix, (groupOf, count) => {
          evaluations++;
          const score = scorer.score({ groupOf, count }, undefined, Infinity);
          if (score < ratio) [ratio, worst] = [score, [...groupOf]];
        });
      }
      return { evaluations, ratio: evaluations === 0 ? null : ratio, groupOf: worst, isExact };
    };
  },
};
