import { heaviestAmong, heaviestOf, NONE, type PackedGraph } from "../instance/packed-graph.ts";
import { Frontier, precedes } from "./frontier.ts";
import { Grid } from "./grid.ts";
import { Matcher } from "./matcher.ts";

/** Above this degree, raising a price costs more than it saves. */
const MOST_RAISED_DEGREE = 24;
/** Keeps tie prices far from where doubles stop being exact. */
const LARGEST_RAISED_TIE = 2 ** 48;

/**
 * The heaviest matching of a growing set of left vertices.
 *
 * Problem. Maximise total weight. No vertex has to be matched, and an edge of weight zero never is.
 *
 * Method. Right vertices carry prices, and a free one costs nothing. Every left vertex holds the
 * edge with the best weight minus price, or none if no edge is worth its price; by LP duality that
 * makes the matching optimal. A new vertex starts one Dijkstra search along alternating paths, which
 * ends at a free right vertex or at a left vertex that is better dropped. Prices then rise just
 * enough to make that path everyone's best choice.
 *
 * Cost. O(E log R) for one vertex at worst. Edges are stored heaviest first and prices are never
 * negative, so a scan stops at the first edge too light to shorten the best path. The least prices
 * leave many paths of equal length, so vertices at the current distance bypass the heap, and each
 * search ends by raising the prices that it touched. That spares later searches two thirds of their
 * vertices on sparse graphs.
 *
 * Ties. Every quantity is a pair, compared lexicographically: the weight, then the sum of 32-bit
 * hashes of the edges' names. By the isolation lemma the optimum of a set with E edges is unique
 * except with chance at most E / 2^32, so it does not depend on the order of addition.
 *
 * Precision. Weights are rounded up onto a grid that depends only on the heaviest edge added, and
 * all arithmetic is on whole numbers below 2^53. The result is exact for whole weights below 2^50.
 * Otherwise each matched edge costs at most 2^-49 of the heaviest weight: under 1e-9 of the optimum
 * at a million vertices. A vertex that moves the grid makes the matcher start again.
 */
export class HeaviestMatcher extends Matcher {
  readonly grid = new Grid();
  /** In the grid's units. */
  readonly price: Float64Array;
  readonly tiePrice: Float64Array;
  private readonly frontier: Frontier;
  /** The edge by which the search reached each right vertex. */
  private readonly via: Int32Array;
  private readonly settled: Int32Array;

  constructor(graph: PackedGraph) {
    super(graph);
    const rights = graph.rightNames.length;
    this.price = new Float64Array(rights);
    this.tiePrice = new Float64Array(rights);
    this.frontier = new Frontier(rights);
    this.via = new Int32Array(rights);
    this.settled = new Int32Array(rights);
  }

  override clear(): void {
    super.clear();
    this.grid.ceiling = 0;
  }

  override copyFrom(other: this): void {
    super.copyFrom(other);
    this.grid.copyFrom(other.grid);
    const { price, tiePrice } = this;
    for (let right = 0; right < price.length; right++) {
      price[right] = other.price[right];
      tiePrice[right] = other.tiePrice[right];
    }
  }

  /** Moves the grid at most once for them all. */
  override addAll(lefts: ArrayLike<number>, from: number, to: number): void {
    const heaviest = heaviestAmong(this.graph, lefts, from, to);
    if (heaviest > 0 && heaviest >= this.grid.ceiling) this.refit(heaviest);
    super.addAll(lefts, from, to);
  }

  protected override release(right: number): void {
    this.edgeAt[right] = NONE;
    this.price[right] = 0;
    this.tiePrice[right] = 0;
  }

  protected place(left: number): void {
    const heaviest = heaviestOf(this.graph, left);
    if (heaviest === 0) return;
    if (heaviest < this.grid.ceiling) this.search(left);
    else this.refit(heaviest);
  }

  private refit(heaviest: number): void {
    this.grid.fit(heaviest);
    this.unmatchAll();
    for (let i = 0; i < this.addedCount; i++) this.search(this.added[i]);
  }

