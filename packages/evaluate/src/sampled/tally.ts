/** A tally holds the number of trials, their mean, and the sums of squared and cubed deviations from that mean. */
export interface Tally {
  count: number;
  mean: number;
  squares: number;
  cubes: number;
}

export const emptyTally = (): Tally => ({ count: 0, mean: 0, squares: 0, cubes: 0 });

export const addTrial = (tally: Tally, value: number): void => combine(tally, 1, value, 0, 0);

export function mergeTally(tally: Tally, { count, mean, squares, cubes }: Tally): void {
  if (count > 0) combine(tally, count, mean, squares, cubes);
}

/** Adds trials to a tally by Pébay's update, which subtracts no large sums. */
function combine(tally: Tally, count: number, mean: number, squares: number, cubes: number): void {
  const before = tally.count;
  const all = before + count;
  const shift = (mean - tally.mean) / all;
  const spread = shift * shift * all * before * count;
  tally.cubes +=
    cubes +
    spread * shift * (before - count) +
    3 * shift * (before * squares - count * tally.squares);
  tally.squares += squares + spread;
  tally.mean = before === 0 ? mean : tally.mean + shift * count;
  tally.count = all;
}

/** Gives the standard error of the mean. One trial shows no spread, so it gets the most possible in [0, 1]. */
export const standardError = ({ count, squares }: Tally): number =>
  count < 2 ? 0.5 : Math.sqrt(squares / (count - 1) / count);

/** `own` tallies a policy's trials. `versusFirst` tallies its result less the first policy's, in the trials of both. */
export interface PolicyTallies {
  readonly own: Tally;
  readonly versusFirst: Tally;
}

export const emptyTallies = (): PolicyTallies => ({ own: emptyTally(), versusFirst: emptyTally() });

/** This is the normal quantile of a two-sided 95% interval. */
export const Z_95 = 1.959963984540054;

/**
 * Gives one end of an interval for the mean of values in [0, 1]: the upper if `z` is positive.
 *
 * This is Gaffke's bound. It adds one trial at the far end of the range, for the rare order that
 * has not been seen, and takes a quantile of the mean under flat Dirichlet weights. That quantile
 * comes from the first three moments, by the Wilson–Hilferty formula.
 */
export function confidenceBound(tally: Tally, z: number): number {
  return Math.min(1, Math.max(0, paddedBound(tally, z, z > 0 ? 1 : 0)));
}

/** Gives the bound of `confidenceBound` for values in any range, whose far end is `end`. */
export function paddedBound(tally: Tally, z: number, end: number): number {
  const padded = { ...tally };
  addTrial(padded, end);
  const { count, mean, squares, cubes } = padded;
  const deviation = Math.sqrt(squares / count / (count + 1));
  const skew = (2 * cubes) / count / ((count + 1) * (count + 2)) / deviation ** 3;
  const root = (skew * z) / 6 - (skew * skew) / 36;
  const quantile = (z - skew / 6) * (1 + root + (root * root) / 3);
  const bound = Number.isFinite(quantile) ? mean + deviation * quantile : mean;
  return z > 0 ? Math.max(bound, tally.mean) : Math.min(bound, tally.mean);
}
