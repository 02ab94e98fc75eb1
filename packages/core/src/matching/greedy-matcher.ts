import { withRoom } from "../arrays.ts";
import { beats, NONE, type PackedGraph } from "../instance/packed-graph.ts";
import { Matcher } from "./matcher.ts";

/**
 * The matching that takes edges heaviest first.
 *
 * With one order on all edges this is also the only stable matching, so deferred acceptance keeps
 * it up to date: a vertex goes down its list until it beats a holder, who then goes on down its
 * own. No edge is tried twice, so all additions together cost O(edges).
 */
export class GreedyMatcher extends Matcher {
  /** During `peek`: pairs of a right vertex and the edge that it held. */
  private readonly undo: number[] = [];
  private peeking = false;
  private readonly saved: { edgeAt: Int32Array; edgeOf: Int32Array; addedCount: number }[] = [];
  protected readonly edgeAt: Int32Array;
  edgeOf: Int32Array;
  protected added: Int32Array;

  constructor(graph: PackedGraph) {
    super(graph);
    this.edgeAt = new Int32Array(graph.rightNames.length).fill(NONE);
    this.edgeOf = new Int32Array(graph.leftNames.length);
    this.added = new Int32Array(graph.leftNames.length);
  }

  addAll(lefts: ArrayLike<number>, from: number, to: number): void {
    const leftCount = this.graph.leftNames.length;
    if (leftCount > this.edgeOf.length) {
      this.edgeOf = withRoom(this.edgeOf, leftCount);
      this.added = withRoom(this.added, leftCount);
    }
    for (let i = from; i < to; i++) {
      this.added[this.addedCount++] = lefts[i];
      this.place(lefts[i]);
    }
  }

  clear(): void {
    const { edgeAt, edgeOf, added } = this;
    for (let i = 0; i < this.addedCount; i++) {
      if (edgeOf[added[i]] !== NONE) edgeAt[this.graph.edgeRight[edgeOf[added[i]]]] = NONE;
    }
    this.addedCount = 0;
    this.seating?.clear();
  }

  save(slot: number): void {
    const { edgeAt, edgeOf, addedCount } = this;
    if (this.saved[slot]?.edgeOf.length !== edgeOf.length) {
      this.saved[slot] = { edgeAt: edgeAt.slice(), edgeOf: edgeOf.slice(), addedCount };
    }
    this.saved[slot].edgeAt.set(edgeAt);
    this.saved[slot].edgeOf.set(edgeOf);
    this.saved[slot].addedCount = addedCount;
  }

  restore(slot: number): void {
    const { edgeAt, edgeOf, addedCount } = this.saved[slot];
    this.edgeAt.set(edgeAt);
    this.edgeOf.set(edgeOf);
    this.addedCount = addedCount;
    this.reseat();
  }

  override peek(
    lefts: Int32Array,
    from: number,
    to: number,
    take: (edge: number, seat: number) => void,
  ): void {
    const { undo, edgeAt, seating } = this;
    this.peeking = true;
    this.addAll(lefts, from, to);
    this.peeking = false;

    for (let i = from; i < to; i++) {
      const edge = this.edgeOf[lefts[i]];
      if (edge !== NONE) take(edge, seating ? seating.countAbove(edge) : 0);
      this.addedCount--;
    }
    while (undo.length > 0) {
      const edge = undo.pop() as number;
      edgeAt[undo.pop() as number] = edge;
      if (edge !== NONE) this.assign(this.graph.edgeLeft[edge], edge);
    }
    for (let i = from; seating && i < to; i++) seating.set(lefts[i], NONE);
  }

  private assign(left: number, edge: number): void {
    this.edgeOf[left] = edge;
    this.seating?.set(left, edge);
  }

  private place(newcomer: number): void {
    const { graph, edgeAt, edgeOf } = this;
    const { firstEdge, edgeLeft, edgeRight, edgeWeight } = graph;
    let left = newcomer;
    edgeOf[left] = NONE;
    for (let edge = firstEdge[left]; edge < firstEdge[left + 1] && edgeWeight[edge] > 0; edge++) {
      const right = edgeRight[edge];
      const held = this.lastAt(right);
      if (held !== NONE && !beats(graph, edge, held)) continue;
      if (this.peeking) this.undo.push(right, held);
      edgeAt[right] = edge;
      this.assign(left, edge);
      if (held === NONE) return;
      left = edgeLeft[held];
      this.assign(left, NONE);
      edge = held;
    }
  }
}
