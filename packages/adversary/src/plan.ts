import type { PackedInstance } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import type { Candidate } from "./draft/candidate.ts";
import type { Freedom, Limits } from "./draft/limits.ts";
import type { HuntOptions } from "./options.ts";
import type { HuntIdentity } from "./search/checkpoint.ts";
import type { SearchState } from "./search/state.ts";
import type { Strategy } from "./search/strategy.ts";

/** This holds a hunt's options with every default filled in. `startHunt` makes it, and each later stage reads it. */
export interface HuntPlan extends Pick<HuntOptions, "executor" | "signal" | "onProgress"> {
  /** The hunt starts from the given instance with its spare vertices or, if only a size was given, from a random one. */
  readonly start: PackedInstance;
  readonly policy: Policy;
  /** The twin is a built-in policy that decides as the hunted one does. Chains score candidates by its structure. */
  readonly twin: Policy | undefined;
  readonly vary: NonNullable<Freedom["vary"]>;
  readonly limits: Limits;
  readonly seed: number;
  /** Every candidate is proven to have at least this ratio. It is null if some candidate has no guarantee. */
  readonly floor: number | null;

  /** The search begins in this state, which is new or from a checkpoint. It names the strategy, and holds the chains. */
  readonly firstState: SearchState;
  /** Some chains start from these attacks. */
  readonly attacks: readonly Candidate[];
  readonly hasOneCandidate: boolean;
  readonly ownStrategy: Strategy | undefined;
  /** The search scores up to `budget` candidates, for up to `seconds`. Both may be Infinity. */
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
