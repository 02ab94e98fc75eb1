import type { WorkOptions } from "@groupmatch/jobs";
import type { Freedom } from "./draft/limits.ts";
import type { Checkpoint } from "./search/checkpoint.ts";
import type { HuntProgress } from "./search/state.ts";
import type { Strategy } from "./search/strategy.ts";

export interface HuntOptions extends Freedom, Omit<WorkOptions, "onProgress"> {
  /** Seconds of search. With no budget either, 10; or up to a minute to try every grouping. */
  readonly time?: number;
  /** Candidates to score. The same seed and budget always give the same result. */
  readonly budget?: number;
  /** The default tries every grouping where that fits the time or budget, and anneals otherwise. */
  readonly strategy?: "exhaustive" | "anneal" | "random" | Strategy;
  /** Independent searches, which is also the most workers that can be busy. */
  readonly chains?: number;
  /** The default is true unless only the grouping varies. */
  readonly shrink?: boolean;
  /** How far shrinking may raise the ratio. The default is 1e-5. */
  readonly tolerance?: number;
  /** Minimises the ratio that the policy has at its best p, which may differ for each candidate. */
  readonly best?: "p";
  /** Goes on from where an earlier hunt stood. */
  readonly resume?: Checkpoint;
  /** Tells a user's policy from an edited one of the same name, in a checkpoint. */
  readonly policyVersion?: string;
  /** Called several times a second. `checkpoint` gives plain data that `resume` takes. */
  readonly onProgress?: (done: number, best: HuntProgress, checkpoint: () => Checkpoint) => void;
}
