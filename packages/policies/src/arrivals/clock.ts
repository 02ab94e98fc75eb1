import type { ArrivalModel, Clock, Random } from "@groupmatch/core";

type ClockModel = Omit<Extract<ArrivalModel, { kind: "clock" }>, "kind">;

export interface ArrivalClock extends Clock {
  /** Gives F(time), the share of the groups that is expected to have arrived by then. */
  shareBy(time: number): number;
}

/** A law has the distribution function F and its inverse. They need only be right strictly between their ends. */
type Law = Pick<ArrivalClock, "shareBy" | "quantile">;

const UNIT_CLOCK: ClockModel = { horizon: 1, distribution: { kind: "uniform" } };

/**
 * Gives the model's clock, with its distribution cut off at 0 and the horizon. A model without one is uniform on
 * [0, 1].
 */
export function clockOf(model: ArrivalModel): ArrivalClock {
  const clock = model.kind === "clock" ? model : (logOf(model) ?? UNIT_CLOCK);
  const law = lawOf(clock);
  const { horizon } = clock;
  return Object.freeze({
    horizon,
    quantile: (p: number) => (p <= 0 ? 0 : p >= 1 ? horizon : Math.min(horizon, law.quantile(p))),
    shareBy: (time: number) => (time >= horizon ? 1 : Math.max(0, Math.min(1, law.shareBy(time)))),
  });
}

/** Gives the times that a log has for its one order. They are no part of the clock, since policies can see that. */
export const logOf = (model: ArrivalModel) => (model.kind === "orders" ? model.logged : undefined);

/** Draws independent arrival times, and gives them earliest first. */
export function drawTimes(clock: Clock, count: number, random: Random): Float64Array {
  return Float64Array.from({ length: count }, () => clock.quantile(random.uniform())).sort();
}

function lawOf({ horizon, distribution }: ClockModel): Law {
  switch (distribution.kind) {
    case "uniform":
      return { quantile: (p) => p * horizon, shareBy: (time) => time / horizon };
    case "exponential": {
      const { rate } = distribution;
      const whole = Math.expm1(-rate * horizon);
      return {
        quantile: (p) => -Math.log1p(p * whole) / rate,
        shareBy: (time) => Math.expm1(-rate * time) / whole,
      };
    }
    case "normal":
      return normalLaw(distribution.mean, distribution.deviation, horizon);
    case "empirical":
      return empiricalLaw(distribution.times);
  }
}

/** Beyond this many deviations lies less mass than a double can show. */
const NORMAL_REACH = 9;

/** Gives Φ(z) − 1/2, where Φ is the normal distribution function, from the series whose terms all have one sign. */
function normalMass(z: number): number {
  let total = 0;
  for (let term = z, k = 3; total + term !== total; term *= (z * z) / k, k += 2) total += term;
  return (total * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

function normalLaw(mean: number, deviation: number, horizon: number): Law {
  const start = Math.max(-NORMAL_REACH, -mean / deviation);
  const end = Math.min(NORMAL_REACH, (horizon - mean) / deviation);
  const [before, upToEnd] = [normalMass(start), normalMass(end)];
  const shareBy = (time: number) => {
    const z = Math.max(start, Math.min(end, (time - mean) / deviation));
    return (normalMass(z) - before) / (upToEnd - before);
  };
  const quantile = (p: number) => {
    const wanted = before + p * (upToEnd - before);
    let [low, high] = [start, end];
    for (let halvings = 0; halvings < 56; halvings++) {
      const middle = (low + high) / 2;
      if (normalMass(middle) < wanted) low = middle;
      else high = middle;
    }
    return Math.max(0, mean + high * deviation);
  };
  return { shareBy, quantile };
}

/**
 * Gives the law whose F runs in straight lines between past times. Equal times share a point, so no moment has a
 * chance above 0.
 */
function empiricalLaw(past: readonly number[]): Law {
  const sorted = Float64Array.from(past).sort();
  const times: number[] = [];
  const shares: number[] = [];
  for (let first = 0, last = 0; first < sorted.length; first = ++last) {
    while (sorted[last + 1] === sorted[first]) last++;
    times.push(sorted[first]);
    const rank = first === 0 ? 0 : last === sorted.length - 1 ? last : (first + last) / 2;
    shares.push(rank / (sorted.length - 1));
  }
  return {
    quantile: (p) => interpolate(p, shares, times),
    shareBy: (time) => interpolate(time, times, shares),
  };
}

/** Gives the value at `x` of the straight lines between some points, whose `xs` rise. */
function interpolate(x: number, xs: readonly number[], ys: readonly number[]): number {
  let [low, high] = [0, xs.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle;
  }
  const part = (x - xs[low]) / (xs[high] - xs[low]);
  return ys[low] + part * (ys[high] - ys[low]);
}
