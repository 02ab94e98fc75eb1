// These draws give counts. Each takes one uniform number, and time in proportion to its deviation.
import type { Random } from "@groupmatch/core";

/** Counts that are this much less likely than the likeliest are beyond a uniform number's digits. */
const NEGLIGIBLE = 1e-18;

export const poisson = (mean: number, random: Random): number =>
  drawAround(Math.floor(mean), (count) => mean / (count + 1), random);

export function binomial(trials: number, p: number, random: Random): number {
  const likeliest = Math.min(trials, Math.floor((trials + 1) * p));
  const growth = (count: number) =>
    count >= trials ? 0 : ((trials - count) * p) / ((count + 1) * (1 - p));
  return drawAround(likeliest, growth, random);
}

/** `growth(k)` is the chance of k + 1 over the chance of k. */
function drawAround(likeliest: number, growth: (count: number) => number, random: Random): number {
  /** Adds up the chances, as multiples of the likeliest's, until their sum passes `goal`. */
  function addUntil(goal: number): { count: number; sum: number } {
    let [count, sum] = [likeliest, 1];
    for (const step of [1, -1]) {
      for (let next = likeliest + step, chance = 1; sum <= goal && next >= 0; next += step) {
        chance = step === 1 ? chance * growth(next - 1) : chance / growth(next);
        if (chance < NEGLIGIBLE) break;
        count = next;
        sum += chance;
      }
    }
    return { count, sum };
  }
  return addUntil(random.uniform() * addUntil(Infinity).sum).count;
}
