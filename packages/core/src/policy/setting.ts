// This is what a policy is given at the start of a run.
import type { Edge } from "../instance/instance.ts";
import type { MatchingKind } from "../matching/create-matcher.ts";
import type { Random } from "../random/random.ts";
import type { Arrival, SeatedEdge, Vertices } from "./arrival.ts";

/** A clock says how arrival times are spread. */
export interface Clock {
  /** Every group arrives between 0 and this time. */
  readonly horizon: number;
  /** Gives F⁻¹(p), the time by which a share `p` of the groups is expected. */
  quantile(p: number): number;
}

/** This matches the arrivals that are added to it. It depends on their set, never on their order. */
export interface SeenMatching {
  /** Adds an arrival of this run. Each may be added once. */
  add(arrival: Arrival): void;
  /** Gives the matched edges of an arrival that has been added. */
  edgesOf(arrival: Arrival): SeatedEdge[];
  /** Gives the matched edge in a right vertex's last seat, and so undefined while it has room. */
  edgeAt(right: string): Edge | undefined;
  /** Gives an edge the first seat that is empty or holds a lighter edge, or undefined if none does. */
  outbid(edge: Edge): SeatedEdge | undefined;
}

/** This is the greedy matching, which can also try an arrival without keeping it. */
export interface SeenGreedyMatching extends SeenMatching {
  /** Gives the edges that the arrival would have if it were added. */
  edgesIfAdded(arrival: Arrival): SeatedEdge[];
}

/**
 * This is the heaviest matching in which each right vertex has only the seats that it is allowed, and at first none.
 * It depends on the arrivals added and on the allowances, never on their order.
 */
export interface AllowedMatching {
  /** Adds an arrival of this run. Each may be added once. */
  add(arrival: Arrival): void;
  /**
   * Allows a right vertex so many seats in all, up to its capacity. An allowance never falls, so a
   * smaller number changes nothing.
   */
  allow(right: string, seats: number): void;
  /** Gives the matched edges of an arrival that has been added. They name no seat. */
  edgesOf(arrival: Arrival): Edge[];
}

/** This is what a policy knows before the first group arrives. */
export interface Setting {
  /** These are the right vertices, in name order. */
  readonly right: readonly string[];
  /** Says how many left vertices a right vertex takes. */
  capacityOf(right: string): number;
  /** This is the only source of chance that a seed can replay. */
  readonly random: Random;
  /** The policy is told the clock and not the number of groups: it asked for that, or the run has no count. */
  readonly onClock?: boolean;
  /** This is the number of groups, q. Reading it is a fault on a clock. */
  readonly groups: number;
  /** This says how arrival times are spread. Reading it is a fault unless the run is on a clock. */
  readonly clock: Clock;
  /** This says which groups may come. It is undefined unless the run has a demand. */
  readonly demand?: KnownDemand;
  /** Gives a new, empty greedy matching. */
  matching(kind: "greedy"): SeenGreedyMatching;
  /** Gives a new, empty heaviest matching, in which no right vertex is allowed a seat yet. */
  matching(kind: "allowed"): AllowedMatching;
  /** Gives a new, empty matching of either kind. */
  matching(kind: MatchingKind): SeenMatching;
}

/** This is a demand as a policy is told it. It is plain data. */
export interface KnownDemand {
  /** This gives the vertices of each kind, and their weights by right vertex. */
  readonly kinds: Readonly<Record<string, Vertices>>;
  /** Each line brings `count` independent arrivals. What its chances leave of 1 is the chance of an empty one. */
  readonly lines: readonly {
    readonly count: number;
    readonly chances: Readonly<Record<string, number>>;
  }[];
  /** The arrivals come in the order of their lines, and not in random order. */
  readonly inOrder?: boolean;
}
