import { refuse } from "@groupmatch/core";
import type { WorkOptions } from "@groupmatch/jobs";
import { MOST_UNASKED_WORK } from "./work.ts";

/** Without `exact`, `trials` or `precision`, scoring is exact where that is quick, and sampled otherwise. */
export interface ScoringOptions extends WorkOptions {
  /** Scores exactly or refuses. "where-possible" refuses only if no policy can be scored so. */
  readonly exact?: boolean | "where-possible";
  /** Samples this many orders. */
  readonly trials?: number;
  /** Samples until each 95% interval is at most this wide. */
  readonly precision?: number;
  /**
   * Work is counted in nanoseconds, as estimated from the instance's size. For each policy, `exact` is the most work
   * that counts as quick (4e8 by default), and `sampled` is the work to spend on sampling (1e8). Sampling takes 30
   * trials at least, unless those of all policies together would take more than `most` (2.2e10). A caller that
   * evaluates several times in one go gives each evaluation its `share` of `most`.
   */
  readonly effort?: {
    readonly exact?: number;
    readonly sampled?: number;
    readonly most?: number;
    readonly share?: number;
  };
}

/** Gives the most work that sampling may take when no number of trials is asked for. */
export const mostUnaskedWork = ({ effort }: ScoringOptions): number =>
  (effort?.share ?? 1) * (effort?.most ?? MOST_UNASKED_WORK);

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
