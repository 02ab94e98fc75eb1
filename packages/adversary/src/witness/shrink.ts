// These functions shrink a witness that must keep its low ratio, so they let the ratio rise only by a tolerance.
import type { PackedInstance } from "@groupmatch/core";
import type { Score } from "@groupmatch/evaluate";
import { Budget } from "../budget.ts";
import type { HuntPlan } from "../plan.ts";
import { scoreOn } from "../score-within.ts";
import { HUNT_STAGES } from "../stages.ts";
import { SHRINK_WORK } from "../work.ts";
import { scoreAfresh, type Witness } from "./confirm.ts";
import { Shrinker } from "./shrinker.ts";

/** A sampled ratio is too noisy to be held to a smaller tolerance than this. */
const LEAST_SAMPLED_TOLERANCE = 0.005;

/** Gives the witness of a hunt with fewer parts and rounder weights. With `keepsTies`, its ratio may depend on ties. */
export async function shrink(
  plan: HuntPlan & { readonly keepsTies: boolean },
  witness: Witness,
): Promise<Witness> {
  const { policy, seed, signal } = plan;
  const { method, high } = witness.score;
  const tolerance = Math.max(plan.tolerance, method === "exact" ? 0 : LEAST_SAMPLED_TOLERANCE);
  // The last score uses the hunt's own seed, and must not share these draws.
  const options = { seed: seed === 0 ? 1 : seed - 1, effort: SHRINK_WORK.keepingRatio };
  const scoreOf = (each: PackedInstance) => scoreOn(each, policy, options);
  const stage = new Budget(Infinity, signal).begin(HUNT_STAGES.shrinkParts);
  const shrinker = new Shrinker(witness.instance, { ...plan, stage, scoreOf });
  const { ratio } = await scoreOf(witness.instance);
  const instance = await shrinkKeepingRatio(shrinker, ratio, tolerance, plan.ownsNames);
  const score = await scoreAfresh(plan, instance);
  // The shrinker's own scores are quicker, and where they are sampled they can mislead it.
  return score.low > high + tolerance + 1e-9 ? witness : { instance, score, tolerance };
}

/** Drops parts and rounds weights. The first dropping may use half of the tolerance, so that rounding has some left. */
export async function shrinkKeepingRatio(
  shrinker: Shrinker,
  ratio: number,
  tolerance: number,
  renumbers = false,
): Promise<PackedInstance> {
  const risesBy = (most: number) => (score: Score) => score.ratio <= ratio + most + 1e-12;
  await shrinker.dropParts(risesBy(tolerance / 2));
  await shrinker.roundWeights(risesBy(tolerance));
  await shrinker.dropParts(risesBy(tolerance));
  if (renumbers) await shrinker.renumber(risesBy(tolerance));
  return shrinker.smallest;
}
