// This is a policy as its author writes it.
import type { MatchingKind } from "../matching/create-matcher.ts";
import type { Decide } from "./arrival.ts";
import type { Setting } from "./setting.ts";

/** This says how many groups are only watched: a number that q fixes, or Binomial(q, p). */
export type SkipRule =
  | { readonly kind: "fixed"; count(groups: number): number }
  | { readonly kind: "binomial"; readonly p: number };

/**
 * A structure says what each group proposes after the skip. A policy that declares one is scored
 * without being played, which is far quicker.
 *
 * - Under `follows`, a group proposes its edges in the matching of all groups seen, itself included.
 * - Under `prices`, each vertex proposes its heaviest edge that beats the right vertex's edge in the
 *   matching of the skipped groups.
 * - Under `joins-sample`, a group proposes its edges in the matching of the skipped groups and itself.
 */
export type Structure =
  | { readonly kind: "follows"; readonly matching: MatchingKind; readonly skip: SkipRule }
  | { readonly kind: "prices"; readonly matching: MatchingKind; readonly skip: SkipRule }
  | { readonly kind: "joins-sample"; readonly matching: "greedy"; readonly skip: SkipRule };

/** A burst says how many seats of a right vertex one group can want at once. */
export interface Burst {
  /** This is the right vertex's name. */
  readonly right: string;
  /** This is its number of seats. */
  readonly capacity: number;
  /** This is the most vertices of one group that have a positive edge to it, or its capacity if that is less. */
  readonly burst: number;
}

/** These are the facts about an instance on which a guarantee may depend. */
export interface Facts {
  /** This is the number of groups, q. */
  readonly groups: number;
  /** Every group is one vertex. */
  readonly singleArrivals: boolean;
  /** All positive edges at a right vertex weigh the same. */
  readonly vertexWeighted: boolean;
  /** Every order of the groups is as likely as any other. */
  readonly uniformOrder: boolean;
  /** The policy is told the clock, and not `groups`, though it did not ask for that. */
  readonly onClock?: boolean;
  /**
   * This has one entry for each pair of capacity and burst among the right vertices with a positive edge. It is
   * undefined if the bursts are not known.
   */
  readonly bursts?: readonly Burst[];
}

/** A parameter is a number that `name:key=value` or `policy.with` can set. */
export interface Parameter {
  /** A chance lies from 0 to 1, a count is a whole number from 0, and a real is any finite number. */
  readonly kind: "chance" | "count" | "real";
  /** Without a default, the value is undefined until it is set. */
  readonly default?: number;
  /** This says in a few words what the number does. */
  readonly about?: string;
}

/** These are a policy's parameters, by name. */
export type PolicyParameters = Readonly<Record<string, Parameter>>;

/** These are the parameters' values. One without a default is undefined until it is set. */
export type PolicyValues<P extends PolicyParameters> = {
  readonly [Key in keyof P]: P[Key] extends { default: number } ? number : number | undefined;
};

/** This is a policy as its author writes it. `definePolicy` of `@groupmatch/policies` makes it playable. */
export interface PolicyDefinition<P extends PolicyParameters = PolicyParameters> {
  /** Results and journals call the policy by this name, which has no colon. */
  readonly name: string;
  /** This says in one line what the policy does. */
  readonly summary?: string;
  /** These are the numbers that a user may set. */
  readonly parameters?: P;
  /** The policy sees the clock and each arrival's time, and is never told the number of groups. */
  readonly onClock?: boolean;
  /** The policy reads `setting.groups`, so it is left out wherever policies are chosen for a clock. */
  readonly needsCount?: boolean;
  /**
   * This text changes whenever the policy's decisions may, as a hash of its source does. Journals and
   * checkpoints store it, and refuse to go on under another.
   */
  readonly revision?: string;
  /** Begins one run. State that lasts for the run belongs in this function's variables. */
  start(setting: Setting, values: PolicyValues<P>): Decide;
  /** Gives the ratio that is proven for such instances, or null if none is. */
  guarantee?(facts: Facts, values: PolicyValues<P>): number | null;
  /** This is the guarantee in words. */
  readonly guaranteeSummary?: string;
  /** The guarantee also holds when the order is not uniform. */
  readonly anyOrder?: boolean;
  /** The policy's guarantee has the proof of `paced`, which an audit then checks in place of the paper's. */
  readonly proof?: "paced";
  /** Declares how the policy decides. Scoring first tries whether it really does. */
  structure?(values: PolicyValues<P>): Structure;
  /** A slow policy says about how many nanoseconds it takes to decide on a small group. Work is sized by it. */
  readonly decisionWork?: number;
}
