// These functions turn the sums over outcomes or draws into scores.
import type { PackedInstance } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import { mostUnaskedWork, type ScoringOptions } from "../options.ts";
import { paddedBound, Z_95 } from "../sampled/tally.ts";
import { type Difference, exactScore, type Score } from "../score.ts";
import { OUTCOME_WORK, orderWork, runWork, sampleWork } from "../work.ts";
import type { Listed } from "./list-outcomes.ts";
import { intervalOf, ratioOf, standardErrorOf } from "./ratio-tally.ts";
import type { Sampled } from "./sample-outcomes.ts";

/** Gives the score of the chosen policy with this index, whose runs could all be listed. */
export function listedScore(
  { opt, positive, policies }: Listed,
  index: number,
  { policy, guarantee }: Pick<Score, "policy" | "guarantee">,
): Score {
  const sums = policies[index] as NonNullable<Listed["policies"][number]>;
  const meanRatio = positive > 0 ? Math.min(1, sums.ratio / positive) : 1;
  return {
    ...exactScore(policy, opt > 0 ? sums.won / opt : 1, guarantee),
    meanRatio,
    meanRatioLow: meanRatio,
    meanRatioHigh: meanRatio,
  };
}

/** Gives E[OPT] and its interval, from samples in this scale, of which none is taken to exceed `largest`. */
export function sampledOpt({ opt }: Sampled, scale: number, largest: number) {
  const [low, high] = [paddedBound(opt, -Z_95, 0), paddedBound(opt, Z_95, largest)];
  return {
    opt: opt.mean * scale,
    optLow: Math.max(0, low) * scale,
    optHigh: Math.min(largest, high) * scale,
  };
}

/** Gives a chosen policy's score. `largest` is the greatest OPT that the intervals allow for, in the samples' scale. */
export function sampledTypicalScore(
  sampled: Sampled,
  index: number,
  largest: number,
  heading: Pick<Score, "policy" | "trials" | "guarantee">,
): Score {
  const { ratio, meanRatio } = sampled.policies[index];
  const [low, high] = intervalOf(ratio, largest);
  const [meanRatioLow, meanRatioHigh] = intervalOf(meanRatio, 1);
  return {
    policy: heading.policy,
    method: "sampled",
    ratio: Math.min(1, ratioOf(ratio)),
    low,
    high,
    trials: heading.trials,
    guarantee: heading.guarantee,
    standardError: standardErrorOf(ratio),
    meanRatio: Math.min(1, ratioOf(meanRatio)),
    meanRatioLow,
    meanRatioHigh,
  };
}

/** Gives the field of a score that says how heavy an outcome its interval allows for. */
export const allowance = ({ opt: { mean } }: Sampled, largest: number): Pick<Score, "allowsFor"> =>
  mean > 0 ? { allowsFor: largest / mean } : {};

export function pairedDifference(sampled: Sampled, index: number, largest: number): Difference {
  const { versusFirst } = sampled.policies[index];
  const [low, high] = intervalOf(versusFirst, largest, -1);
  return { difference: ratioOf(versusFirst, 0), low, high };
}

const FEWEST_UNASKED_TRIALS = 200;
const MOST_UNASKED_TRIALS = 20_000;
/** An outcome has to be built and solved before it is played, so sampling gets this many times its usual work. */
const OUTCOME_FACTOR = 10;

/** Gives the work of one trial on outcomes like this one, and the number of trials if none is asked for. */
export function planTrials(
  { graph, groups }: PackedInstance,
  policies: readonly Policy[],
  { effort }: ScoringOptions,
): { trialWork: number; trials: number } {
  const works = policies.map((policy) =>
    policy.structure ? orderWork(graph) : runWork(graph, groups.count, policy),
  );
  const building = OUTCOME_WORK + orderWork(graph);
  const trialWork = works.reduce((total, work) => total + work, building);
  const affordable =
    (OUTCOME_FACTOR * (effort?.sampled ?? sampleWork(policies))) /
    (building + Math.max(0, ...works));
  const inTime = mostUnaskedWork({ effort }) / trialWork / 4;
  const wanted = Math.min(MOST_UNASKED_TRIALS, Math.max(FEWEST_UNASKED_TRIALS, affordable));
  return { trialWork, trials: Math.max(2, Math.floor(Math.min(wanted, inTime))) };
}
