import type { TimeDistribution } from "@groupmatch/core";

/** Kolmogorov's bound, which even times pass once in a thousand logs. */
const UNEVEN = 1.95;

/** Enough to follow a day's rush hours, and few enough to keep a stream's first line short. */
const PIECES = 40;

/**
 * The distribution that a policy on a clock is told for a log's `times`, which rise and end at the horizon.
 * It is uniform unless the times plainly are not, since a policy that is told a wrong one has no guarantee.
 */
export function distributionOfLog(times: readonly number[]): TimeDistribution {
  const count = times.length;
  const horizon = times[count - 1];
  const gap = times.reduce(
    (most, time, i) => Math.max(most, Math.abs((i + 1) / count - time / horizon)),
    0,
  );
  if (gap * Math.sqrt(count) <= UNEVEN) return { kind: "uniform" };
  const pieces = Math.min(PIECES, count);
  const quantiles = Array.from(
    { length: pieces },
    (_, i) => times[Math.ceil(((i + 1) * count) / pieces) - 1],
  );
  return { kind: "empirical", times: [0, ...quantiles] };
}
