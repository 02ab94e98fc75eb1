import type { HuntResult } from "@groupmatch/adversary";
import type { Score } from "@groupmatch/evaluate";

export const PROOFS: Record<HuntResult["proof"], string> = {
  exhaustive: "proven worst: every candidate was scored",
  "meets-guarantee": "proven worst: it meets the guarantee",
  none: "not proven worst",
};

/** A claim in the instance language that the witness satisfies and little else does. */
export function claimOf({ policy, method, ratio, low, high }: Score): string {
  const measure = `ratio(${JSON.stringify(policy)})`;
  if (method === "exact") return `${measure} == ${Number(ratio.toPrecision(11))}`;
  // Twice the interval, so that a fresh sample all but never fails it.
  const [least, most] = [Math.floor((2 * low - ratio) * 1e4), Math.ceil((2 * high - ratio) * 1e4)];
  return `${Math.max(0, least) / 1e4} <= ${measure} <= ${most / 1e4}`;
}
