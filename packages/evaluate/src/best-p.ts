import type { Policy } from "@groupmatch/policies";
import { hasChanceP } from "@groupmatch/policies/internal";

/** Its `p` does nothing but set a Binomial(q, p) skip, so that one curve gives every ratio. */
export const skipsByP = (policy: Policy): boolean =>
  hasChanceP(policy) &&
  [0.25, 0.75].every((p) => {
    const { kind, matching, skip } = policy.with({ p }).structure ?? {};
    const isSame = kind === policy.structure?.kind && matching === policy.structure?.matching;
    return isSame && skip?.kind === "binomial" && skip.p === p;
  });

/**
 * Narrows in on the p with the highest ratio. The caller scores each value of each of the `grids`
 * and offers it, and the next grid lies between the neighbours of the best so far.
 */
export class SearchForP {
  p = 0.5;
  ratio = -1;

  *grids(rounds: number, steps: number): Generator<number[]> {
    for (let round = 0, reach = 0.5; round < rounds; round++, reach *= 2 / steps) {
      const grid: number[] = [];
      for (let i = 0; i <= steps; i++) {
        const p = Math.max(0, Math.min(1, this.p - reach + (2 * reach * i) / steps));
        if (p !== grid.at(-1)) grid.push(p);
      }
      yield grid;
    }
  }

  /** Returns whether it is the best so far. */
  offer(p: number, ratio: number): boolean {
    if (!(ratio > this.ratio)) return false;
    [this.p, this.ratio] = [p, ratio];
    return true;
  }
}

/** The policy at a value of a grid, without the digits that only rounding gave it. */
export const atP = (policy: Policy, p: number): Policy => policy.with({ p: Number(p.toFixed(12)) });

/** Where the ratio is highest, if `curve[k]` is that after a skip of k, and the skip is Binomial(q, p). */
export function peakOfCurve(curve: ArrayLike<number>, rounds = 6): { p: number; ratio: number } {
  const q = curve.length - 1;
  const search = new SearchForP();
  for (const grid of search.grids(rounds, 2 * q + 8)) {
    for (const p of grid) {
      let ratio = 0;
      for (let k = 0, weight = 1; k <= q; weight *= (p * (q - k)) / ++k) {
        ratio = ratio * (1 - p) + weight * curve[k];
      }
      search.offer(p, ratio);
    }
  }
  return { p: search.p, ratio: search.ratio };
}
