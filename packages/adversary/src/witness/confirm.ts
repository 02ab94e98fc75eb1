import type { PackedInstance } from "@groupmatch/core";
import { evaluate, type Score } from "@groupmatch/evaluate";
import { orderWork, sampleWork, structureWork, WITNESS_WORK } from "@groupmatch/evaluate/internal";
import { type Candidate, instanceOf } from "../draft/candidate.ts";
import { hasLegalGroups } from "../draft/grouping.ts";
import { onInstance } from "../on-instance.ts";
import type { HuntPlan } from "../plan.ts";
import { race } from "../search/race.ts";
import type { SearchResult } from "../search/state.ts";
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
  searched: SearchResult,
): Promise<{ startScore: Score; worst: Witness }> {
  const { start, limits } = plan;
  const changesWeights = plan.shrinks || limits.variesWeights;
  const found = instanceOf(start, await finalist(plan, searched));
  const instance = changesWeights ? withoutTies(found, limits) : found;
  const startScore = await scoreAfresh(plan, start);
  const score = await scoreAfresh(plan, instance);
  // A short search on noisy scores can end above where it began.
  const isStartWorse =
    !changesWeights && score.low > startScore.high && hasLegalGroups(start, limits);
  const worst = isStartWorse ? { instance: start, score: startScore } : { instance, score };
  return { startScore, worst: { ...worst, tolerance: null } };
}

const FINAL_STAGES = [
  { work: 5e7, keep: 3 },
  { work: 1e9, keep: 1 },
];

/** An attack can be worse than a best that a chain found on few trials, so they meet once more. */
async function finalist(plan: HuntPlan, { best, state }: SearchResult): Promise<Candidate> {
  if (plan.attacks.length === 0 || !("chains" in state)) return best;
  // Where a chain has met the floor, how far the others have come depends on the clock.
  const others = state.chains.some((chain) => chain.isDone)
    ? []
    : state.chains.map((chain) => chain.best);
  return (await race(plan, [best, ...others, ...plan.attacks], FINAL_STAGES))[0];
}

export async function scoreAfresh(
  { policy, seed, executor }: Pick<HuntPlan, "policy" | "seed" | "executor">,
  instance: PackedInstance,
): Promise<Score> {
  const { graph } = instance;
  const cheapness = policy.structure
    ? orderWork(graph) / structureWork(graph, policy.structure)
    : 1;
  const effort = { exact: WITNESS_WORK, sampled: sampleWork([policy]) * cheapness ** 1.5 };
  const { results } = await onInstance(instance, () =>
    evaluate(instance, [policy], { seed, executor, effort }),
  );
  return results[0];
}
