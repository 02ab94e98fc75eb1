import type { Tally } from "./sampled/tally.ts";

export interface LookOptions {
  readonly seed: number;
  /** The look spends about so many nanoseconds on trials. */
  readonly work: number;
  /** The ratio is found exactly if that takes no more than this, or than twice the trials did. */
  readonly exactWork: number;
  /** Work is measured by the clock, and not estimated from sizes. The look then does not repeat. */
  readonly isTimed: boolean;
  /** The look also checks that the policy repeats itself and plays any structure that it declares. */
  readonly checks: boolean;
}

/** A look is what a short spell of scoring found. The trials of several looks at one instance add up. */
export interface Look {
  readonly tally: Tally;
  /** This is the exact ratio, or null if finding it would have taken too long. */
  readonly exact: number | null;
  /** A trial would have this standard deviation if each group's part of OPT were won or lost by a fair coin. */
  readonly deviation: number;
  /** In some trial, the policy accepted other edges than its twin. */
  readonly departs: boolean;
  /** `trialWork` is the work of one trial, and `work` is that of the whole look. */
  readonly trialWork: number;
  readonly work: number;
}
