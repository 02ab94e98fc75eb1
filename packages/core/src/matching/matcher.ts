import { withRoom } from "../arrays.ts";
import { NONE, type PackedGraph } from "../instance/packed-graph.ts";
import type { Partition } from "../instance/partition.ts";

/** A matching of the left vertices added so far. It depends on their set, not their order. */
export interface GrowingMatching {
  /** Adds `lefts[from]` up to `lefts[to]`. */
  addAll(lefts: ArrayLike<number>, from: number, to: number): void;
  /** The matched edge of a left vertex that has been added, or NONE. */
  edgeOfLeft(left: number): number;
  /** The matched edge at a right vertex, or NONE. */
  edgeAtRight(right: number): number;
}

/** Keeps such a matching in arrays, which hot loops read directly. */
export abstract class Matcher implements GrowingMatching {
  readonly graph: PackedGraph;
  /** The matched edge at each right vertex, or NONE. */
  readonly edgeAt: Int32Array;
  /** The matched edge of each left vertex that has been added, or NONE. */
  edgeOf: Int32Array;
  protected added: Int32Array;
  protected addedCount = 0;

  constructor(graph: PackedGraph) {
    this.graph = graph;
    this.edgeAt = new Int32Array(graph.rightNames.length).fill(NONE);
    this.edgeOf = new Int32Array(graph.leftNames.length);
    this.added = new Int32Array(graph.leftNames.length);
  }

  add(left: number): void {
    if (left >= this.edgeOf.length) {
      this.edgeOf = withRoom(this.edgeOf, left + 1);
      this.added = withRoom(this.added, left + 1);
    }
    this.added[this.addedCount++] = left;
    this.edgeOf[left] = NONE;
    this.place(left);
  }

  addGroup({ first, members }: Partition, group: number): void {
    this.addAll(members, first[group], first[group + 1]);
  }

  addAll(lefts: ArrayLike<number>, from: number, to: number): void {
    for (let i = from; i < to; i++) this.add(lefts[i]);
  }

  edgeOfLeft(left: number): number {
    return this.edgeOf[left];
  }

  edgeAtRight(right: number): number {
    return this.edgeAt[right];
  }

  /** Forgets every left vertex. Call it before the graph changes under the matcher. */
  clear(): void {
    this.unmatchAll();
    this.addedCount = 0;
  }

  /** Takes on the state of another matcher of the same kind and graph. */
  copyFrom(other: this): void {
    const { edgeAt, edgeOf, added } = this;
    for (let right = 0; right < edgeAt.length; right++) edgeAt[right] = other.edgeAt[right];
    this.addedCount = other.addedCount;
    for (let i = 0; i < other.addedCount; i++) {
      const left = other.added[i];
      added[i] = left;
      edgeOf[left] = other.edgeOf[left];
    }
  }

  /** The matched edges, in the order that their left vertices were added. */
  matchedEdges(): number[] {
    const edges: number[] = [];
    for (let i = 0; i < this.addedCount; i++) {
      const edge = this.edgeOf[this.added[i]];
      if (edge !== NONE) edges.push(edge);
    }
    return edges;
  }

  protected unmatchAll(): void {
    const { edgeOf, added } = this;
    for (let i = 0; i < this.addedCount; i++) {
      const edge = edgeOf[added[i]];
      if (edge === NONE) continue;
      this.release(this.graph.edgeRight[edge]);
      edgeOf[added[i]] = NONE;
    }
  }

  protected release(right: number): void {
    this.edgeAt[right] = NONE;
  }

  /** Mends the matching for a left vertex that has just been added. */
  protected abstract place(left: number): void;
}
