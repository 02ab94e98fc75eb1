// These functions give the values that are worth trying for one parameter. Each list keeps to the parameter's range.

import { normal, type Random } from "@groupmatch/core";
import type { RangedParameter } from "@groupmatch/dsl";
import { linearScale, logarithmicScale } from "@groupmatch/dsl/internal";
import { pick } from "../pick.ts";

/** Every whole value is tried up to this far from 0, or from the end of the range that is nearest 0. */
const MOST_SMALL = 48;
/** A range that holds 0 is searched by orders of magnitude down to this. */
const FINEST_REAL = 1e-12;
const LINEAR_STEPS = 8;

const magnitudes = (parameter: RangedParameter) =>
  logarithmicScale(parameter, parameter.isWhole ? 1 : FINEST_REAL);

function inRange({ isWhole, low, high }: RangedParameter, values: readonly number[]): number[] {
  const typed = values.map((value) => (isWhole ? Math.round(value) + 0 : withDigits(value, 15)));
  return [...new Set(typed.filter((value) => value >= low && value <= high))];
}

const withDigits = (value: number, digits: number): number => Number(value.toPrecision(digits));
const withBothSigns = (values: readonly number[]): number[] => values.flatMap((v) => [v, -v]);

/**
 * Gives values near the numbers in a policy's code, and near their inverses. A limit in the code shows just past its
 * number and costs most well past it, and a number can be the inverse of what it bounds.
 */
export function hintedValues(parameter: RangedParameter, numbers: readonly number[]): number[] {
  const forms: ((n: number) => number)[] = parameter.isWhole
    ? [(n) => 2 * n, (n) => n, (n) => n + 1, (n) => 4 * n, (n) => n - 1, (n) => 10 * n]
    : [(n) => n / 2, (n) => 2 * n, (n) => n, (n) => n * 1.001, (n) => n * 0.999];
  const sizes = numbers.filter((number) => number !== 0 && number !== 1).map(Math.abs);
  const inverses = sizes.map((size) => 1 / size);
  const bases = parameter.isWhole
    ? [...sizes, ...inverses].filter((size) => size >= 2)
    : [...sizes, ...inverses];
  return inRange(
    parameter,
    forms.flatMap((form) => bases.map(form)),
  );
}

/** Gives the whole values of the range that lie nearest 0, the nearest first. A real parameter has none. */
export function smallValues(parameter: RangedParameter): number[] {
  if (!parameter.isWhole) return [];
  const nearest = Math.min(parameter.high, Math.max(parameter.low, 0));
  const offsets = Array.from({ length: MOST_SMALL + 1 }, (_, offset) => offset);
  return inRange(
    parameter,
    withBothSigns(offsets).map((offset) => nearest + offset),
  );
}

/** Gives round values at each order of magnitude, outwards from the present value, and both ends of the range. */
export function spreadValues(parameter: RangedParameter): number[] {
  const { isWhole, value, low, high } = parameter;
  const order = value === 0 ? 0 : Math.round(Math.log10(Math.abs(value)));
  const rungsAt = (distances: readonly number[]) =>
    withBothSigns(distances).flatMap((distance) => {
      const power = Number(`1e${order + distance}`);
      return withBothSigns(isWhole ? [power, 3 * power] : [power]);
    });
  const even = Array.from({ length: LINEAR_STEPS - 1 }, (_, step) =>
    withDigits(linearScale(parameter).valueAt((step + 1) / LINEAR_STEPS), 2),
  );
  const between = (values: readonly number[]) => inRange(parameter, values);
  return [
    ...new Set([
      low,
      ...between(rungsAt([0, 1, 2, 3])),
      high,
      ...between(rungsAt([4, 5, 6, 7, 8, 9, 10, 12, 15, 18, 22, 30, 45, 70, 100, 150, 200, 300])),
      // Even steps through a wide whole range would nearly all be large, and so slow to score.
      ...(isWhole && high - low > 1000 ? [] : between(even)),
    ]),
  ];
}

export function randomValue(parameter: RangedParameter, random: Random): number {
  const scale = parameter.isWhole || random.chance(0.7) ? magnitudes : linearScale;
  const value = scale(parameter).valueAt(random.uniform());
  // Three digits read well, where the range is wide enough for them.
  const isWide = parameter.high - parameter.low > Math.abs(value) / 2;
  return parameter.isWhole || !isWide ? value : withDigits(value, 3);
}

/** Gives a value one random step away, which may be anything from a fine adjustment to a jump across the range. */
export function nearbyValue(parameter: RangedParameter, random: Random): number {
  const { isWhole, value, low, high } = parameter;
  if (isWhole && random.chance(0.5)) {
    return Math.round(pick([value - 1, value + 1, value / 2, value * 2, value * 4], random));
  }
  const scale = (isWhole || random.chance(0.6) ? magnitudes : linearScale)(parameter);
  const length = 0.5 * 10 ** (-(isWhole ? 1.5 : 5) * random.uniform() ** 1.5);
  const next = scale.valueAt(scale.positionOf(value) + length * normal(random));
  if (isWhole || next === value || next === low || next === high) return next;
  // Only the digits that the step changes are kept.
  const digits = 2 + Math.log10(Math.abs(next / (next - value)));
  return withDigits(next, Math.min(15, Math.max(2, Math.ceil(digits))));
}

/** Gives values that are smaller or rounder than the present one, the simplest first. */
export function simplerValues(parameter: RangedParameter, numbers: readonly number[]): number[] {
  const { isWhole, value, low, high } = parameter;
  const roundings = Array.from({ length: 8 }, (_, i) => withDigits(value, i + 1));
  const values = isWhole
    ? [
        ...smallValues(parameter).filter((_, i) => i < 4 || Math.abs(value) <= 12),
        ...[0.01, 0.1, 0.25, 0.5, 0.75].map((share) => withDigits(value * share, 1)),
        ...[0.85, 0.95].map((share) => withDigits(value * share, 2)),
        ...numbers.flatMap((number) => [number, number + 1]).filter((n) => n / value > 0.5),
      ]
    : [0, ...powersTowards(value), ...roundings, low, high];
  const isSimpler = (a: number, b: number) => complexityOf(a, isWhole) - complexityOf(b, isWhole);
  return inRange(parameter, values)
    .filter((each) => isSimpler(each, value) < 0)
    .sort(isSimpler);
}

/** Gives some powers of ten from 1 to about `value`, with the sign of `value`. */
function powersTowards(value: number): number[] {
  const order = Math.log10(Math.abs(value) || 1);
  const orders = [0, 0.25, 0.5, 0.75].map((share) => Math.round(share * order));
  return [...orders, Math.trunc(order) - Math.sign(order), Math.floor(order), Math.ceil(order)].map(
    (exponent) => Math.sign(value) * Number(`1e${exponent}`),
  );
}

/** A whole value counts by its size. A real one counts by its digits, and then by how far it is from 1. */
function complexityOf(value: number, isWhole: boolean): number {
  if (isWhole || value === 0) return Math.abs(value);
  const digits = Math.abs(value)
    .toExponential()
    .replace(/\.|e.*/g, "");
  const count = digits === "1" ? 0.5 : digits.length;
  return 1000 * count + Math.abs(Math.log10(Math.abs(value)));
}
