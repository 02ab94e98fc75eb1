import type { MatchingKind, PackedGraph, Partition } from "@groupmatch/core";
import { createMatcher, indices, type Matcher, partition } from "@groupmatch/core/internal";
import { seatCount } from "../seat-count.ts";

/** Takes a set of groups, as bits, and its matched edge in each seat. */
export type SetVisitor = (set: number, bySeat: Int32Array) => void;

/** This supplies the matching of every set of groups. */
export interface SetMatchings {
  /** Visits each set that is `base` plus any of the first `free` groups. */
  forEach(groups: Partition, base: number, free: number, visit: SetVisitor): void;
}

/** Solves each set from the one before it. The graph's edges may change between calls. */
export class SolvedMatchings implements SetMatchings {
  private readonly matcher: Matcher;

  constructor(kind: MatchingKind, graph: PackedGraph) {
    this.matcher = createMatcher(kind, graph);
  }

  forEach(groups: Partition, base: number, free: number, visit: SetVisitor): void {
    for (let group = free; group < groups.count; group++) {
      if ((base >> group) & 1) this.matcher.addGroup(groups, group);
    }
    this.descend(groups, base, free, visit);
    this.matcher.clear();
  }

  /**
   * Visits `set`, which the matcher holds, and each set that adds some of the first `free` groups to it. Deeper calls
   * have fewer free groups, so each saves the matcher in a slot of its own.
   */
  private descend(groups: Partition, set: number, free: number, visit: SetVisitor): void {
    const { matcher } = this;
    visit(set, matcher.bySeat());
    if (free > 1) matcher.save(free);
    for (let group = 0; group < free; group++) {
      if (group > 0) matcher.restore(free);
      matcher.addGroup(groups, group);
      this.descend(groups, set | (1 << group), group, visit);
    }
  }
}

/** Solves every set of vertices once. That serves every grouping of a small, fixed graph. */
export class TabledMatchings implements SetMatchings {
  private readonly rows: Int32Array[] = [];
  private readonly verticesOf: Int32Array;

  constructor(kind: MatchingKind, graph: PackedGraph) {
    const lefts = graph.leftNames.length;
    const seats = seatCount(graph);
    const cells = new Int32Array(seats << lefts);
    for (let set = 0; set < 1 << lefts; set++) {
      this.rows.push(cells.subarray(set * seats, (set + 1) * seats));
    }
    const singles = partition(indices(lefts), lefts);
    new SolvedMatchings(kind, graph).forEach(singles, 0, lefts, (set, bySeat) => {
      this.rows[set].set(bySeat);
    });
    this.verticesOf = new Int32Array(1 << lefts);
  }

  /** Says whether there is room for this many tables of such a graph. */
  static fits(graph: PackedGraph, tables = 1): boolean {
    const lefts = graph.leftNames.length;
    return lefts <= 16 && tables * (seatCount(graph) + 32) * 2 ** lefts <= 2 ** 23;
  }

  forEach(groups: Partition, base: number, free: number, visit: SetVisitor): void {
    const { verticesOf, rows } = this;
    const { partOf } = groups;
    verticesOf[0] = 0;
    for (let group = 0; group < free; group++) verticesOf[1 << group] = 0;
    let baseVertices = 0;
    for (let left = 0; left < partOf.length; left++) {
      if (partOf[left] < free) verticesOf[1 << partOf[left]] |= 1 << left;
      else if ((base >> partOf[left]) & 1) baseVertices |= 1 << left;
    }
    for (let set = 0; set < 1 << free; set++) {
      const lowest = set & -set;
      verticesOf[set] = verticesOf[lowest] | verticesOf[set ^ lowest];
      visit(base | set, rows[baseVertices | verticesOf[set]]);
    }
  }
}
