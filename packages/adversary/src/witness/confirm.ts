import type { PackedInstance } from "@groupmatch/core";
import { evaluate, type Score } from "@groupmatch/evaluate";
import { orderWork, SAMPLE_WORK, structureWork, WITNESS_WORK } from "@groupmatch/evaluate/internal";
import { type Candidate, instanceOf } from "../draft/candidate.ts";
import { hasLegalGroups } from "../draft/grouping.ts";
import { onInstance } from "../on-instance.ts";
import type { HuntPlan } from "../plan.ts";
import { withoutTies } from "./ties.ts";

/** An instance with a score that is exact or from fresh draws. */
export interface Witness {
  readonly instance: PackedInstance;
  readonly score: Score;
  /** How far shrinking was allowed to raise the ratio; null if there was none. */
  readonly tolerance: number | null;
}

/** Scores the start and the search's best again, since the least of many noisy scores is too low. */
export async function confirm(
  plan: HuntPlan,
  best: Candidate,
): Promise<{ startScore: Score; worst: Witness }> {
  const { start, limits } = plan;
  const changesWeights = plan.shrinks || limits.variesWeights;
  const found = instanceOf(start, best);
  const instance = changesWeights ? withoutTies(found, limits) : found;
  const startScore = await scoreAfresh(plan, start);
  const score = await scoreAfresh(plan, instance);
  // A short search on noisy scores can end above where it began.
  const isStartWorse =
    !changesWeights && score.low > startScore.high && hasLegalGroups(start, limits);
  const worst = isStartWorse ? { instance: start, score: startScore } : { instance, score };
  return { startScore, worst: { ...worst, tolerance: null } };
}

export async function scoreAfresh(
  { policy, seed, executor }: HuntPlan,
  instance: PackedInstance,
): Promise<Score> {
  const { graph } = instance;
  const cheapness = policy.structure
    ? orderWork(graph) / structureWork(graph, policy.structure)
    : 1;
  const effort = { exact: WITNESS_WORK, sampled: SAMPLE_WORK * cheapness ** 1.5 };
  const { results } = await onInstance(instance, () =>
    evaluate(instance, [policy], { seed, executor, effort }),
  );
  return results[0];
}
