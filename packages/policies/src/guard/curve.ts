import { InputError } from "@groupmatch/core";
import type { GuardOptions } from "../policy.ts";

/** a_0 = 1, a_1, …, a_q: the chance that a seat is still held after each step. */
export type Curve = Float64Array;

/** The share of OPT that falls due at step t, at least, times q. */
export const dueAt = (curve: Curve, t: number): number =>
  Math.min(curve[t - 1], t * (curve[t - 1] - curve[t]));

/** G(a). */
export function guaranteeOf(curve: Curve): number {
  const q = curve.length - 1;
  let total = 0;
  for (let t = 1; t <= q; t++) total += dueAt(curve, t);
  return q === 0 ? 1 : total / q;
}

const MOST_REMEMBERED = 64;
const remembered = new WeakMap<GuardOptions, Map<number, Curve>>();

/** Throws an `InputError` if so many groups allow no such curve. */
export function curveFor(options: GuardOptions, groups: number): Curve {
  const known = remembered.get(options) ?? new Map<number, Curve>();
  if (known.size > MOST_REMEMBERED) known.clear();
  const curve =
    known.get(groups) ??
    (options.curve ? givenCurve(options.curve, groups) : chooseCurve(options.guarantee, groups));
  remembered.set(options, known.set(groups, curve));
  return curve;
}

export function fitsGroups(options: GuardOptions, groups: number): boolean {
  if (options.curve) return options.curve.length === groups;
  return options.guarantee <= guaranteeOf(safestCurve(groups)) + ROUNDING;
}

function givenCurve(values: readonly number[], groups: number): Curve {
  if (values.length === groups) return Float64Array.from([1, ...values]);
  throw new InputError({
    code: "bad-guard",
    message: `the guard's curve has ${values.length} values, but there are ${groups} groups`,
    remedy: "give one value for each group, or ask for a guarantee with --guard",
  });
}

const ROUNDING = 1e-12;

/** a_t = min(1, τ/t, 1 − t/q + lag), down to 0 and with a_q = 0. */
function shaped(groups: number, skip: number, lag: number): Curve {
  const curve = new Float64Array(groups + 1);
  curve[0] = 1;
  for (let t = 1; t < groups; t++)
    curve[t] = Math.max(0, Math.min(1, skip / t, 1 - t / groups + lag));
  return curve;
}

/** Algorithm 1's curve at its best τ: the largest at which 1/τ + … + 1/(q − 1) passes 1. */
function safestCurve(groups: number): Curve {
  let skip = Math.max(0, groups - 1);
  for (let tail = 1 / skip; skip > 1 && tail <= 1; tail += 1 / skip) skip--;
  return shaped(groups, skip, 1);
}

/** The least lag at which some τ reaches the guarantee, so that seats are released early. */
function chooseCurve(guarantee: number, groups: number): Curve {
  let best = safestCurve(groups);
  if (!fitsGroups({ guarantee }, groups)) {
    const most = Math.floor(guaranteeOf(best) * 1e6) / 1e6;
    throw new InputError({
      code: "bad-guard",
      message: `no policy can guarantee ${guarantee} with ${groups} groups: the most is ${most}`,
      remedy: `ask for ${most} or less; 0.3678 can be had with any number of groups`,
    });
  }
  for (let [low, high, round] = [-1, 1, 0]; round < 24; round++) {
    const lag = (low + high) / 2;
    const curve = peak((skip) => shaped(groups, skip, lag), groups);
    if (guaranteeOf(curve) >= guarantee) [best, high] = [curve, lag];
    else low = lag;
  }
  return best;
}

/** G rises with τ and then falls. */
function peak(curveAt: (skip: number) => Curve, groups: number): Curve {
  let [low, high] = [0, groups];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (guaranteeOf(curveAt(middle + 1)) > guaranteeOf(curveAt(middle))) low = middle + 1;
    else high = middle;
  }
  return curveAt(low);
}
