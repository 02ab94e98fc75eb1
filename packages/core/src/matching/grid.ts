import { edgeCount, type PackedGraph } from "../instance/packed-graph.ts";

/** The grid's unit is 2^-BITS times the smallest power of two above the heaviest weight. */
const BITS = 50;
const LOWEST_POWER = -1074;
const POWERS_OF_TWO = Float64Array.from({ length: 2100 }, (_, i) => 2 ** (i + LOWEST_POWER));
const twoTo = (power: number): number => POWERS_OF_TWO[power - LOWEST_POWER];

/** Rounds weights up to whole numbers of at most 2^50, so that sums of a few are exact. */
export class Grid {
  /** The grid can round any weight below its ceiling, which is 0 until `fit` has been called. */
  ceiling = 0;
  // The scale is kept as two factors because for tiny weights it is too large for one double.
  private scale = 1;
  private secondScale = 1;

  /** Makes this the finest grid whose ceiling lies above `heaviest`, which must be positive. */
  fit(heaviest: number): void {
    let power = Math.floor(Math.log2(heaviest)) + 1;
    // Just below a power of two, log2 rounds up to it.
    if (twoTo(power - 1) > heaviest) power--;
    else if (twoTo(power) <= heaviest) power++;
    const shift = BITS - power;
    this.ceiling = twoTo(power);
    this.scale = twoTo(shift >> 1);
    this.secondScale = twoTo(shift - (shift >> 1));
  }

  units(weight: number): number {
    return Math.ceil(weight * this.scale * this.secondScale);
  }

  weightOf(units: number): number {
    return units / this.secondScale / this.scale;
  }

  isExactFor(weight: number): boolean {
    return this.weightOf(this.units(weight)) === weight;
  }

  copyFrom(other: Grid): void {
    this.ceiling = other.ceiling;
    this.scale = other.scale;
    this.secondScale = other.secondScale;
  }
}

/**
 * Says whether the heaviest matcher takes every weight without rounding. If it rounds any, the grid that one piece of
 * the graph sets can decide a near tie in another, and the pieces cannot be scored apart.
 */
export function isNeverRounded(graph: PackedGraph): boolean {
  const weights = graph.edgeWeight.subarray(0, edgeCount(graph));
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  if (heaviest === 0) return true;
  const grid = new Grid();
  grid.fit(heaviest);
  return weights.every((weight) => grid.isExactFor(weight));
}
