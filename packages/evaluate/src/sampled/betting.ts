// A test of a claimed mean that needs fewer trials where they vary little, and that may be looked
// at after every trial. Each trial x gives a gain g = (claim − x) / (1 − claim), which is at least
// −1, and at most 0 on average if the claim is true. So for a stake s below 1 the product of all
// (1 + s·g) is a supermartingale, and by Ville's inequality it ever reaches 1/risk with chance at
// most `risk`. So does a mean of such products. Since ln(1 + s·g) ≥ s·g + (s + ln(1 − s))·g², the
// sums of g and g² are enough to bound each product from below.
import type { Tally } from "./tally.ts";

const STAKES = Array.from({ length: 16 }, (_, halvings) => 0.9 / 2 ** halvings);
/** Any divisor of at least 1 − claim keeps a gain above −1, and this one allows a claim of 1. */
const LEAST_DIVISOR = 1e-3;

/** Whether independent values in [0, 1] rule out that their expected mean is `claim` or more. */
export function refutes(
  { count, mean, squares }: Pick<Tally, "count" | "mean" | "squares">,
  claim: number,
  risk: number,
): boolean {
  const divisor = Math.max(LEAST_DIVISOR, 1 - claim);
  const gains = (count * (claim - mean)) / divisor;
  const squaredGains = (squares + count * (claim - mean) ** 2) / divisor ** 2;
  let total = 0;
  for (const stake of STAKES) {
    total += Math.exp(stake * gains + (stake + Math.log1p(-stake)) * squaredGains);
  }
  return total / STAKES.length >= 1 / risk;
}
