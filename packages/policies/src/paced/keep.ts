// The first half of the proof bounds keep_t, the share of OPT's seen edges at a right vertex that its allowance keeps.

import type { Burst } from "@groupmatch/core";
import { binomialOf, expectation, hypergeometricOf } from "@groupmatch/core/internal";
import { allowance } from "./allowance.ts";
import type { Span } from "./spans.ts";

/** The quick bound is used where it differs from the exact one by less than about this much. */
const TOLERANCE = 5e-4;

/** Gives a lower bound on keep_t for every step of the span. A bound that reaches `enough` is not made any tighter. */
export function keepIn(
  { from, to }: Span,
  { capacity, burst }: Burst,
  groups: number,
  enough: number,
): number {
  const allowed = allowance(capacity, from);
  if (allowed === 0) return 0;
  // At worst, this many other groups each bring a whole burst.
  const others = Math.ceil(capacity / burst) - 1;
  const marked = burst === 1 ? Math.min(others, groups - 1) : others;

  // Scarf's bound on E (N − b)⁺ needs only the mean and the deviation of N, the edges seen.
  const excess = burst * (1 + marked * to) - allowed;
  const deviation = burst * Math.sqrt(marked * to * (1 - to));
  const quick = 1 - (Math.sqrt(deviation ** 2 + excess ** 2) + excess) / 2 / allowed;
  const isClose = deviation / 2 / allowed < TOLERANCE;
  if (isClose || quick >= enough) return Math.max(0, quick);

  if (burst > 1) {
    const lost = expectation(binomialOf(marked, to), (seen) =>
      Math.max(0, burst * (1 + seen) - allowed),
    );
    return Math.max(0, 1 - lost / allowed);
  }
  const seenOthers =
    groups === Infinity
      ? binomialOf(marked, to)
      : hypergeometricOf(groups - 1, marked, Math.round(to * groups) - 1);
  return expectation(seenOthers, (seen) => Math.min(1, allowed / (1 + seen)));
}
