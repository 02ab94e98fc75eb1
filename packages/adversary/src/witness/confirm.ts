import type { PackedInstance } from "@groupmatch/core";
import type { Score } from "@groupmatch/evaluate";
import { orderWork, sampleWork, structureWork, WITNESS_WORK } from "@groupmatch/evaluate/internal";
import { factsOf } from "@groupmatch/policies";
import { type Candidate, denseWeights, instanceOf } from "../draft/candidate.ts";
import { hasLegalGroups } from "../draft/grouping.ts";
import type { Limits } from "../draft/limits.ts";
import { Weights } from "../draft/weights.ts";
import type { HuntPlan } from "../plan.ts";
import { scoreOn } from "../score-within.ts";
import { race } from "../search/race.ts";
import type { SearchResult } from "../search/state.ts";
import { hasAdjacentTie, rangeOf, withoutTies } from "./ties.ts";

/** An instance with a score that is exact or from fresh draws. */
export interface Witness {
  readonly instance: PackedInstance;
  readonly score: Score;
  /** How far shrinking was allowed to raise the ratio; null if there was none. */
  readonly tolerance: number | null;
}

export interface Confirmed {
  readonly startScore: Score;
  readonly worst: Witness;
  /** The policy does worse with the witness's ties than without, so shrinking has to keep them. */
  readonly needsTies: boolean;
  /** No witness may have a higher ratio: the start's or, if that is outside the limits, Infinity. */
  readonly ceiling: number;
}

/** Ratios that differ by no more than this are the same but for rounding. */
export const SAME_RATIO = 1e-12;
/** Moving a tie into the weights changes them, and so the ratio, by less than this. */
const UNTYING_SLACK = 1e-6;

/** Scores the start and the search's best again, since the least of many noisy scores is too low. */
export async function confirm(plan: HuntPlan, searched: SearchResult): Promise<Confirmed> {
  const { start, limits } = plan;
  const witnessOf = async (instance: PackedInstance): Promise<Witness> => ({
    instance,
    score: await scoreAfresh(plan, instance),
    tolerance: null,
  });
  const given = await witnessOf(start);
  const ceiling = isWithinLimits(start, limits) ? given.score.ratio : Infinity;
  const found = instanceOf(start, await finalist(plan, searched));
  const untied = plan.shrinks || limits.variesWeights ? withoutTies(found, limits) : found;
  let worst = await witnessOf(untied);
  if (untied !== found && hasAdjacentTie(found)) {
    // A user's policy may not follow the tie rule, and then the ties are what it fails on.
    const tied = await witnessOf(found);
    if (tied.score.high < worst.score.low - UNTYING_SLACK) worst = tied;
  }
  if (worst.score.ratio > ceiling + SAME_RATIO) worst = given;
  const needsTies = worst.instance !== untied && hasAdjacentTie(worst.instance);
  return { startScore: given.score, worst, needsTies, ceiling };
}

/** The scale of the weights is left aside where the hunt was free to choose it. */
function isWithinLimits(start: PackedInstance, limits: Limits): boolean {
  if (!hasLegalGroups(start, limits)) return false;
  if (!limits.variesWeights) return true;
  const given = denseWeights(start);
  const weights = new Weights(start.leftNames.length, start.rightNames.length, limits);
  weights.cells.set(given);
  const { minWeight, maxWeight } = rangeOf(limits);
  return (
    given.every((weight) => weight === 0 || (weight >= minWeight && weight <= maxWeight)) &&
    weights.greatestDegree() <= limits.maxDegree &&
    (limits.weights === "any" || factsOf(start).vertexWeighted)
  );
}

const FINAL_STAGES = [
  { work: 5e7, keep: 3 },
  { work: 1e9, keep: 1 },
];

/** Chains score on few trials or by a twin, so their bests and the attacks are raced once more. */
async function finalist(plan: HuntPlan, { best, state }: SearchResult): Promise<Candidate> {
  if ((plan.attacks.length === 0 && !plan.twin) || !("chains" in state)) return best;
  // Where a chain has met the floor, how far the others have come depends on the clock.
  const others = state.chains.some((chain) => chain.isDone)
    ? []
    : state.chains.map((chain) => chain.best);
  return (await race(plan, [best, ...others, ...plan.attacks], FINAL_STAGES))[0];
}

export function scoreAfresh(
  { policy, seed, executor }: Pick<HuntPlan, "policy" | "seed" | "executor">,
  instance: PackedInstance,
): Promise<Score> {
  const { graph } = instance;
  const cheapness = policy.structure
    ? orderWork(graph) / structureWork(graph, policy.structure)
    : 1;
  const effort = { exact: WITNESS_WORK, sampled: sampleWork([policy]) * cheapness ** 1.5 };
  return scoreOn(instance, policy, { seed, executor, effort });
}
