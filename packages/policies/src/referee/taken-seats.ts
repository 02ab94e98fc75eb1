import { capacityOf, type PackedGraph } from "@groupmatch/core";

/** This counts the seats that one run has given away. Only those that a policy named are known one by one. */
export class TakenSeats {
  /** Under a guard, this counts the seats in the pool. Otherwise it is Infinity. */
  poolSize = Infinity;
  private readonly graph: PackedGraph;
  private readonly counts: Int32Array;
  /** Under a guard, this counts the held seats of each right vertex. */
  private held: Float64Array | undefined;
  private readonly named = new Set<number>();

  constructor(graph: PackedGraph) {
    this.graph = graph;
    this.counts = new Int32Array(graph.rightNames.length);
  }

  clear(): void {
    this.poolSize = Infinity;
    this.counts.fill(0);
    this.held?.fill(0);
    if (this.named.size > 0) this.named.clear();
  }

  leftAt(right: number): number {
    return capacityOf(this.graph, right) - this.counts[right] - this.heldAt(right);
  }

  heldAt(right: number): number {
    return this.held ? this.held[right] : 0;
  }

  holdAll(): void {
    this.poolSize = 0;
    this.held ??= new Float64Array(this.counts.length);
    if (this.graph.capacity) this.held.set(this.graph.capacity);
    else this.held.fill(1);
  }

  release(right: number, seats: number): void {
    this.poolSize += seats;
    if (this.held) this.held[right] -= seats;
  }

  /** Says whether an edge has taken this seat by its number, which counts from 0. */
  has(right: number, seat: number): boolean {
    return this.named.has(seat * this.counts.length + right);
  }

  take(right: number, seat: number | undefined): void {
    this.poolSize--;
    this.counts[right]++;
    if (seat !== undefined) this.named.add(seat * this.counts.length + right);
  }
}
