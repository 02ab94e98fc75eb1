import { NONE, type PackedGraph } from "../instance/packed-graph.ts";
import type { Partition } from "../instance/partition.ts";

/**
 * A matching of the left vertices added so far. It depends on their set, not their order.
 * The graph may gain left vertices at any time, and may be refilled after `clear`.
 */
export abstract class Matcher {
  readonly graph: PackedGraph;
  // Hot loops read both of these directly. A graph that has grown may bring new arrays.
  /** The matched edge at each right vertex, or NONE. */
  abstract readonly edgeAt: Int32Array;
  /** The matched edge of each left vertex that has been added, or NONE. */
  abstract readonly edgeOf: Int32Array;
  protected abstract readonly added: Int32Array;
  protected addedCount = 0;

  constructor(graph: PackedGraph) {
    this.graph = graph;
  }

  /** Adds `lefts[from]` up to `lefts[to]`. */
  abstract addAll(lefts: ArrayLike<number>, from: number, to: number): void;

  /** Forgets every left vertex. */
  abstract clear(): void;

  /** Keeps the present matching in a numbered slot. */
  abstract save(slot: number): void;

  /** Takes back the vertices added since `save`. The graph must not have changed since. */
  abstract restore(slot: number): void;

  /** Hands its memory to the next matcher. Do not use this one afterwards. */
  dispose(): void {}

  addGroup({ first, members }: Partition, group: number): void {
    this.addAll(members, first[group], first[group + 1]);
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
}
