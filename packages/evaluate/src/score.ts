import type { Burst, Facts, Policy } from "@groupmatch/policies";
import { refutes } from "./sampled/betting.ts";
import { student95 } from "./sampled/student.ts";
import { confidenceBound, standardError, type Tally, Z_95 } from "./sampled/tally.ts";

/** A score is a policy's expected weight as a share of OPT. */
export interface Score {
  /** This names the policy, with its settings and its guard. */
  readonly policy: string;
  /** An exact score covers every order and every choice. A sampled one is the mean of trials. */
  readonly method: "exact" | "sampled";
  /** This is the expected weight divided by OPT. */
  readonly ratio: number;
  /** This is the lower end of the 95% interval. Both ends equal `ratio` if it is exact. */
  readonly low: number;
  /** This is the upper end of the 95% interval. */
  readonly high: number;
  /** So many orders were sampled. An exact score has 0. */
  readonly trials: number;
  /** The policy is proven to keep this ratio here. It is null where nothing is proven. */
  readonly guarantee: number | null;
  /** For `paced`, this names the right vertex that costs its guarantee most. */
  readonly limitedBy?: Burst;
  /** A sampled score states its standard error. */
  readonly standardError?: number;
  /**
   * With a demand or draws, `ratio` is E[ALG] / E[OPT], and this is E[ALG / OPT] over the outcomes
   * whose OPT is above 0.
   */
  readonly meanRatio?: number;
  /** This is the lower end of the 95% interval of `meanRatio`. */
  readonly meanRatioLow?: number;
  /** This is the upper end of the 95% interval of `meanRatio`. */
  readonly meanRatioHigh?: number;
  /** For `best-online` under a demand, this is its exact E[ALG], from its table. */
  readonly expectedWeight?: number;
  /** The trials were spread over so many draws. An interval counts these, and not the trials. */
  readonly draws?: number;
  /**
   * The interval of `ratio` allows for a rare outcome whose OPT is up to so many times the mean. No outcome
   * of a demand is heavier. Over draws, it is an assumption that none is.
   */
  readonly allowsFor?: number;
  /** In a hunt at the best p, this is the value of p that was scored. */
  readonly bestP?: number;
  /** `withTrueOrder` adds this for a timed log. */
  readonly trueOrder?: TrueOrder;
  /** In an evaluation, each policy after the first has this difference from the first one's ratio. */
  readonly versusFirst?: Difference;
}

/** This is the result of `evaluate`. */
export interface Evaluation {
  /** This is OPT, the weight of the heaviest matching. With a demand or draws it is E[OPT]. */
  readonly opt: number;
  /** Where `opt` is sampled, this is the lower end of its 95% interval. */
  readonly optLow?: number;
  /** Where `opt` is sampled, this is the upper end of its 95% interval. */
  readonly optHigh?: number;
  /** So many groups arrive. Over draws this is a mean. */
  readonly groups: number;
  /** This is the seed of the sampled orders. */
  readonly seed: number;
  /** There is one score for each policy, in their order. */
  readonly results: Score[];
}

/** This is a policy's score in the order that really happened, beside what random orders give. */
export interface TrueOrder extends Pick<Score, "method" | "ratio" | "low" | "high" | "trials"> {
  /** About 95% of random orders give a ratio between this and `usualHigh`. */
  readonly usualLow: number;
  /** About 95% of random orders give a ratio between `usualLow` and this. */
  readonly usualHigh: number;
  /** This says on which side of the usual range the ratio lies. It is null unless the ratio is clearly outside. */
  readonly outside: "above" | "below" | null;
}

/** A difference is one ratio less another, with its 95% interval. */
export interface Difference {
  /** This is positive if the policy beats the one that it is compared with. */
  readonly difference: number;
  /** This is the lower end of the interval. */
  readonly low: number;
  /** This is the upper end of the interval. */
  readonly high: number;
}

/**
 * Subtracts `first` from `score`. `paired` tallies the difference in each shared trial, and is empty if either score
 * is exact.
 */
export function differenceOf(score: Score, first: Score, paired: Tally | undefined): Difference {
  if (!paired?.count) {
    const difference = score.ratio - first.ratio;
    return { difference, low: score.low - first.high, high: score.high - first.low };
  }
  const { mean, count } = paired;
  const margin = student95(count - 1) * standardError(paired);
  return { difference: mean, low: Math.max(-1, mean - margin), high: Math.min(1, mean + margin) };
}

export function exactScore(policy: string, share: number, guarantee: number | null): Score {
  const ratio = Math.min(1, share);
  return { policy, method: "exact", ratio, low: ratio, high: ratio, trials: 0, guarantee };
}

export function sampledScore(policy: string, tally: Tally, guarantee: number | null): Score {
  const [low, high] = [-Z_95, Z_95].map((z) => confidenceBound(tally, z));
  const ratio = Math.min(1, tally.mean);
  const trials = tally.count;
  return {
    policy,
    method: "sampled",
    ratio,
    low,
    high,
    trials,
    guarantee,
    standardError: standardError(tally),
  };
}

export function withLimit(score: Score, policy: Policy, facts: Facts): Score {
  const limitedBy = score.guarantee === null ? undefined : policy.limitedBy?.(facts);
  return limitedBy ? { ...score, limitedBy } : score;
}

/** The matcher's rounding is allowed this relative error. */
export const ROUNDING = 1e-9;

/** Says whether a ratio lies below `claim` by more than rounding, or chance at odds of `risk`, explains. */
export function fallsBelow(score: Score, claim: number, risk: number): boolean {
  const { ratio: mean, trials: count, standardError } = score;
  const least = claim * (1 - ROUNDING);
  if (score.method === "exact") return mean < least;
  if (score.meanRatio !== undefined) {
    // One heavy outcome can drag a sampled `ratio` down, but a claim that holds of each outcome holds of
    // the mean ratio. Its margin grows with ln(1 / risk) at most.
    const margin = (score.meanRatioHigh ?? 1) - score.meanRatio;
    return score.meanRatio + margin * Math.max(1, Math.log(risk) / Math.log(0.025)) < least;
  }
  // Without a standard error, the trials are taken to vary as much as they can.
  const squares =
    standardError === undefined
      ? count * mean * (1 - mean)
      : standardError ** 2 * count * (count - 1);
  return refutes({ count, mean, squares }, least, risk);
}

/** Says whether a ratio lies below its guarantee by more than rounding, or chance at odds of 1e-9, explains. */
export function breaksGuarantee(score: Score): boolean {
  return score.guarantee !== null && fallsBelow(score, score.guarantee, 1e-9);
}
