import type { Distribution } from "./distributions.ts";
import type { Random } from "./random.ts";

/** Puts `items` in uniformly random order, in place, and returns them. */
export function shuffle<T extends unknown[] | Int32Array>(items: T, random: Random): T {
  for (let i = items.length - 1; i > 0; i--) {
    const j = random.int(i + 1);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}

/** Draws from the exponential distribution with rate 1. */
export const exponential = (random: Random): number => -Math.log1p(-random.uniform());

/** Draws from the standard normal distribution, by the Box–Muller transform. */
export function normal(random: Random): number {
  return Math.sqrt(2 * exponential(random)) * Math.cos(2 * Math.PI * random.uniform());
}

/** Draws an index of `weights`, each with a chance in proportion to its weight. */
export function pickWeighted(weights: readonly number[], random: Random): number {
  let rest = random.uniform() * weights.reduce((sum, weight) => sum + weight, 0);
  for (let i = 0; i < weights.length - 1; i++) {
    rest -= weights[i];
    if (rest < 0) return i;
  }
  return weights.length - 1;
}

/** Draws a whole number by its chances. */
export const drawCount = ({ first, chances }: Distribution, random: Random): number =>
  first + pickWeighted(chances, random);
