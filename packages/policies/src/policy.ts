import type { Edge, MatchingKind, Random } from "@groupmatch/core";

/** The spread of arrival times. */
export interface Clock {
  /** Every group arrives between 0 and this. */
  readonly horizon: number;
  /** F⁻¹(p): the time by which a share `p` of the groups is expected. */
  quantile(p: number): number;
}

/** Where its right vertex has a capacity above 1, an edge of a matching has a seat. The heaviest has seat 1. */
export interface SeatedEdge extends Edge {
  readonly seat?: number;
}

/** A matching of the arrivals added to it. It depends on their set, never on their order. */
export interface SeenMatching {
  add(arrival: Arrival): void;
  /** The matched edges of an arrival that has been added. */
  edgesOf(arrival: Arrival): SeatedEdge[];
  /** The matched edge in a right vertex's last seat, and so undefined while it has room. */
  edgeAt(right: string): Edge | undefined;
  /** An edge of an arrival, in the first seat that is empty or holds a lighter edge; undefined if none does. */
  outbid(edge: Edge): SeatedEdge | undefined;
}

/** The greedy matching, which can also try an arrival without keeping it. */
export interface SeenGreedyMatching extends SeenMatching {
  edgesIfAdded(arrival: Arrival): SeatedEdge[];
}

/**
 * The heaviest matching in which each right vertex has only the seats that it is allowed, and at first
 * none. It depends on the arrivals added and on the allowances, never on their order.
 */
export interface AllowedMatching {
  add(arrival: Arrival): void;
  /** Allows a right vertex so many seats in all, up to its capacity. An allowance never falls, so fewer change nothing. */
  allow(right: string, seats: number): void;
  /** The matched edges of an arrival that has been added. They name no seat. */
  edgesOf(arrival: Arrival): Edge[];
}

/** What a policy knows before the first group arrives. */
export interface Setting {
  readonly right: readonly string[];
  /** How many left vertices a right vertex takes. */
  capacityOf(right: string): number;
  /** The only source of chance that a seed can replay. */
  readonly random: Random;
  /** It is told the clock in place of the number of groups: it asked for that, or the run has no count. */
  readonly onClock?: boolean;
  /** The number of groups, q. Only if not `onClock`. */
  readonly groups: number;
  /** Only `onClock`. */
  readonly clock: Clock;
  /** A new, empty matching. */
  matching(kind: "greedy"): SeenGreedyMatching;
  matching(kind: "allowed"): AllowedMatching;
  matching(kind: MatchingKind): SeenMatching;
}

/** A group, at the moment that it arrives. */
export interface Arrival {
  readonly group: string;
  /** 1 for the first arrival. */
  readonly step: number;
  /** How much of the run is over, from 0 to 1: t/q or, on a clock, the share of the groups that is expected by now. */
  readonly progress: number;
  /** Only on a clock. */
  readonly time: number;
  /** Its vertices, in name order. */
  readonly left: readonly string[];
  /** Its edges of positive weight, by left name and then heaviest first. */
  readonly edges: readonly Edge[];
  /** The edges of one of its vertices, heaviest first. */
  edgesOf(left: string): Edge[];
  /** It has a seat left. */
  isFree(right: string): boolean;
  seatsLeft(right: string): number;
  /** The seats that a guard has yet to release. They are not among those left. */
  seatsHeld(right: string): number;
  /** The group's heaviest matching to the right vertices that are `allowed`: to the seats that they have left, or to so many. */
  heaviestMatching(allowed: (right: string) => boolean | number): Edge[];
  /** Accepts each edge whose seat is free, or that names none and finds one. Of two for one seat the heavier wins. */
  propose(edges: readonly SeatedEdge[]): Decision;
}

/** An edge by its two ends. */
export interface Pair {
  readonly left: string;
  readonly right: string;
  /** An accepted edge takes this seat if it is free, and otherwise any that is. */
  readonly seat?: number;
}

/** To watch a group only, or to match `accepted`. `blocked` edges are only reported. */
export type Decision =
  "skip" | { readonly accepted: readonly Pair[]; readonly blocked?: readonly Pair[] };

/** Called once for each arrival. */
export type Decide = (arrival: Arrival) => Decision;

/** How many groups are only watched: a number that q fixes, or Binomial(q, p). */
export type SkipRule =
  | { readonly kind: "fixed"; count(groups: number): number }
  | { readonly kind: "binomial"; readonly p: number };

