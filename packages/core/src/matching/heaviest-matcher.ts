import { edgeCount, heaviestOf, type PackedGraph } from "../instance/packed-graph.ts";
import { LIMITS } from "../limits.ts";
import { Grid } from "./grid.ts";
import { release } from "./kernel.ts";
import { Matcher } from "./matcher.ts";
import { Workspace } from "./workspace.ts";

/** A full workspace is replaced by one this many times the graph's size, and all is solved again. */
const GROWTH = 4;
/**
 * Once a graph passes this share of a limit, its workspace gets room up to the limits, so that solving it again never
 * causes a long pause.
 */
const LARGE = 1 / 64;
const NOT_LOADED = -1;

/**
 * The heaviest matching of a growing set of left vertices. The search itself is in `kernel/`.
 *
 * Problem. Maximise total weight. No vertex has to be matched, and an edge of weight zero never is.
 *
 * Method. Right vertices carry prices, and a free one costs nothing. Every left vertex holds the
 * edge with the best weight minus price, or none if no edge is worth its price; by LP duality that
 * makes the matching optimal. A new vertex starts one Dijkstra search along alternating paths, which
 * ends at a free right vertex or at a left vertex that is better dropped. Prices then rise just
 * enough to make that path everyone's best choice.
 *
 * Cost. O(E log E) for one vertex at worst. Edges are stored heaviest first and prices are never
 * negative, so a scan stops at the first edge too light to shorten the best path. The least prices
 * leave many paths of equal length, so vertices at the current distance bypass the heap, and each
 * search ends by raising the prices that it touched. That spares later searches two thirds of their
 * vertices on sparse graphs. The kernel keeps its own copy of the edges, at 16 bytes each.
 *
 * Capacities. A right vertex has one price, which is 0 until it is full. A search that passes a full
 * one goes on from its holders. Once those are many, they are kept in a heap for each place that they
 * could move to, and the search looks only at the tops. So a right vertex costs a search O(R) however
 * many seats it has, and a holder that moves costs O(log seats) for each of its edges, amortised.
 *
 * Ties. Every quantity is a pair, compared lexicographically: the weight, then the sum of 32-bit
 * hashes of the edges' names. By the isolation lemma the optimum of a set with E edges is unique
 * except with chance at most E / 2^32, so it does not depend on the order of addition.
 *
 * Precision. Weights are rounded up onto a grid that depends only on the heaviest edge added, and
 * all arithmetic is on 64-bit integers. The result is exact for whole weights below 2^50.
 * Otherwise each matched edge costs at most 2^-49 of the heaviest weight: under 1e-9 of the optimum
 * at a million vertices. A vertex that moves the grid makes the matcher start again.
 */
export class HeaviestMatcher extends Matcher {
  readonly grid = new Grid();
  protected workspace: Workspace;
  /** This counts the open seats of each right vertex. It is undefined if each always has exactly one. */
  private readonly open: Float64Array | undefined;
  /** For each left vertex, this holds the ceiling of the grid on which its edges were copied into the kernel. */
  private loadedFor: Float64Array;
  private revision: number | undefined;
  private readonly saved: { state: Int32Array; addedCount: number; grid: Grid }[] = [];

  constructor(graph: PackedGraph, open = graph.capacity) {
    super(graph);
    this.open = open;
    this.workspace = this.newWorkspace(graph.leftNames.length, edgeCount(graph));
    this.loadedFor = new Float64Array(graph.leftNames.length).fill(NOT_LOADED);
    this.revision = graph.revision;
  }

  protected get edgeAt(): Int32Array {
    return this.workspace.edgeAt;
  }

  get edgeOf(): Int32Array {
    return this.workspace.edgeOf;
  }

  /**
   * Gives, for each left vertex in the order of addition, the right vertex that gained a holder when it was added, or
   * NONE. A change of the grid rewrites the earlier entries too.
   */
  get filled(): Int32Array {
    return this.workspace.filled;
  }

  protected get added(): Int32Array {
    return this.workspace.added;
  }

