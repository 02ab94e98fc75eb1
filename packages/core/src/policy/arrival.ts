// This is what a policy sees of one group, and what it answers.
import type { Edge } from "../instance/instance.ts";

/** This is an edge of a matching. It names its seat where the right vertex has a capacity above 1. */
export interface SeatedEdge extends Edge {
  /** Seats count from 1, and the heaviest edge at a right vertex has the first. */
  readonly seat?: number;
}

/** These are the vertices of a group by name, each with its weights by right vertex. */
export type Vertices = Readonly<Record<string, Readonly<Record<string, number>>>>;

/** An arrival is a group as a policy sees it, at the moment that it arrives. */
export interface Arrival {
  /** This is the group's name. */
  readonly group: string;
  /** Steps count from 1, for the first arrival. */
  readonly step: number;
  /**
   * This says how much of the run is over, from 0 to 1. It is t/q or, on a clock, the share of the
   * groups that is expected by now.
   */
  readonly progress: number;
  /** This is when the group arrives. Reading it is a fault unless the run is on a clock. */
  readonly time: number;
  /** Under a demand, this is the index of its line in `setting.demand.lines`. */
  readonly line?: number;
  /** These are its vertices, in name order. */
  readonly left: readonly string[];
  /** These are its edges of positive weight, by left name and then heaviest first. */
  readonly edges: readonly Edge[];
  /** Gives the edges of one of its vertices, heaviest first. */
  edgesOf(left: string): Edge[];
  /** Says whether a right vertex has a seat left. */
  isFree(right: string): boolean;
  /** Counts the seats of a right vertex that this group may take. */
  seatsLeft(right: string): number;
  /** Counts the seats that a guard has yet to release. They are not among those left. */
  seatsHeld(right: string): number;
  /**
   * Gives the group's heaviest matching to the right vertices that are `allowed`. Where that gives
   * true, the group may use the seats that are left, and where it gives a number, so many.
   * With a `price`, an edge counts by its weight less that, and one that only equals it is still taken.
   */
  heaviestMatching(
    allowed: (right: string) => boolean | number,
    price?: (right: string) => number,
  ): Edge[];
  /**
   * Matches some imagined groups to the seats that are left or held. It gives what that matching would lose
   * with one seat fewer at each right vertex, in the order of `setting.right`. Do not change a group after
   * you have passed it, since it is read only once.
   */
  lossesIn(future: readonly Vertices[]): Float64Array;
  /**
   * Accepts each edge whose seat is free, or that names none and finds one. Of two edges for one seat
   * the heavier wins, and the other is blocked.
   */
  propose(edges: readonly SeatedEdge[]): Decision;
}

/** A pair names an edge by its two ends. */
export interface Pair {
  /** This is a vertex of the arriving group. */
  readonly left: string;
  /** This is the right vertex that it takes. */
  readonly right: string;
  /** An accepted edge takes this seat if it is free, and otherwise any that is. */
  readonly seat?: number;
}

/** A policy either only watches a group, or matches `accepted`. Its `blocked` edges are only reported. */
export type Decision =
  "skip" | { readonly accepted: readonly Pair[]; readonly blocked?: readonly Pair[] };

/** The referee calls this once for each arrival. */
export type Decide = (arrival: Arrival) => Decision;
