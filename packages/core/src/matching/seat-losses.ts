import { capacityOf, NONE } from "../instance/packed-graph.ts";
import type { HeaviestMatcher } from "./heaviest-matcher.ts";

/**
 * Gives each right vertex's loss: what the matching would lose with one seat fewer there. These are the
 * highest prices that support the matching.
 *
 * A right vertex with room loses nothing. A full one loses the cheapest way to move one of its holders
 * on: to drop it, or to give it another seat, whose own holder then moves on. The matcher's prices
 * make every such step cost 0 or more, so one Dijkstra search finds how far each loss lies above its price.
 */
export function seatLosses(matcher: HeaviestMatcher): Float64Array {
  const { graph, edgeOf } = matcher;
  const { firstEdge, edgeLeft, edgeRight, edgeWeight } = graph;
  const [lefts, rights] = [graph.leftNames.length, graph.rightNames.length];
  const prices = new Float64Array(rights);
  const above = new Float64Array(rights);
  for (let right = 0; right < rights; right++) {
    const load = matcher.loadAt(right);
    if (load === 0 || load < capacityOf(graph, right)) continue;
    prices[right] = matcher.priceAsWeight(right);
    above[right] = Infinity;
  }
  const isFull = above.map((value) => Number(value > 0));
  const surplusOf = (edge: number) => edgeWeight[edge] - prices[edgeRight[edge]];

  // Each full right vertex gets a linked list of the holders' edges that lead to it.
  const firstInto = new Int32Array(rights).fill(NONE);
  const nextInto = new Int32Array(firstEdge[lefts]);
  for (let left = 0; left < lefts; left++) {
    const held = edgeOf[left];
    if (held === NONE || !isFull[edgeRight[held]]) continue;
    let bestFree = 0;
    for (let edge = firstEdge[left]; edge < firstEdge[left + 1]; edge++) {
      const right = edgeRight[edge];
      if (!isFull[right]) {
        // The edges that follow are no heavier, so none of them is a better move.
        bestFree = edgeWeight[edge];
        break;
      }
      nextInto[edge] = firstInto[right];
      firstInto[right] = edge;
    }
    const own = edgeRight[held];
    above[own] = Math.min(above[own], Math.max(0, surplusOf(held) - bestFree));
  }

  const waiting = new LowestFirst();
  for (let right = 0; right < rights; right++) {
    if (firstInto[right] !== NONE) waiting.add(right, above[right]);
  }
  for (let right = waiting.take(); right !== NONE; right = waiting.take()) {
    for (let edge = firstInto[right]; edge !== NONE; edge = nextInto[edge]) {
      const held = edgeOf[edgeLeft[edge]];
      const reached = above[right] + Math.max(0, surplusOf(held) - surplusOf(edge));
      if (reached >= above[edgeRight[held]]) continue;
      above[edgeRight[held]] = reached;
      waiting.add(edgeRight[held], reached);
    }
    firstInto[right] = NONE;
  }
  return above.map((value, right) => value + prices[right]);
}

/** This is a binary heap of right vertices. One may be in it more than once. */
class LowestFirst {
  private readonly items: number[] = [];
  private readonly keys: number[] = [];

  add(item: number, key: number): void {
    const { items, keys } = this;
    let at = items.length;
    for (; at > 0 && keys[(at - 1) >> 1] > key; at = (at - 1) >> 1) this.move((at - 1) >> 1, at);
    items[at] = item;
    keys[at] = key;
  }

  /** Removes and gives the right vertex with the lowest key, or NONE once the heap is empty. */
  take(): number {
    const { items, keys } = this;
    if (items.length === 0) return NONE;
    const [lowest, last] = [items[0], items.length - 1];
    let at = 0;
    for (let child = 1; child < last; at = child, child = 2 * at + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[last]) break;
      this.move(child, at);
    }
    this.move(last, at);
    items.pop();
    keys.pop();
    return lowest;
  }

  private move(from: number, to: number): void {
    this.items[to] = this.items[from];
    this.keys[to] = this.keys[from];
  }
}
