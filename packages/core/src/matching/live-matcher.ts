import { withRoom } from "../arrays.ts";
import { heaviestAmong, NONE, type PackedGraph } from "../instance/packed-graph.ts";
import { Grid } from "./grid.ts";
import { type Kernel, withKernel } from "./kernel.ts";
import type { GrowingMatching } from "./matcher.ts";

// A guess at the matched vertices' edges, for which the kernel has room from the start.
const EXPECTED_DEGREE = 16;
const MOST_EXPECTED_EDGES = 2 ** 19;

// In place of a room.
const NOT_ADDED = 0;
const UNMATCHED = -1;

/**
 * The heaviest matching of a graph that gains left vertices, in WebAssembly.
 *
 * It gives the very edges that `HeaviestMatcher` gives. Its own memory holds the edges of the
 * matched vertices only.
 */
export class LiveMatcher implements GrowingMatching {
  private readonly graph: PackedGraph;
  private readonly kernel: Kernel;
  private readonly grid = new Grid();
  private readonly stage: number;
  // Two views of the staged edges, which take 16 bytes each: a weight, a right vertex and a tie.
  private stagedWeights = new Float64Array(0);
  private stagedWords = new Uint32Array(0);
  /** Each vertex's room in the kernel. One that is dropped gives its room to a later one. */
  private roomOf = new Int32Array(0);

  static create(graph: PackedGraph): LiveMatcher | undefined {
    const rights = graph.rightNames.length;
    const edges = Math.min(EXPECTED_DEGREE * rights, MOST_EXPECTED_EDGES);
    const size = { rights, lefts: rights, edges };
    return withKernel(size, (kernel) => new LiveMatcher(graph, kernel, edges));
  }

  private constructor(graph: PackedGraph, kernel: Kernel, expectedEdges: number) {
    this.graph = graph;
    this.kernel = kernel;
    this.stage = kernel.createGrowing(graph.rightNames.length, expectedEdges);
    this.viewStage();
  }

  addAll(lefts: ArrayLike<number>, from: number, to: number): void {
    const { graph } = this;
    this.roomOf = withRoom(this.roomOf, graph.leftNames.length);
    const heaviest = heaviestAmong(graph, lefts, from, to);
    if (heaviest > 0 && heaviest >= this.grid.ceiling) this.refit(heaviest);
    for (let i = from; i < to; i++) this.place(lefts[i]);
  }

  edgeOfLeft(left: number): number {
    const room = this.roomOf[left];
    const edge = room === UNMATCHED ? NONE : this.kernel.edgeHeldBy(room);
    return edge !== NONE && this.graph.edgeLeft[edge] === left ? edge : NONE;
  }

  edgeAtRight(right: number): number {
    return this.kernel.edgeAtRight(right);
  }

  private refit(heaviest: number): void {
    const { grid, kernel, roomOf } = this;
    grid.fit(heaviest);
    kernel.releaseAll();
    kernel.restart(grid.power, grid.scale, grid.secondScale);
    for (let left = 0; left < roomOf.length; left++) {
      if (roomOf[left] !== NOT_ADDED) this.place(left);
    }
  }

  private place(left: number): void {
    // Growing the memory ends its views.
    if (this.stagedWords.length === 0) this.viewStage();
    const { stagedWeights, stagedWords } = this;
    const { firstEdge, edgeRight, edgeWeight, edgeTie } = this.graph;
    const first = firstEdge[left];
    const last = firstEdge[left + 1];
    let degree = 0;
    for (let edge = first; edge < last && edgeWeight[edge] > 0; edge++, degree++) {
      stagedWeights[2 * degree] = edgeWeight[edge];
      stagedWords[4 * degree + 2] = edgeRight[edge];
      stagedWords[4 * degree + 3] = edgeTie[edge];
    }
    this.roomOf[left] = this.kernel.addStaged(degree, first) || UNMATCHED;
  }

  private viewStage(): void {
    const { buffer } = this.kernel.memory;
    const rights = this.graph.rightNames.length;
    this.stagedWeights = new Float64Array(buffer, this.stage, 2 * rights);
    this.stagedWords = new Uint32Array(buffer, this.stage, 4 * rights);
  }
}