  addAll(lefts: ArrayLike<number>, from: number, to: number): void {
    this.followGraph();
    const { graph, grid, loadedFor, added } = this;
    let start = this.addedCount;
    // This is the heaviest weight of the new vertices not yet known to fit the grid, or -1 if there are none.
    let heaviest = -1;
    for (let i = from; i < to; i++) {
      const left = lefts[i];
      added[start + i - from] = left;
      if (loadedFor[left] !== grid.ceiling) heaviest = Math.max(heaviest, heaviestOf(graph, left));
    }
    const end = start + to - from;
    if (heaviest > 0 && heaviest >= grid.ceiling) {
      this.free();
      grid.fit(heaviest);
      start = 0;
    }
    if (heaviest >= 0) this.load(start, end);
    this.search(start, end);
    this.addedCount = end;
  }

  protected search(from: number, to: number): void {
    const { kernel, address } = this.workspace.block;
    if (!this.seating) kernel.add(address, from, to);
    else for (let i = from; i < to; i++) this.seatMoved(kernel.add(address, i, i + 1));
  }

  protected seatMoved(count: number): void {
    const { moved, edgeOf } = this.workspace;
    for (let at = 0; at < count; at++) this.seating?.set(moved[at], edgeOf[moved[at]]);
  }

  clear(): void {
    this.free();
    this.addedCount = 0;
    this.grid.ceiling = 0;
  }

  /** Empties every right vertex. */
  protected free(): void {
    const { kernel, address } = this.workspace.block;
    if (this.addedCount < this.edgeAt.length) kernel.freeHeld(address, this.addedCount);
    else kernel.freeAll(address);
    this.seating?.clear();
  }

  save(slot: number): void {
    this.followGraph();
    const { state } = this.workspace;
    this.saved[slot] ??= { state: new Int32Array(state.length), addedCount: 0, grid: new Grid() };
    this.saved[slot].state.set(state);
    this.saved[slot].addedCount = this.addedCount;
    this.saved[slot].grid.copyFrom(this.grid);
  }

  restore(slot: number): void {
    const { state, addedCount, grid } = this.saved[slot];
    this.workspace.state.set(state);
    this.addedCount = addedCount;
    this.reseat();
    if (grid.ceiling !== this.grid.ceiling) {
      this.grid.copyFrom(grid);
      this.load(0, addedCount);
    }
    const { kernel, address } = this.workspace.block;
    if (this.open) kernel.reseat(address, addedCount);
  }

  override dispose(): void {
    release(this.workspace.block);
  }

  /** Gives a right vertex's price, in the grid's units and in ties. The prices certify the optimum. */
  priceOf(right: number): [units: bigint, tie: bigint] {
    return this.workspace.priceOf(right);
  }

  priceAsWeight(right: number): number {
    return this.grid.weightOf(this.workspace.unitsOfPrice(right));
  }

  private load(from: number, to: number): void {
    const { graph, grid, workspace, loadedFor, added } = this;
    for (let i = from; i < to; i++) {
      if (loadedFor[added[i]] === grid.ceiling) continue;
      workspace.load(graph, added[i], grid, this.open);
      loadedFor[added[i]] = grid.ceiling;
    }
  }

  private newWorkspace(lefts: number, edges: number): Workspace {
    return new Workspace(this.graph.rightNames.length, lefts, edges, this.open);
  }

  /** Brings the matcher up to date with a graph that has been refilled, or has outgrown the workspace. */
  private followGraph(): void {
    if (this.revision === undefined) return;
    const { graph, workspace, addedCount } = this;
    if (graph.revision !== this.revision) this.loadedFor.fill(NOT_LOADED);
    this.revision = graph.revision;
    const [lefts, edges] = [graph.leftNames.length, edgeCount(graph)];
    if (lefts <= workspace.added.length && edges <= workspace.edgeRoom) return;

    const isLarge = lefts > LARGE * LIMITS.vertices || edges > LARGE * LIMITS.edges;
    const leftRoom = isLarge ? LIMITS.vertices : Math.max(GROWTH * lefts, workspace.added.length);
    const edgeRoom = isLarge ? LIMITS.edges : Math.max(GROWTH * edges, workspace.edgeRoom);
    this.workspace = this.newWorkspace(leftRoom, edgeRoom);
    this.loadedFor = new Float64Array(leftRoom).fill(NOT_LOADED);
    this.saved.length = 0;
    this.addedCount = 0;
    this.seating?.clear();
    this.addAll(workspace.added, 0, addedCount);
  }
}
