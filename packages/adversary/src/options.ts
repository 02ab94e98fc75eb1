import type { WorkOptions } from "@groupmatch/jobs";
import type { Freedom } from "./draft/limits.ts";
import type { Checkpoint } from "./search/checkpoint.ts";
import type { HuntProgress } from "./search/state.ts";
import type { Strategy } from "./search/strategy.ts";

/** These say what a hunt may vary, how it searches and when it stops. */
export interface HuntOptions extends Freedom, Omit<WorkOptions, "onProgress"> {
  /**
   * The search takes so many seconds. With no budget either it takes 10, or up to a minute where it
   * can try every grouping.
   */
  readonly time?: number;
  /** The search scores so many candidates. The same seed and budget always give the same result. */
  readonly budget?: number;
  /** The default tries every grouping where that fits the time or budget, and anneals otherwise. */
  readonly strategy?: "exhaustive" | "anneal" | "random" | Strategy;
  /** So many searches run independently, which is also the most workers that can be busy. */
  readonly chains?: number;
  /**
   * This makes the witness as small as it can be. The default is true unless only the grouping
   * varies.
   */
  readonly shrink?: boolean;
  /** Shrinking may raise the ratio by this much. The default is 1e-5. */
  readonly tolerance?: number;
  /** With this, the hunt minimises the ratio that the policy has at its best p, which may differ for each candidate. */
  readonly best?: "p";
  /** The hunt goes on from this checkpoint of an earlier one. */
  readonly resume?: Checkpoint;
  /** A checkpoint records this, to tell a user's policy from an edited one of the same name. */
  readonly policyVersion?: string;
  /** The hunt calls this several times a second. `checkpoint` gives plain data that `resume` takes. */
  readonly onProgress?: (done: number, best: HuntProgress, checkpoint: () => Checkpoint) => void;
}
