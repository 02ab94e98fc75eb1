// The second half of the proof bounds room_t, the chance that a proposal to a right vertex finds a seat.

import type { Burst } from "@groupmatch/core";
import { binomialOf, expectation, poissonOf } from "@groupmatch/core/internal";
import { allowance } from "./allowance.ts";
import type { Span } from "./spans.ts";

/** These independent trials stand for the earlier proposals, counted in bursts. */
interface Trials {
  readonly count: number;
  /** `mean` is the sum of the trials' chances, and `squares` is the sum of the squares of those chances. */
  readonly mean: number;
  readonly squares: number;
}

interface Run extends Omit<Burst, "right"> {
  readonly groups: number;
  readonly progress: readonly number[] | undefined;
}

/** Up to so many groups, the trials are followed one by one. */
const MOST_FOLLOWED = 1250;
/** Past this mean, a distribution is too wide to list, and the steps that would need it are too few to matter. */
const MOST_MEAN = 4e8;

/** The quick bound is used where it falls short of 1 by less than this. */
const TOLERANCE = 1e-4;

/**
 * Gives a lower bound on room_t for the last step of each span, and so for all its steps. A bound that reaches
 * `enough` is not made any tighter. `progress` sets the allowance at each step, if that does not go by t/q.
 */
export function roomIn(
  spans: readonly Span[],
  vertex: Burst,
  groups: number,
  { enough, progress }: { enough?: readonly number[]; progress?: readonly number[] },
): number[] {
  const { capacity, burst } = vertex;
  if (burst === 1 && capacity >= groups) return spans.map(() => 1);
  const run = { capacity, burst, groups, progress };
  const lastSteps = spans.map(({ to }) => Math.round(to * groups));
  if (burst === 1 && groups <= MOST_FOLLOWED) return followTrials(lastSteps, run);
  const bursts = capacity / burst;
  const before = groups === Infinity ? trialsOnClock(spans, vertex) : trialsBefore(lastSteps, run);
  return before.map((trials, i) => {
    const { count, mean } = trials;
    const quick = 1 - chernoffLoss(mean, Math.floor(bursts));
    if (quick >= Math.min(1 - TOLERANCE, enough?.[i] ?? 1)) return quick;
    if (mean > MOST_MEAN) return 0;
    if (burst > 1) return roomForBursts(mean, bursts);
    if (count === Infinity) return expectation(poissonOf(mean), (n) => Number(n < capacity));
    return count < capacity ? 1 : fewerThan(capacity, trials);
  });
}

/** Gives the chance of success of the trial that stands for a step's proposals. */
function chanceAt(step: number, { capacity, burst, groups, progress }: Run): number {
  const allowed = allowance(capacity, progress ? progress[step - 1] : step / groups);
  return Math.min(1, allowed / (step * burst));
}

/** Gives an upper bound on E (P − n + 1)⁺ for P successes with this mean, and so on the chance of n successes or more. */
function chernoffLoss(mean: number, n: number): number {
  if (mean >= n) return 1;
  return Math.exp(n - mean + n * Math.log(mean / n)) / (1 - mean / n);
}

/** Gives, for each of these steps, the chance that the trials before it have fewer successes than the capacity. */
function followTrials(steps: readonly number[], run: Run): number[] {
  const { capacity } = run;
  const chances = new Float64Array(capacity);
  chances[0] = 1;
  const rooms: number[] = [];
  for (let step = 1, room = 1; rooms.length < steps.length; step++) {
    if (step === steps[rooms.length]) rooms.push(Math.max(0, room));
    const p = chanceAt(step, run);
    room -= p * chances[capacity - 1];
    for (let n = Math.min(capacity - 1, step); n > 0; n--)
      chances[n] += p * (chances[n - 1] - chances[n]);
    chances[0] *= 1 - p;
  }
  return rooms;
}

function trialsBefore(steps: readonly number[], run: Run): Trials[] {
  const trials: Trials[] = [];
  for (let step = 1, mean = 0, squares = 0; trials.length < steps.length; step++) {
    if (step === steps[trials.length]) trials.push({ count: step - 1, mean, squares });
    const p = chanceAt(step, run);
    mean += p;
    squares += p * p;
  }
  return trials;
}

/** Above this many seats, the integral below takes the allowance as unrounded, which is more by less than a seat. */
const MOST_SEATS_SUMMED = 10_000;

/**
 * Gives the trials up to the end s of each span, on a clock. Their mean is the integral of b(u)/u, where b is the
 * allowance. A seat that is allowed from u on adds ln(s/u) to it.
 */
function trialsOnClock(spans: readonly Span[], { capacity, burst }: Burst): Trials[] {
  const allowedFrom = (seat: number) => (seat - 1 + 1 / Math.E) / capacity;
  let [seats, logs] = [0, 0];
  return spans.map(({ to }) => {
    const allowed = allowance(capacity, to);
    while (seats < Math.min(allowed, MOST_SEATS_SUMMED)) logs += Math.log(allowedFrom(++seats));
    const summed = seats * Math.log(to) - logs;
    const since = allowedFrom(seats + 1);
    const rest = capacity * (to - since) + (1 - 1 / Math.E - seats) * Math.log(to / since);
    return { count: Infinity, mean: (summed + (allowed > seats ? rest : 0)) / burst, squares: 0 };
  });
}

/**
 * Gives a lower bound on the chance of fewer successes than `capacity`. It is that chance under the binomial
 * distribution with the same mean, less Ehm's bound on how far the two differ.
 */
function fewerThan(capacity: number, { count, mean, squares }: Trials): number {
  const p = mean / count;
  const spread = Math.max(0, squares - mean * p);
  const distance = spread / Math.max(1, (count + 1) * p * (1 - p));
  return Math.max(0, expectation(binomialOf(count, p), (n) => Number(n < capacity)) - distance);
}

/**
 * Gives 1 − the least E (P − a)⁺ / (c/k − a), over whole a from 0 to c/k − 1. P is a Poisson count with this mean,
 * and `bursts` is c/k, the capacity over the burst.
 */
function roomForBursts(mean: number, bursts: number): number {
  const { first, chances } = poissonOf(mean);
  let least = Math.min(1, mean / bursts);
  // As a goes down from the top, `above` is the chance that P is above a, and `excess` is E (P − a)⁺.
  for (let i = chances.length - 1, above = 0, excess = 0; i >= 0; i--) {
    excess += above;
    above += chances[i];
    if (first + i <= bursts - 1) least = Math.min(least, excess / (bursts - first - i));
  }
  return 1 - least;
}
