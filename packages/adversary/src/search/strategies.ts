import { exponential } from "@groupmatch/core";
import type { Search, Strategy } from "./strategy.ts";

/** This strategy tries independent random candidates, and is the baseline for the others. */
const random: Strategy = {
  name: "random",
  step: (search) => void search.tryStart("random", search.ratio),
};

const OPENING_STARTS = 16;
/** A cooling is one fall of the temperature. The first takes so many steps for each left vertex. */
const FIRST_COOLING = { grouping: 20, weights: 1500 };
const GROWTH = 1.2;
/** These temperatures are divided by the number of left vertices, since one move matters less among more vertices. */
const HOT = 0.2;
const COLD = 0.02;
/** After this share of a cooling the temperature plunges, to settle the last digits. */
const QUENCH = 0.8;

/** Says which cooling a step belongs to, and how far through it the step is. Each cooling is longer than the last. */
function coolingAt({ step, lefts, variesWeights }: Search): {
  cooling: number;
  offset: number;
  length: number;
} {
  let offset = step - OPENING_STARTS;
  let length = lefts * (variesWeights ? FIRST_COOLING.weights : FIRST_COOLING.grouping);
  let cooling = 0;
  for (; offset >= length; cooling++) {
    offset -= length;
    length = Math.ceil(length * GROWTH);
  }
  return { cooling, offset, length };
}

/**
 * This strategy is simulated annealing on the logarithm of the ratio, restarted again and again. The schedule does not
 * know the budget, so a longer hunt repeats a shorter one and then goes on.
 */
const anneal: Strategy = {
  name: "anneal",
  step(search) {
    const { ratio, random } = search;
    if (search.step < OPENING_STARTS) {
      search.tryStart("structured", ratio);
      return;
    }
    // A sampled search needs no temperature, since its changing draws already move it out of local minima.
    if (search.isNoisy) {
      if (random.chance(0.005)) search.tryStart("structured", ratio);
      else search.tryMove(ratio);
      return;
    }
    const { cooling, offset, length } = coolingAt(search);
    // Coolings take turns to polish the best so far and to start afresh.
    const isFresh = cooling % 2 === 1;
    if (offset === 0) {
      if (isFresh) search.tryStart(random.chance(0.5) ? "random" : "structured", Infinity);
      else search.tryCandidate(search.best(), Infinity);
      return;
    }
    const part = offset / length;
    const hottest = isFresh || cooling === 0 ? HOT : HOT / 2;
    const heat =
      part < QUENCH
        ? hottest * (COLD / hottest) ** (part / QUENCH)
        : COLD * 1e-4 ** ((part - QUENCH) / (1 - QUENCH));
    search.tryMove(ratio * Math.exp((heat / search.lefts) * exponential(random)));
  },
};

export const STRATEGIES = { anneal, random };
