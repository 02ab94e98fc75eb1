import type { WorkOptions } from "@groupmatch/jobs";
import type { Attack } from "../attacks/attack.ts";

/** These state the claim that a stress test tries to break, and how long it tries. */
export interface StressOptions extends WorkOptions {
  /** The policy must keep this ratio. The default is its own guarantee, where it states one. */
  readonly atLeast?: number;
  /** The whole test takes about so many seconds. With no budget either, it takes 40. */
  readonly time?: number;
  /**
   * Each attack and each hunt tries up to so many candidates. The same seed and budget, with no time, always give the
   * same result.
   */
  readonly budget?: number;
  /**
   * The right vertices of each attack get so many seats, and each group so many copies of its vertices. By default the
   * attacks choose their own capacities, and a value of 1 rules those out.
   */
  readonly capacity?: number;
  /** These are tried beside the attacks of the library. */
  readonly attacks?: readonly Attack[];
}
