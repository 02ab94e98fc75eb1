import type { MatchingKind, PackedGraph, Partition } from "@groupmatch/core";
import { createMatcher, firstSeats, type Matcher } from "@groupmatch/core/internal";
import type { Structure } from "@groupmatch/policies";
import { Proposals } from "../proposals.ts";

/** Scores a declared structure on one order, on integers alone. */
export class OrderScorer {
  private readonly graph: PackedGraph;
  private readonly matchers: Partial<Record<MatchingKind, Matcher>> = {};
  /** This keeps each vertex's edge in a fixed graph's whole matching, so the last and dearest group is not solved. */
  private readonly whole: Partial<Record<MatchingKind, Int32Array>> = {};
  private afterSample: Proposals | undefined;
  /** This is room for a list of left vertices. */
  private readonly scratch: Int32Array;
  // These hold each proposal's seat, its edge, its step, and the step of the previous proposal to that seat.
  private readonly seats: Int32Array;
  private readonly edges: Int32Array;
  private readonly steps: Int32Array;
  private readonly stepsBefore: Int32Array;
  private readonly latestStep: Int32Array;
  private readonly firstSeat: Int32Array;
  private count = 0;

  constructor(graph: PackedGraph) {
    const lefts = graph.leftNames.length;
    this.graph = graph;
    this.scratch = new Int32Array(lefts);
    this.edges = new Int32Array(lefts);
    this.steps = new Int32Array(lefts);
    this.stepsBefore = new Int32Array(lefts);
    this.seats = new Int32Array(lefts);
    this.firstSeat = firstSeats(graph);
    this.latestStep = new Int32Array(this.firstSeat[graph.rightNames.length]);
  }

  /** Notes what each group after the first `skipped` proposes when it follows the matching. */
  follow(kind: MatchingKind, groups: Partition, order: Int32Array, skipped: number): void {
    const { edges, seats, steps, stepsBefore, latestStep, firstSeat } = this;
    const { edgeRight, capacity, revision } = this.graph;
    const { first, members } = groups;
    const matcher = this.matchSkipped(kind, groups, order, skipped);
    let count = 0;
    for (let step = skipped + 1; step <= groups.count; step++) {
      const group = order[step - 1];
      const known = step === groups.count ? this.whole[kind] : undefined;
      if (!known) matcher.addGroup(groups, group);
      const edgeOf = known ?? matcher.edgeOf;
      const before = count;
      for (let i = first[group]; i < first[group + 1]; i++) {
        edges[count] = edgeOf[members[i]];
        steps[count] = step;
        // The count goes up unless the edge is NONE, with no branch to mispredict.
        count += ~edges[count] >>> 31;
      }
      for (let i = before; capacity && i < count; i++) seats[i] = matcher.seatOf(edges[i]);
    }
    if (revision === undefined && !capacity) this.whole[kind] ??= matcher.edgeOf.slice();
    matcher.clear();
    for (let i = 0; i < count; i++) {
      seats[i] = capacity ? firstSeat[edgeRight[edges[i]]] + seats[i] : edgeRight[edges[i]];
      stepsBefore[i] = latestStep[seats[i]];
      latestStep[seats[i]] = steps[i];
    }
    for (let i = 0; i < count; i++) latestStep[seats[i]] = 0;
    this.count = count;
  }

  /**
   * Gives the share of OPT won by the proposals that `follow` noted. A proposal wins if the skip ends between the
   * previous proposal to its seat and itself.
   */
  shareFollowed(started: Float64Array, opt: number): number {
    const { edges, steps, stepsBefore } = this;
    const { edgeWeight } = this.graph;
    let total = 0;
    for (let i = 0; i < this.count; i++) {
      total += (edgeWeight[edges[i]] / opt) * (started[steps[i]] - started[stepsBefore[i]]);
    }
    return total;
  }

  /** Gives the share of OPT won by a structure that fixes a sample, which here is the first `skipped` groups. */
  shareAfterSample(
    { kind, matching }: Structure,
    groups: Partition,
    order: Int32Array,
    skipped: number,
    winner: "random" | "first",
    opt: number,
  ): number {
    this.afterSample ??= new Proposals(this.graph);
    const { afterSample: proposals } = this;
    const { first, members } = groups;
    const sample = this.matchSkipped(matching, groups, order, skipped);
    proposals.opt = opt;
    const prices = kind === "prices" ? sample.bySeat() : undefined;
    let group = 0;
    const propose = (edge: number, seat: number) => proposals.propose(group, edge, seat);
    for (let step = skipped; step < groups.count; step++) {
      group = order[step];
      if (prices) proposals.proposeAbove(prices, groups, group);
      else sample.peek?.(members, first[group], first[group + 1], propose);
    }
    sample.clear();
    return proposals.settle(winner);
  }

  /** Gives a matcher that holds the first `skipped` groups, which are added all at once. */
  private matchSkipped(kind: MatchingKind, groups: Partition, order: Int32Array, skipped: number) {
    const { scratch } = this;
    const { first, members } = groups;
    let count = 0;
    for (let step = 0; step < skipped; step++) {
      const group = order[step];
      for (let i = first[group]; i < first[group + 1]; i++) scratch[count++] = members[i];
    }
    this.matchers[kind] ??= createMatcher(kind, this.graph);
    this.matchers[kind].addAll(scratch, 0, count);
    return this.matchers[kind];
  }
}
