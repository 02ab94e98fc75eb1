import { sum } from "../arrays.ts";

/** A distribution lists the chances of the whole numbers from `first` on. All others are negligible. */
export interface Distribution {
  readonly first: number;
  readonly chances: readonly number[];
}

/** Chances this far below the largest cannot change a sum of doubles. */
const NEGLIGIBLE = 2 ** -64;

export function binomialOf(trials: number, p: number): Distribution {
  const mode = Math.min(trials, Math.floor((trials + 1) * p));
  return fromMode(trials, mode, (k) => ((trials - k) * p) / ((k + 1) * (1 - p)));
}

/** Gives the distribution of how many of `drawn` items out of `all` are among the `marked` ones. */
export function hypergeometricOf(all: number, marked: number, drawn: number): Distribution {
  const mode = Math.floor(((drawn + 1) * (marked + 1)) / (all + 2));
  const unmarked = all - marked;
  const rise = (k: number) => ((marked - k) * (drawn - k)) / ((k + 1) * (unmarked - drawn + k + 1));
  return fromMode(drawn, mode, rise);
}

export const poissonOf = (mean: number): Distribution =>
  fromMode(Infinity, Math.floor(mean), (k) => mean / (k + 1));

export function expectation({ first, chances }: Distribution, of: (k: number) => number): number {
  let total = 0;
  for (let i = 0; i < chances.length; i++) total += chances[i] * of(first + i);
  return total;
}

/** Builds a distribution outwards from its peak, where nothing can underflow. */
function fromMode(most: number, mode: number, rise: (k: number) => number): Distribution {
  const chances = [1];
  for (let k = mode, chance = 1; k > 0 && chance > NEGLIGIBLE; k--) {
    chance /= rise(k - 1);
    chances.push(chance);
  }
  const first = mode + 1 - chances.reverse().length;
  for (let k = mode, chance = 1; k < most && chance > NEGLIGIBLE; k++) {
    chance *= rise(k);
    chances.push(chance);
  }
  const total = sum(chances);
  for (let i = 0; i < chances.length; i++) chances[i] /= total;
  return { first, chances };
}
