import type { Burst } from "@groupmatch/policies";
import { refutes } from "./sampled/betting.ts";
import { student95 } from "./sampled/student.ts";
import { confidenceBound, standardError, type Tally, Z_95 } from "./sampled/tally.ts";

/** A policy's expected weight as a share of OPT. */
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
  /** For `paced`: the right vertex that costs its guarantee most. */
  readonly limitedBy?: Burst;
  /** A sampled score states its standard error. */
  readonly standardError?: number;
  /** In a hunt at the best p: the value that was scored. */
  readonly bestP?: number;
  /** `withTrueOrder` adds this for a timed log. */
  readonly trueOrder?: TrueOrder;
  /** In an evaluation, for each policy after the first. */
  readonly versusFirst?: Difference;
}

/** A policy's score in the order that really happened, beside what random orders give. */
export interface TrueOrder extends Pick<Score, "method" | "ratio" | "low" | "high" | "trials"> {
  /** About 95% of random orders give a ratio between this and `usualHigh`. */
  readonly usualLow: number;
  /** This is the upper end of that range. */
  readonly usualHigh: number;
  /** Null if it does not lie clearly outside those. */
  readonly outside: "above" | "below" | null;
}

/** One ratio less another, with its 95% interval. */
export interface Difference {
  /** This is positive if the policy beats the one that it is compared with. */
  readonly difference: number;
  /** This is the lower end of the interval. */
  readonly low: number;
  /** This is the upper end of the interval. */
  readonly high: number;
}

/** `paired` has the difference in each trial that both took, and is empty if either is exact. */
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

/** The relative error that the matcher is allowed. */
export const ROUNDING = 1e-9;

/** Whether a ratio lies below `claim` by more than rounding, or chance at odds of `risk`, explains. */
export function fallsBelow(score: Score, claim: number, risk: number): boolean {
  const { ratio: mean, trials: count, standardError } = score;
  const least = claim * (1 - ROUNDING);
  if (score.method === "exact") return mean < least;
  // Without a standard error, the trials are taken to vary as much as they can.
  const squares =
    standardError === undefined
      ? count * mean * (1 - mean)
      : standardError ** 2 * count * (count - 1);
  return refutes({ count, mean, squares }, least, risk);
}

/** Whether a ratio lies below its guarantee by more than rounding, or chance at odds of 1e-9, explains. */
export function breaksGuarantee(score: Score): boolean {
  return score.guarantee !== null && fallsBelow(score, score.guarantee, 1e-9);
}
