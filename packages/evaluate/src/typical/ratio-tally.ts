// This file estimates a ratio of two means, such as E[ALG] / E[OPT], with an interval. Each independent sample adds
// one numerator y and one denominator o. At the true ratio R the mean of y − R·o is 0, so the interval holds each R
// at which an interval for that mean holds 0.
import { paddedBound, standardError, type Tally, Z_95 } from "../sampled/tally.ts";

/** The entry 4i + j is the sum of y^i·o^j, for i + j up to 3. So the entry 0 counts the samples. */
export type RatioTally = number[];

export const emptyRatioTally = (): RatioTally => Array(16).fill(0);

/** Adds one sample. The caller scales `y` and `o` to about 1, so that their cubes stay within range. */
export function addSample(tally: RatioTally, y: number, o: number): void {
  for (let i = 0, power = 1; i <= 3; i++, power *= y) {
    for (let j = 0, term = power; i + j <= 3; j++, term *= o) tally[4 * i + j] += term;
  }
}

export function mergeRatioTally(tally: RatioTally, more: RatioTally): void {
  for (let i = 0; i < tally.length; i++) tally[i] += more[i];
}

/** Gives the tally of y − ratio·o. */
function residualsOf(sums: RatioTally, ratio: number): Tally {
  const count = sums[0];
  const sum = sums[4] - ratio * sums[1];
  const second = sums[8] - 2 * ratio * sums[5] + ratio ** 2 * sums[2];
  const third = sums[12] - 3 * ratio * sums[9] + 3 * ratio ** 2 * sums[6] - ratio ** 3 * sums[3];
  const mean = sum / count;
  const squares = Math.max(0, second - sum * mean);
  return { count, mean, squares, cubes: third - 3 * mean * second + 2 * sum * mean ** 2 };
}

/** Gives the ratio of the two means, or `otherwise` if the denominator is 0, as when nothing could be won. */
export const ratioOf = (sums: RatioTally, otherwise = 1): number =>
  sums[1] > 0 ? sums[4] / sums[1] : otherwise;

/** Gives a tally of single values that has the ratio as its mean, and the ratio's standard error. */
export function asTally(sums: RatioTally): Tally {
  const ratio = ratioOf(sums);
  const { count, squares, cubes } = residualsOf(sums, ratio);
  const scale = sums[1] > 0 ? count / sums[1] : 0;
  return { count, mean: ratio, squares: squares * scale ** 2, cubes: cubes * scale ** 3 };
}

export const standardErrorOf = (sums: RatioTally): number => standardError(asTally(sums));

const BISECTIONS = 50;

/**
 * Gives the 95% interval of a ratio that lies between `least` and 1. Each end adds one sample that has
 * not been seen: it has the largest denominator that is allowed for, and the most extreme ratio.
 */
export function intervalOf(sums: RatioTally, largest: number, least = 0): [number, number] {
  if (!(sums[1] > 0)) return [least, 1];
  const estimate = Math.min(1, Math.max(least, ratioOf(sums)));
  const endTowards = (limit: number, z: number) => {
    let [inside, outside] = [estimate, limit];
    for (let i = 0; i < BISECTIONS; i++) {
      const ratio = (inside + outside) / 2;
      const bound = paddedBound(residualsOf(sums, ratio), z, largest * (limit - ratio));
      if (bound * z < 0) outside = ratio;
      else inside = ratio;
    }
    return outside;
  };
  return [endTowards(least, -Z_95), endTowards(1, Z_95)];
}
