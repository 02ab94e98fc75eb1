import { refuse } from "@groupmatch/core";
import type { WorkOptions } from "@groupmatch/jobs";

/** With none of the three, scoring is exact where that is quick, and sampled otherwise. */
export interface ScoringOptions extends WorkOptions {
  /** Scores exactly or refuses. "where-possible" refuses only if no policy can be scored so. */
  readonly exact?: boolean | "where-possible";
  /** Samples this many orders. */
  readonly trials?: number;
  /** Samples until each 95% interval is at most this wide. */
  readonly precision?: number;
  /**
   * For each policy, in nanoseconds as estimated from the instance's size: the most work that counts
   * as quick (4e8 by default), and the work to spend on sampling (1e8). That gives 30 trials at least, unless
   * those of all policies together would take more than `most` (2.2e10).
   */
  readonly effort?: { readonly exact?: number; readonly sampled?: number; readonly most?: number };
}

export function checkScoringOptions({ exact, trials, precision }: ScoringOptions): void {
  if ([exact || undefined, trials, precision].filter((set) => set !== undefined).length > 1) {
    refuse("bad-option", "exact, trials and precision exclude each other", "keep one of them");
  }
  if (trials !== undefined && !(Number.isSafeInteger(trials) && trials >= 1)) {
    refuse("bad-option", `${trials} trials cannot be run`, "use a whole number of 1 or more");
  }
  if (precision !== undefined && !(precision >= 1e-6 && precision <= 1)) {
    refuse(
      "bad-option",
      `the precision ${precision} is out of reach`,
      "use a width from 1e-6 to 1",
    );
  }
}
