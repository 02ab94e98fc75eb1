import { beats, heaviestOf, NONE, type PackedGraph } from "../instance/packed-graph.ts";
import type { Partition } from "../instance/partition.ts";
import { Seating } from "./seating.ts";

/**
 * A matching of the left vertices added so far. It depends on their set, not their order.
 * The graph may gain left vertices at any time, and may be refilled after `clear`.
 */
export abstract class Matcher {
  readonly graph: PackedGraph;
  /** The matched edge of each left vertex that has been added, or NONE. Growth may replace the array. */
  abstract readonly edgeOf: Int32Array;
  /** The matched edge at each right vertex, or NONE. With capacities, `seating` has them instead. */
  protected abstract readonly edgeAt: Int32Array;
  protected readonly seating: Seating | undefined;
  protected abstract readonly added: Int32Array;
  protected addedCount = 0;

  constructor(graph: PackedGraph) {
    this.graph = graph;
    this.seating = graph.capacity && new Seating(graph);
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

  /** Only the greedy matcher can: calls `take` with each edge and seat that some vertices would get if added. */
  peek?(
    lefts: Int32Array,
    from: number,
    to: number,
    take: (edge: number, seat: number) => void,
  ): void;

  /** Only the matcher with allowances can: lets a right vertex use so many seats in all, or keep those that it has. */
  allow?(right: number, seats: number): void;

  /** Adds every left vertex of the graph. */
  addWholeGraph(): void {
    const order = heaviestFirst(this.graph);
    this.addAll(order, 0, order.length);
  }

  addGroup({ first, members }: Partition, group: number): void {
    this.addAll(members, first[group], first[group + 1]);
  }

  /** The seat of a matched edge, from 0. For any other edge, the first seat whose edge it beats. */
  seatOf(edge: number): number {
    if (this.seating) return this.seating.countAbove(edge);
    const held = this.edgeAt[this.graph.edgeRight[edge]];
    return Number(held !== NONE && held !== edge && !beats(this.graph, edge, held));
  }

  /** How many edges are matched at a right vertex. */
  loadAt(right: number): number {
    return this.seating ? this.seating.loadAt(right) : Number(this.edgeAt[right] !== NONE);
  }

  /** The edge in a right vertex's last seat, or NONE while it has room. */
  lastAt(right: number): number {
    return this.seating ? this.seating.lastAt(right) : this.edgeAt[right];
  }

  /** The edge in each seat, or NONE, as `firstSeats` numbers them. The next change outdates it. */
  bySeat(): Int32Array {
    return this.seating ? this.seating.bySeat() : this.edgeAt;
  }

  protected reseat(): void {
    const { seating, added, edgeOf } = this;
    seating?.clear();
    for (let i = 0; seating && i < this.addedCount; i++) seating.set(added[i], edgeOf[added[i]]);
  }
}

/**
 * The left vertices, roughly by their heaviest edges, so that late ones seldom displace anyone.
 * Each is sorted as one number, which is several times as quick as a sort that compares by a call.
 */
function heaviestFirst(graph: PackedGraph): Int32Array {
  const count = graph.leftNames.length;
  const keys = new Float64Array(count);
  let heaviest = Number.MIN_VALUE;
  for (let left = 0; left < count; left++) heaviest = Math.max(heaviest, heaviestOf(graph, left));
  for (let left = 0; left < count; left++) {
    keys[left] = Math.floor((1 - heaviestOf(graph, left) / heaviest) * 2 ** 30) * count + left;
  }
  keys.sort();
  const order = new Int32Array(count);
  for (let i = 0; i < count; i++) order[i] = keys[i] % count;
  return order;
}
