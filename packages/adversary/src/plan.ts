import type { PackedInstance } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import type { Candidate } from "./draft/candidate.ts";
import type { Freedom, Limits } from "./draft/limits.ts";
import type { HuntOptions } from "./options.ts";
import type { HuntIdentity } from "./search/checkpoint.ts";
import type { SearchState } from "./search/state.ts";
import type { Strategy } from "./search/strategy.ts";

/** A hunt's options with nothing left open. `startHunt` makes it, and each later stage reads it. */
export interface HuntPlan extends Pick<HuntOptions, "executor" | "signal" | "onProgress"> {
  /** The given instance with its spare vertices or, from nothing, a random one. */
  readonly start: PackedInstance;
  readonly policy: Policy;
  /** A built-in policy that decides as this one does. Chains then score candidates by its structure. */
  readonly twin: Policy | undefined;
  readonly vary: NonNullable<Freedom["vary"]>;
  readonly limits: Limits;
  readonly seed: number;
  /** The least ratio that is proven for every candidate; null if some have none. */
  readonly floor: number | null;

  /** Fresh, or from a checkpoint. It names the strategy, and holds the chains. */
  readonly firstState: SearchState;
  /** The attacks that some chains start from. */
  readonly attacks: readonly Candidate[];
  readonly hasOneCandidate: boolean;
  readonly ownStrategy: Strategy | undefined;
  /** Both may be Infinity. */
  readonly budget: number;
  readonly seconds: number;
  readonly identity: HuntIdentity;

  readonly shrinks: boolean;
  readonly tolerance: number;
  /** The vertices' names are the hunt's own, so shrinking may number them afresh. */
  readonly ownsNames: boolean;
}

export const DEFAULT_TOLERANCE = 1e-5;
export const DEFAULT_SECONDS = 10;
