import type { Random } from "@groupmatch/core";
import type { SkipRule } from "@groupmatch/policies";

/** For each step t from 0, the chance that the skip is over before t. */
export function startedChances(skipChances: Float64Array): Float64Array {
  const started = new Float64Array(skipChances.length + 1);
  for (let k = 0; k < skipChances.length; k++) started[k + 1] = started[k] + skipChances[k];
  return started;
}

/** The most groups that are skipped for certain. */
export const certainSkip = (started: Float64Array): number =>
  started.findIndex((chance) => chance > 0) - 1;

export const drawSkip = (skip: SkipRule, groups: number, random: Random): number =>
  skip.kind === "fixed" ? Math.min(groups, skip.count(groups)) : random.binomial(groups, skip.p);
