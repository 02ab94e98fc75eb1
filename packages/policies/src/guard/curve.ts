import { type GuardOptions, InputError } from "@groupmatch/core";
import { fixedSkipGuarantee } from "../guarantees.ts";

/** A curve a_0 = 1, a_1, …, a_q gives the chance that a seat is still held after each step. */
export type Curve = Float64Array;

/** Gives q times a lower bound on the share of OPT that falls due at step t. */
export const dueAt = (curve: Curve, t: number): number =>
  Math.min(curve[t - 1], t * (curve[t - 1] - curve[t]));

/** Gives h, the chance that a held seat is released at step t. */
export const releaseChance = (curve: Curve, t: number): number =>
  curve[t - 1] === 0 ? 1 : 1 - curve[t] / curve[t - 1];

/** Gives G(a), the ratio that a guard with this curve guarantees. */
export function guaranteeOf(curve: Curve): number {
  const q = curve.length - 1;
  let total = 0;
  for (let t = 1; t <= q; t++) total += dueAt(curve, t);
  return q === 0 ? 1 : total / q;
}

const MOST_REMEMBERED = 64;
const remembered = new WeakMap<GuardOptions, Map<number, Curve>>();

/** Gives a guard's curve for this number of groups, or throws an `InputError` if that number allows no such curve. */
export function curveFor(options: GuardOptions, groups: number): Curve {
  const known = remembered.get(options) ?? new Map<number, Curve>();
  if (known.size > MOST_REMEMBERED) known.clear();
  const curve =
    known.get(groups) ??
    (options.curve
      ? givenCurve(options.curve, groups)
      : chooseCurve(options.guarantee, groups, options.start));
  remembered.set(options, known.set(groups, curve));
  return curve;
}

export function fitsGroups(options: GuardOptions, groups: number): boolean {
  if (options.curve) return options.curve.length === groups;
  return options.guarantee <= mostGuarantee(groups) + ROUNDING;
}

function givenCurve(values: readonly number[], groups: number): Curve {
  if (values.length === groups) return Float64Array.from([1, ...values]);
  throw new InputError({
    code: "bad-guard",
    message: `the guard's curve has ${values.length} values, but there are ${groups} groups`,
    remedy: "give one value for each group, or ask for a ratio with options.guarantee",
  });
}

const ROUNDING = 1e-12;

/**
 * Gives the curve a_t = min(1, τ/t, a falling line), with a_q = 0. Alone, τ/t would hold seats until the last
 * step, and the line releases those sooner. A larger `delay` holds them longer. From −1 to 0 the line moves up
 * until it runs from 1 to 0, from 0 to 1 it turns about its end to twice that slope, and from 1 to 2 it moves up
 * until it has no effect.
 */
function curveOfShape(groups: number, skip: number, delay: number): Curve {
  const turn = Math.max(0, Math.min(1, delay));
  const curve = new Float64Array(groups + 1);
  curve[0] = 1;
  for (let t = 1; t < groups; t++) {
    curve[t] = Math.max(0, Math.min(1, skip / t, (1 + turn) * (1 - t / groups) + delay - turn));
  }
  return curve;
}

const NO_LINE = 2;

/** Gives the τ at which F(q, τ) is largest. It is the last at which 1/τ + … + 1/(q − 1) passes 1. */
function bestSkip(groups: number): number {
  let skip = Math.max(0, groups - 1);
  for (let tail = 1 / skip; skip > 1 && tail <= 1; tail += 1 / skip) skip--;
  return skip;
}

const mostGuarantee = (groups: number): number => fixedSkipGuarantee(groups, bestSkip(groups));

/**
 * By default, τ lies this share of the way from the least τ that keeps the guarantee to the best τ. The share was
 * chosen on several kinds of data.
 */
export const USUAL_START = 1 / 4;

/** Chooses the curve for a guarantee. One below the best lets the release of seats start earlier, and then end earlier. */
function chooseCurve(guarantee: number, groups: number, start = USUAL_START): Curve {
  if (!fitsGroups({ guarantee }, groups)) {
    const most = Math.floor(mostGuarantee(groups) * 1e6) / 1e6;
    throw new InputError({
      code: "bad-guard",
      message: `no policy can guarantee ${guarantee} with ${groups} groups: the most is ${most}`,
      remedy: `ask for ${most} or less; 0.3678 can be had with any number of groups`,
    });
  }
  const keeps = (skip: number, delay: number) =>
    guaranteeOf(curveOfShape(groups, skip, delay)) >= guarantee;
  const best = bestSkip(groups);
  const least = leastThat((skip) => keeps(skip, NO_LINE), 0, best);
  const skip = least + start * (best - least);
  return curveOfShape(
    groups,
    skip,
    leastThat((delay) => keeps(skip, delay), -1, NO_LINE),
  );
}

/** Finds by bisection the least value from `from` to `to` for which `holds` is true. It gives `to` if no lesser one is. */
export function leastThat(holds: (value: number) => boolean, from: number, to: number): number {
  if (holds(from)) return from;
  let [low, high] = [from, to];
  for (let round = 0; round < 40; round++) {
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}
