// The expected weight of `best-online` is known from its table, so its trials serve only to pair it with
// the other policies, and to estimate E[OPT].
import type { Evaluation, Score } from "../score.ts";

type Opt = Pick<Evaluation, "opt" | "optLow" | "optHigh">;

/**
 * Adds the table's expected weight to a score. Where E[OPT] is exact, so is the ratio, and only the mean ratio is
 * still sampled.
 */
export function scoreByTable(score: Score, expectedWeight: number, { opt, optLow }: Opt): Score {
  if (optLow !== undefined) return { ...score, expectedWeight };
  const { standardError: _, allowsFor: __, ...rest } = score;
  const ratio = opt > 0 ? Math.min(1, expectedWeight / opt) : 1;
  return { ...rest, method: "exact", ratio, low: ratio, high: ratio, trials: 0, expectedWeight };
}

/**
 * Estimates E[OPT] as the table's expected weight divided by the sampled ratio. The policy's weight rises and falls
 * with OPT, so that estimate varies far less than the mean of the sampled optima.
 */
export function optByTable(sampled: Opt, { ratio, low, high }: Score, expectedWeight: number): Opt {
  const { optLow, optHigh = Infinity } = sampled;
  if (optLow === undefined || ratio === 0) return sampled;
  const opt = expectedWeight / ratio;
  return {
    opt,
    optLow: expectedWeight / high,
    optHigh: low > 0 ? expectedWeight / low : Math.max(opt, optHigh),
  };
}