/** What each group proposes after the skip. Declaring it allows fast scoring. */
export type Structure =
  /** Its edges in the matching of all groups seen, itself included. */
  | { readonly kind: "follows"; readonly matching: MatchingKind; readonly skip: SkipRule }
  /**
   * Each vertex's heaviest edge that beats the right vertex's edge in the skipped groups' matching.
   */
  | { readonly kind: "prices"; readonly matching: MatchingKind; readonly skip: SkipRule }
  /** Its edges in the matching of the skipped groups and itself. */
  | { readonly kind: "joins-sample"; readonly matching: "greedy"; readonly skip: SkipRule };

/** A right vertex, with its burst: the most vertices of one group that have a positive edge to it, or its capacity if that is less. */
export interface Burst {
  readonly right: string;
  readonly capacity: number;
  readonly burst: number;
}

/** What a guarantee may depend on. */
export interface Facts {
  readonly groups: number;
  /** Every group is one vertex. */
  readonly singleArrivals: boolean;
  /** All positive edges at a right vertex weigh the same. */
  readonly vertexWeighted: boolean;
  readonly uniformOrder: boolean;
  /** The policy is told the clock, and not `groups`, though it did not ask for that. */
  readonly onClock?: boolean;
  /** Of the right vertices with a positive edge, one for each capacity and burst. Undefined if they are not known. */
  readonly bursts?: readonly Burst[];
}

/** A number that `name:key=value` can set. A chance lies in [0, 1]; a count is whole, from 0. */
export interface Parameter {
  readonly kind: "chance" | "count" | "real";
  readonly default?: number;
  readonly about?: string;
}

export type Parameters = Readonly<Record<string, Parameter>>;

/** The parameters' values. One without a default is undefined until it is set. */
type Values<P extends Parameters> = {
  readonly [Key in keyof P]: P[Key] extends { default: number } ? number : number | undefined;
};

/** A policy as its author writes it. */
export interface PolicyDefinition<P extends Parameters = Parameters> {
  readonly name: string;
  readonly summary?: string;
  readonly parameters?: P;
  /** It sees the clock and each arrival's time, and is never told the number of groups. */
  readonly onClock?: boolean;
  /** Begins one run. State that lasts for the run belongs in this function's variables. */
  start(setting: Setting, values: Values<P>): Decide;
  /** The ratio that is proven for such instances, or null. */
  guarantee?(facts: Facts, values: Values<P>): number | null;
  /** The guarantee in words. */
  readonly guaranteeSummary?: string;
  /** The guarantee also holds when the order is not uniform. */
  readonly anyOrder?: boolean;
  /** Its guarantee has the proof of `paced`, which an audit then checks in place of the paper's. */
  readonly proof?: "paced";
  structure?(values: Values<P>): Structure;
  /** For a slow policy: about how many nanoseconds it takes to decide on a small group. Work is sized by it. */
  readonly decisionWork?: number;
}

/** What a guard keeps: a guarantee, or the release curve a_1, …, a_q itself. */
export type GuardOptions =
  | {
      readonly guarantee: number;
      /** From 0 to 1, and 0.25 by default. The later releases start, the sooner they can end. */
      readonly start?: number;
      readonly curve?: undefined;
    }
  | {
      readonly curve: readonly number[];
      readonly guarantee?: undefined;
      readonly start?: undefined;
    };

/** Where a policy that is not just a built-in one came from. */
export interface Origin {
  /** Of its source or its history. It tells the policy from an edited one of the same name. */
  readonly hash: string;
  /** As it was typed. */
  readonly file?: string;
}

/** A policy with its parameters set, ready to play. */
export interface Policy {
  /** With the parameters that were set: `binomial:p=0.25`. */
  readonly name: string;
  readonly definition: PolicyDefinition;
  /** The parameters that were set. */
  readonly settings: Readonly<Record<string, number>>;
  readonly structure: Structure | undefined;
  /** Set if it is guarded. The advisor is the policy inside, whose definition and settings these are. */
  readonly guard?: GuardOptions & { readonly advisor: Policy };
  /** Internal: may change in any release. */
  readonly origin?: Origin;
  /** Internal: may change in any release. It stands for itself at the best `p` for each instance. */
  readonly seeksBestP?: boolean;
  /** Internal: may change in any release. It and its guard are told the clock, even where q is known. */
  readonly isOnClock?: boolean;
  /** The same policy with more parameters set. */
  with(settings: Readonly<Record<string, number>>): Policy;
  start(setting: Setting): Decide;
  guarantee(facts: Facts): number | null;
}

/** A policy under a guard. Only a referee can play it, since the guard holds the referee's seats. */
export interface GuardedPolicy extends Policy {
  readonly guard: NonNullable<Policy["guard"]>;
  with(settings: Readonly<Record<string, number>>): GuardedPolicy;
  /** No setting will do, so one policy cannot start a guarded one inside itself. */
  start(setting: never): never;
}
