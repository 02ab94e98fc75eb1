import type { PackedGraph, Partition } from "@groupmatch/core";
import { NONE } from "@groupmatch/core/internal";
import type { Structure } from "@groupmatch/policies";
import { Proposals } from "../proposals.ts";
import { seatCount } from "../seat-count.ts";
import { type SetMatchings, SolvedMatchings } from "./set-matchings.ts";

/** Sets are bits of an integer, and the tables of 24 groups take 400 MB. */
export const MOST_EXACT_GROUPS = 24;
const MOST_TABLE_CELLS = 2 ** 25;
const GROUPS_PER_PRICE_SLICE = 14;

/** Says into how many slices the curve of `groups` groups is cut, to bound the memory or time of each. */
export function sliceCount(seats: number, groups: number, { kind }: Structure): number {
  if (kind === "prices") return 2 ** Math.max(0, groups - GROUPS_PER_PRICE_SLICE);
  return Math.ceil(seats / (MOST_TABLE_CELLS >> groups));
}

/**
 * Scores a structure exactly, over sets of groups instead of orders.
 *
 * The result is a curve: for each τ, the expected share of OPT when τ groups are skipped. Any skip
 * rule is a mixture of its points.
 */
export class CurveScorer {
  private readonly graph: PackedGraph;
  private readonly structure: Structure;
  private readonly seats: number;
  private readonly matchings: SetMatchings;
  private readonly proposals: Proposals;
  private readonly curve = new Float64Array(MOST_EXACT_GROUPS + 1);
  private readonly whole = new Float64Array(MOST_EXACT_GROUPS + 1);
  /** This table has a column for each seat of the slice, with the seat's matched edge in every set of groups. */
  private held = new Int32Array(0);
  private gain = new Float64Array(0);
  private proposers = new Uint8Array(0);
  private sizeOf = new Uint8Array(0);

  constructor(graph: PackedGraph, structure: Structure, matchings?: SetMatchings) {
    this.graph = graph;
    this.structure = structure;
    this.seats = seatCount(graph);
    this.matchings = matchings ?? new SolvedMatchings(structure.matching, graph);
    this.proposals = new Proposals(graph);
  }

  /** Gives the expected share of OPT that is won when k groups are skipped with chance `chances[k]`. */
  score(groups: Partition, opt: number, chances: Float64Array): number {
    const curve = this.wholeCurve(groups, opt);
    let total = 0;
    for (let k = 0; k <= groups.count; k++) total += chances[k] * curve[k];
    return total;
  }

  /** Gives the whole curve, which is the sum of all slices. The next call overwrites the array. */
  wholeCurve(groups: Partition, opt: number): Float64Array {
    const { whole } = this;
    for (let k = 0; k <= groups.count; k++) whole[k] = 0;
    for (let slice = sliceCount(this.seats, groups.count, this.structure); slice-- > 0; ) {
      const curve = this.sliceCurve(groups, opt, slice);
      for (let k = 0; k <= groups.count; k++) whole[k] += curve[k];
    }
    return whole;
  }

  /** Gives one slice's part of the curve. The next call overwrites the array. */
  sliceCurve(groups: Partition, opt: number, slice: number): Float64Array {
    const { curve } = this;
    const q = groups.count;
    for (let k = 0; k <= q; k++) curve[k] = 0;
    if (this.sizeOf.length < 1 << q) this.makeRoom(q);
    if (this.structure.kind === "prices") this.addPrices(groups, opt, slice);
    else this.addSeats(groups, opt, slice);
    for (let k = 0, sets = 1; k <= q; sets = (sets * (q - k)) / ++k) curve[k] /= sets;
    return curve;
  }

  private makeRoom(groups: number): void {
    const sets = 1 << groups;
    const { kind } = this.structure;
    this.sizeOf = new Uint8Array(sets);
    for (let set = 1; set < sets; set++) this.sizeOf[set] = this.sizeOf[set >> 1] + (set & 1);
    if (kind === "prices") return;
    this.held = new Int32Array(Math.min(MOST_TABLE_CELLS, sets * this.seats));
    this.gain = new Float64Array(sets);
    if (kind === "joins-sample") this.proposers = new Uint8Array(sets);
  }

  private addPrices(groups: Partition, opt: number, slice: number): void {
    const { proposals, curve, sizeOf } = this;
    const free = Math.min(groups.count, GROUPS_PER_PRICE_SLICE);
    proposals.opt = opt;
    this.matchings.forEach(groups, slice << free, free, (sample, prices) => {
      for (let group = 0; group < groups.count; group++) {
        if (((sample >> group) & 1) === 0) proposals.proposeAbove(prices, groups, group);
      }
      curve[sizeOf[sample]] += proposals.settle("random");
    });
  }

  private addSeats(groups: Partition, opt: number, slice: number): void {
    const { held } = this;
    const q = groups.count;
    const from = slice * (MOST_TABLE_CELLS >> q);
    const width = Math.min(MOST_TABLE_CELLS >> q, this.seats - from);
    this.matchings.forEach(groups, 0, q, (set, bySeat) => {
      for (let column = 0; column < width; column++) {
        held[(column << q) + set] = bySeat[from + column];
      }
    });
    for (let column = 0; column < width; column++) {
      if (this.structure.kind === "follows") this.addFollowed(groups, opt, column << q);
      else this.addJoined(groups, opt, column << q);
    }
  }

  /**
   * G(S) is what a seat will gain if it is still free after the groups S. The next group B
   * takes it if B holds it in M(S + B), and otherwise leaves G(S + B).
   */
  private addFollowed({ count, partOf }: Partition, opt: number, column: number): void {
    const { held, gain, curve, sizeOf } = this;
    const { edgeLeft, edgeWeight } = this.graph;
    for (let set = (1 << count) - 1; set >= 0; set--) {
      const size = sizeOf[set];
      const ahead = size === count ? 0 : gain[set] / (count - size);
      gain[set] = 0;
      curve[size] += ahead;
      const edge = held[column + set];
      let others = set;
      if (edge !== NONE) {
        const holder = 1 << partOf[edgeLeft[edge]];
        gain[set ^ holder] += edgeWeight[edge] / opt;
        others ^= holder;
      }
      if (ahead === 0) continue;
      for (; others !== 0; others &= others - 1) gain[set ^ (others & -others)] += ahead;
    }
  }

  /** After the sample S, the group B proposes to a seat if B holds it in M(S + B). */
  private addJoined({ count, partOf }: Partition, opt: number, column: number): void {
    const { held, gain, proposers, curve, sizeOf } = this;
    const { edgeLeft, edgeWeight } = this.graph;
    for (let set = (1 << count) - 1; set >= 0; set--) {
      if (proposers[set] > 0) {
        curve[sizeOf[set]] += gain[set] / proposers[set];
        gain[set] = 0;
        proposers[set] = 0;
      }
      const edge = held[column + set];
      if (edge === NONE) continue;
      const sample = set ^ (1 << partOf[edgeLeft[edge]]);
      gain[sample] += edgeWeight[edge] / opt;
      proposers[sample]++;
    }
  }
}