  /**
   * A distance is the weight that a path loses, so leaving the newcomer out is a path of length 0.
   */
  private search(newcomer: number): void {
    const { firstEdge, edgeLeft, edgeRight, edgeWeight, edgeTie } = this.graph;
    const { price, tiePrice, edgeAt, frontier, via, settled } = this;
    const { distance, tieDistance } = frontier;
    // `grid.units`, written out: a call would load both factors again for each edge.
    const { scale, secondScale } = this.grid;
    let settledCount = 0;
    let scanned = 0;

    // The best path so far ends at `end`, which is free or whose holder is dropped.
    let end = NONE;
    let best = 0;
    let tieBest = 0;
    // The length of the path that leaves `left` with nothing.
    let left = newcomer;
    let base = 0;
    let tieBase = 0;
    // The distance of the vertex last taken from the frontier.
    let level = -Infinity;
    let tieLevel = 0;

    for (;;) {
      for (let edge = firstEdge[left], last = firstEdge[left + 1]; edge < last; edge++) {
        const unpriced = base - Math.ceil(edgeWeight[edge] * scale * secondScale);
        if (unpriced > best) break;
        const right = edgeRight[edge];
        const length = unpriced + price[right];
        if (length > distance[right] || length > best) continue;
        if (edgeWeight[edge] === 0) break;
        const tieLength = tieBase - edgeTie[edge] + tiePrice[right];
        if (length === best && tieLength >= tieBest) continue;
        if (length === distance[right] && tieLength >= tieDistance[right]) continue;
        via[right] = edge;
        if (edgeAt[right] === NONE) {
          end = right;
          best = length;
          tieBest = tieLength;
          continue;
        }
        distance[right] = length;
        tieDistance[right] = tieLength;
        if (length === level && tieLength === tieLevel) {
          settled[settledCount++] = right;
          frontier.settle(right);
        } else frontier.offer(right);
      }

      if (scanned === settledCount) {
        const nearest = frontier.takeNearest(best, tieBest);
        if (nearest === NONE) break;
        settled[settledCount++] = nearest;
        level = distance[nearest];
        tieLevel = tieDistance[nearest];
      } else if (best === level && tieBest === tieLevel) break;
      const right = settled[scanned++];
      const held = edgeAt[right];
      left = edgeLeft[held];
      base = level + Math.ceil(edgeWeight[held] * scale * secondScale) - price[right];
      tieBase = tieLevel + edgeTie[held] - tiePrice[right];
      if (precedes(base, tieBase, best, tieBest)) {
        end = right;
        best = base;
        tieBest = tieBase;
      }
    }

    for (let i = 0; i < settledCount; i++) {
      const right = settled[i];
      price[right] += best - distance[right];
      tiePrice[right] += tieBest - tieDistance[right];
    }
    frontier.reset();
    if (end !== NONE) {
      this.augment(end);
      this.raisePrice(edgeRight[this.edgeOf[newcomer]]);
    }
    for (let i = scanned - 1; i >= 0; i--) this.raisePrice(settled[i]);
  }

  /** To where its holder would as soon have its second choice. */
  private raisePrice(right: number): void {
    const { firstEdge, edgeLeft, edgeRight, edgeWeight, edgeTie } = this.graph;
    const { price, tiePrice } = this;
    const { scale, secondScale } = this.grid;
    const held = this.edgeAt[right];
    const first = firstEdge[edgeLeft[held]];
    const last = firstEdge[edgeLeft[held] + 1];
    if (last - first > MOST_RAISED_DEGREE) return;
    let second = 0;
    let tieSecond = 0;
    for (let edge = first; edge < last; edge++) {
      const units = Math.ceil(edgeWeight[edge] * scale * secondScale);
      if (units < second || edgeWeight[edge] === 0) break;
      const profit = units - price[edgeRight[edge]];
      if (profit < second || edge === held) continue;
      const tieProfit = edgeTie[edge] - tiePrice[edgeRight[edge]];
      if (profit === second && tieProfit <= tieSecond) continue;
      second = profit;
      tieSecond = tieProfit;
    }
    if (Math.abs(tieSecond) > LARGEST_RAISED_TIE) return;
    price[right] = Math.ceil(edgeWeight[held] * scale * secondScale) - second;
    tiePrice[right] = edgeTie[held] - tieSecond;
  }

  private augment(end: number): void {
    const { edgeLeft, edgeRight } = this.graph;
    const { edgeAt, edgeOf, via } = this;
    if (edgeAt[end] !== NONE) edgeOf[edgeLeft[edgeAt[end]]] = NONE;
    for (let right = end; right !== NONE; ) {
      const edge = via[right];
      const givenUp = edgeOf[edgeLeft[edge]];
      edgeAt[right] = edge;
      edgeOf[edgeLeft[edge]] = edge;
      right = givenUp === NONE ? NONE : edgeRight[givenUp];
    }
  }
}
