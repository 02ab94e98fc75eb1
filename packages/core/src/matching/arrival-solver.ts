import { edgeCount, heaviestOf, type PackedGraph } from "../instance/packed-graph.ts";
import { Grid } from "./grid.ts";
import { type Kernel, withKernel } from "./kernel.ts";

/**
 * The heaviest matching after each arrival of a whole order, in WebAssembly.
 *
 * It gives the very edges that `HeaviestMatcher` gives, about twice as fast. In return its graph
 * must never change, and it keeps 24 bytes for each edge in a memory of its own.
 */
export class ArrivalSolver {
  /** In: the left vertices in their order, and where each batch of them ends. */
  readonly sequence: Int32Array;
  readonly ends: Int32Array;
  /** Out: for each place in `sequence`, the vertex's edge once its batch is in, or NONE. */
  readonly proposals: Int32Array;
  private readonly kernel: Kernel;
  private readonly heaviest: Float64Array;
  private readonly heaviestOfAll: number;
  private readonly grid = new Grid();
  /** Holds the one batch, and takes the proposals, of a fresh start on a new grid. */
  private readonly again: { readonly end: Int32Array; readonly proposals: number };

  static create(graph: PackedGraph): ArrivalSolver | undefined {
    const { rightNames, leftNames } = graph;
    const size = { rights: rightNames.length, lefts: leftNames.length, edges: edgeCount(graph) };
    return withKernel(size, (kernel) => new ArrivalSolver(graph, kernel));
  }

  private constructor(graph: PackedGraph, kernel: Kernel) {
    const { firstEdge, edgeRight, edgeWeight, edgeTie } = graph;
    const lefts = graph.leftNames.length;
    const edges = edgeCount(graph);
    const weights = kernel.createFixed(lefts, edges);
    // All room is taken before any view is made, since growing the memory ends its views.
    const lists = [0, 1, 2, 3, 4].map(() => kernel.reserve(4 * lefts + 4));
    const [sequence, ends, proposals, end] = lists.map(
      (at) => new Int32Array(kernel.memory.buffer, at, lefts + 1),
    );
    new Float64Array(kernel.memory.buffer, weights, edges).set(edgeWeight.subarray(0, edges));
    for (let left = 0; left < lefts; left++) {
      let edge = firstEdge[left];
      for (; edge < firstEdge[left + 1] && edgeWeight[edge] > 0; edge++) {
        kernel.setEdge(edge, edgeRight[edge], edgeTie[edge]);
      }
      kernel.setLeft(left, firstEdge[left], edge);
    }
    this.kernel = kernel;
    this.sequence = sequence;
    this.ends = ends;
    this.proposals = proposals;
    this.again = { end, proposals: lists[4] };
    this.heaviest = Float64Array.from(graph.leftNames, (_, left) => heaviestOf(graph, left));
    this.heaviestOfAll = this.heaviest.reduce((a, b) => Math.max(a, b), 0);
  }

  /** Fills `proposals` for the first `batches` batches. */
  solve(batches: number): void {
    const { kernel, sequence, ends, proposals, grid, again } = this;
    grid.ceiling = 0;
    for (let batch = 0; batch < batches; ) {
      const start = batch === 0 ? 0 : ends[batch - 1];
      grid.fit(this.heaviestIn(start, ends[batch]) || Number.MIN_VALUE);
      kernel.restart(grid.power, grid.scale, grid.secondScale);
      if (start > 0) {
        again.end[0] = start;
        kernel.addBatches(sequence.byteOffset, 0, again.end.byteOffset, 1, again.proposals);
      }
      let next = grid.ceiling > this.heaviestOfAll ? batches : batch + 1;
      while (next < batches && this.heaviestIn(ends[next - 1], ends[next]) < grid.ceiling) next++;
      kernel.addBatches(
        sequence.byteOffset,
        start,
        ends.byteOffset + 4 * batch,
        next - batch,
        proposals.byteOffset,
      );
      batch = next;
    }
  }

  private heaviestIn(from: number, to: number): number {
    let heaviest = 0;
    for (let i = from; i < to; i++) heaviest = Math.max(heaviest, this.heaviest[this.sequence[i]]);
    return heaviest;
  }
}
