import { capacityOf, edgeCount, type PackedGraph } from "@groupmatch/core";
import { NONE } from "@groupmatch/core/internal";
import { decimalOf, fraction } from "./fraction.ts";

/** A weight is shifted left by so many bits, which puts it above any sum of the edges' 32-bit ties. */
const TIE_BITS = 64n;

/** This reads a graph's weights as decimals, and scales them to whole numbers. No ratio depends on the scale. */
export class ExactWeights {
  readonly whole: readonly bigint[];
  /** The matcher takes the scaled weights without rounding. */
  readonly fit: boolean;
  /** The matcher also takes the graph's own, unscaled weights without rounding. */
  readonly areSafe: boolean;
  private readonly graph: PackedGraph;

  constructor(graph: PackedGraph) {
    const decimals = Array.from(graph.edgeWeight.subarray(0, edgeCount(graph)), decimalOf);
    const scale = decimals.reduce((common, [, below]) => common * fraction(common, below)[1], 1n);
    this.graph = graph;
    this.whole = decimals.map(([above, below]) => (above * scale) / below);
    this.fit = this.whole.every((weight) => weight < 2n ** 50n);
    this.areSafe = this.fit && (scale & (scale - 1n)) === 0n;
  }

  /**
   * Says whether a matching of these left vertices is the heaviest in exact arithmetic and, with `withTies`, also the
   * one that the tie rule picks. It is if there are prices, 0 at each right vertex with room, at which no left vertex
   * would rather have another edge or none. The loop looks for the least such prices.
   */
  isHeaviest(lefts: Iterable<number>, matched: Iterable<number>, withTies: boolean): boolean {
    const { graph, whole } = this;
    const { firstEdge, edgeLeft, edgeRight, edgeTie } = graph;
    const worthOf = (edge: number) =>
      withTies ? (whole[edge] << TIE_BITS) + BigInt(edgeTie[edge]) : whole[edge];
    const heldBy = new Map<number, number>();
    const loads = new Int32Array(graph.rightNames.length);
    for (const edge of matched) {
      if (edge === NONE) continue;
      heldBy.set(edgeLeft[edge], edge);
      loads[edgeRight[edge]]++;
    }
    const prices = graph.rightNames.map(() => 0n);
    // If prices still rise after a round for each right vertex, some cycle of exchanges would add weight.
    for (let round = 0; round <= prices.length; round++) {
      let hasRisen = false;
      for (const left of lefts) {
        const held = heldBy.get(left);
        const profit = held === undefined ? 0n : worthOf(held) - prices[edgeRight[held]];
        if (profit < 0n) return false;
        for (let edge = firstEdge[left]; edge < firstEdge[left + 1] && whole[edge] > 0n; edge++) {
          const [right, least] = [edgeRight[edge], worthOf(edge) - profit];
          if (least <= prices[right]) continue;
          if (loads[right] < capacityOf(graph, right)) return false;
          prices[right] = least;
          hasRisen = true;
        }
      }
      if (!hasRisen) return true;
    }
    return false;
  }
}
