import type { WorkOptions } from "@groupmatch/jobs";
import type { Attack } from "../attacks/attack.ts";

/** These state the claim that a stress test tries to break, and how long it tries. */
export interface StressOptions extends WorkOptions {
  /** The ratio that the policy must keep. The default is its own guarantee, where it states one. */
  readonly atLeast?: number;
  /** The whole test takes about so many seconds. With no budget either, it takes 40. */
  readonly time?: number;
  /** Candidates for each attack and each hunt. The same seed and budget, with no time, always give the same result. */
  readonly budget?: number;
  /**
   * Gives the right vertices of each attack so many seats, and each group so many copies of its
   * vertices. By default the attacks choose capacities, and 1 leaves those out.
   */
  readonly capacity?: number;
  /** These are tried beside the attacks of the library. */
  readonly attacks?: readonly Attack[];
}
