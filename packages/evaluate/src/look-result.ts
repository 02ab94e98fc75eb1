import type { Tally } from "./sampled/tally.ts";

export interface LookOptions {
  readonly seed: number;
  /** What to spend on trials, in nanoseconds. */
  readonly work: number;
  /** The ratio is found exactly if that takes no more than this, or than twice the trials did. */
  readonly exactWork: number;
  /** Work is measured by the clock, and not estimated from sizes. The look then does not repeat. */
  readonly isTimed: boolean;
  /** Also checks that the policy repeats itself and plays any structure that it declares. */
  readonly checks: boolean;
}

/** What a short spell of scoring found. The trials of several looks at one instance add up. */
export interface Look {
  readonly tally: Tally;
  /** Null if that would have taken too long. */
  readonly exact: number | null;
  /** How much a trial would vary if each group's part of OPT were won or lost by a fair coin. */
  readonly deviation: number;
  /** In some trial, the policy accepted other edges than its twin. */
  readonly departs: boolean;
  /** The work of one trial, and of the whole look. */
  readonly trialWork: number;
  readonly work: number;
}
