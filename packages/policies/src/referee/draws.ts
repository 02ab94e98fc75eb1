import { type Clock, type Policy, type Random, randomStreams } from "@groupmatch/core";
import { drawTimes } from "../arrivals/clock.ts";
import { seesTimes } from "./told.ts";

/** This is all that is random in one run apart from its order: the policy's random numbers and any arrival times. */
export interface Draws {
  readonly random: Random;
  /**
   * A guard draws from this stream of its own. Where scoring lists every random choice, the guard uses `random`
   * instead.
   */
  readonly coins?: Random;
  readonly times?: ArrayLike<number>;
  /** This is the seed from which the streams and times were drawn, if there is one. */
  readonly seed?: number;
}

export const streamsOf = (seed: number, { guard }: Policy): Draws => ({
  random: randomStreams(seed, "policy")(0),
  coins: guard && randomStreams(seed, "guard")(0),
});

export const timesOf = (seed: number, clock: Clock, groups: number): Float64Array =>
  drawTimes(clock, groups, randomStreams(seed, "time")(0));

export function drawsOf(
  seed: number,
  policy: Policy,
  clock: Clock,
  groups: number,
  logged?: readonly number[],
): Draws {
  const times = logged ?? (seesTimes(policy) ? timesOf(seed, clock, groups) : undefined);
  const { random, coins } = streamsOf(seed, policy);
  return { random, coins, times, seed };
}
