import type { ArrivalModel, Random } from "@groupmatch/core";
import type { Clock } from "../policy.ts";

type ClockModel = Extract<ArrivalModel, { kind: "clock" }>;

const UNIT_CLOCK: ClockModel = { kind: "clock", horizon: 1, distribution: { kind: "uniform" } };

/** The model's clock, with its distribution cut off at 0 and the horizon; or uniform on [0, 1]. */
export function clockOf(model: ArrivalModel): Clock {
  const clock = model.kind === "clock" ? model : UNIT_CLOCK;
  const inverse = inverseOf(clock);
  const { horizon } = clock;
  return Object.freeze({
    horizon,
    quantile: (p: number) => (p <= 0 ? 0 : p >= 1 ? horizon : Math.min(horizon, inverse(p))),
  });
}

/** Independent arrival times, earliest first. */
export function drawTimes(clock: Clock, count: number, random: Random): Float64Array {
  return Float64Array.from({ length: count }, () => clock.quantile(random.uniform())).sort();
}

function inverseOf({ horizon, distribution }: ClockModel): (p: number) => number {
  switch (distribution.kind) {
    case "uniform":
      return (p) => p * horizon;
    case "exponential":
      return (p) => -Math.log1p(p * Math.expm1(-distribution.rate * horizon)) / distribution.rate;
    case "normal":
      return normalInverse(distribution.mean, distribution.deviation, horizon);
    case "empirical":
      return empiricalInverse(distribution.times);
  }
}

/** Beyond this many deviations lies less mass than a double can show. */
const NORMAL_REACH = 9;

/** Φ(z) − 1/2, from the series whose terms all have one sign. */
function normalMass(z: number): number {
  let total = 0;
  for (let term = z, k = 3; total + term !== total; term *= (z * z) / k, k += 2) total += term;
  return (total * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

function normalInverse(mean: number, deviation: number, horizon: number): (p: number) => number {
  const start = Math.max(-NORMAL_REACH, -mean / deviation);
  const end = Math.min(NORMAL_REACH, (horizon - mean) / deviation);
  const [before, upToEnd] = [normalMass(start), normalMass(end)];
  return (p) => {
    const wanted = before + p * (upToEnd - before);
    let [low, high] = [start, end];
    for (let halvings = 0; halvings < 56; halvings++) {
      const middle = (low + high) / 2;
      if (normalMass(middle) < wanted) low = middle;
      else high = middle;
    }
    return Math.max(0, mean + high * deviation);
  };
}

/**
 * Straight lines between past times. Equal times share a point, so no moment has a chance above 0.
 */
function empiricalInverse(past: readonly number[]): (p: number) => number {
  const sorted = Float64Array.from(past).sort();
  const times: number[] = [];
  const shares: number[] = [];
  for (let first = 0, last = 0; first < sorted.length; first = ++last) {
    while (sorted[last + 1] === sorted[first]) last++;
    times.push(sorted[first]);
    const rank = first === 0 ? 0 : last === sorted.length - 1 ? last : (first + last) / 2;
    shares.push(rank / (sorted.length - 1));
  }
  return (p) => {
    let [low, high] = [0, shares.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (shares[middle] <= p) low = middle;
      else high = middle;
    }
    const part = (p - shares[low]) / (shares[high] - shares[low]);
    return times[low] + part * (times[high] - times[low]);
  };
}
