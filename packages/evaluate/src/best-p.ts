import { quote, refuse } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";

/** Stands for the policy at whichever `p` does best on each instance. */
export function atBestP(policy: Policy): Policy {
  if (policy.definition.parameters?.p?.kind !== "chance") {
    refuse("bad-option", `the policy ${quote(policy.name)} has no chance p`, "leave out --best");
  }
  const seeking = { ...policy, guarantee: () => null, seeksBestP: true };
  return seeking;
}

export const seeksBestP = (policy: Policy): boolean => "seeksBestP" in policy;

/** Its `p` does nothing but set a Binomial(q, p) skip, so that one curve gives every ratio. */
export const skipsByP = (policy: Policy): boolean =>
  policy.definition.parameters?.p?.kind === "chance" &&
  [0.25, 0.75].every((p) => {
    const { kind, matching, skip } = policy.with({ p }).structure ?? {};
    const isSame = kind === policy.structure?.kind && matching === policy.structure?.matching;
    return isSame && skip?.kind === "binomial" && skip.p === p;
  });

/** Evenly spread values of p, so many steps across, between the neighbours of `around` in the round before. */
export function gridOf(round: number, around: number, steps: number): number[] {
  const reach = (2 / steps) ** round / 2;
  const grid = Array.from({ length: steps + 1 }, (_, i) => around + reach * ((2 * i) / steps - 1));
  return grid.map((p) => Number(p.toFixed(12))).filter((p) => p >= 0 && p <= 1);
}

/** Where the ratio is highest, if `curve[k]` is that after a skip of k, and the skip is Binomial(q, p). */
export function peakOfCurve(curve: ArrayLike<number>, rounds = 6): { p: number; ratio: number } {
  const q = curve.length - 1;
  const steps = 2 * q + 8;
  let best = { p: 0.5, ratio: -1 };
  for (let round = 0, reach = 0.5; round < rounds; round++, reach *= 2 / steps) {
    const from = best.p - reach;
    for (let i = 0; i <= steps; i++) {
      const p = Math.max(0, Math.min(1, from + (2 * reach * i) / steps));
      let ratio = 0;
      for (let k = 0, weight = 1; k <= q; weight *= (p * (q - k)) / ++k) {
        ratio = ratio * (1 - p) + weight * curve[k];
      }
      if (ratio > best.ratio) best = { p, ratio };
    }
  }
  return best;
}
