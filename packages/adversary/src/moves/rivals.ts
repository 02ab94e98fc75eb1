import {
  edgeCount,
  membersOf,
  type PackedInstance,
  type Partition,
  type Random,
} from "@groupmatch/core";
import { beats, heaviestOf, indices, NONE, partition } from "@groupmatch/core/internal";
import { splitIntoPieces } from "@groupmatch/evaluate/internal";

/** This tells which left vertices compete in a fixed graph. First groupings and moves are built from it. */
export class Rivals {
  readonly instance: PackedInstance;
  /** This lists the left vertices by the weight of their heaviest edge, heaviest first. */
  readonly byWeight: Int32Array;
  readonly pieceOf: Int32Array;
  /** This lists the edges at each right vertex, best first. */
  private readonly edgesAtRight: Partition;
  private readonly rankOf: Int32Array;

  constructor(instance: PackedInstance) {
    const { graph } = instance;
    const lefts = graph.leftNames.length;
    this.instance = instance;
    this.edgesAtRight = partition(
      graph.edgeRight.subarray(0, edgeCount(graph)),
      graph.rightNames.length,
    );
    for (let right = 0; right < this.edgesAtRight.count; right++) {
      membersOf(this.edgesAtRight, right).sort((a, b) => (beats(graph, a, b) ? -1 : 1));
    }
    this.byWeight = indices(lefts).sort((a, b) => heaviestOf(graph, b) - heaviestOf(graph, a));
    this.rankOf = new Int32Array(lefts);
    for (const [rank, left] of this.byWeight.entries()) this.rankOf[left] = rank;
    this.pieceOf = new Int32Array(lefts).fill(NONE);
    for (const [index, piece] of splitIntoPieces(graph).entries()) {
      for (const left of piece.lefts) this.pieceOf[left] = index;
    }
  }

  /**
   * Draws one of `left`'s right vertices, most often its best. It gives the left vertices with an edge there, the
   * heaviest edge first.
   */
  of(left: number, random: Random, most: number): number[] {
    const { edgeLeft } = this.instance.graph;
    return Array.from(this.edgesBeside(left, random).subarray(0, most), (edge) => edgeLeft[edge]);
  }

  /** Draws a left vertex that shares a neighbour with `left`, or is close to it in weight. */
  near(left: number, random: Random): number {
    const edges = this.edgesBeside(left, random);
    if (edges.length > 1 && random.chance(0.8)) {
      return this.instance.graph.edgeLeft[edges[smallIndex(edges.length, random)]];
    }
    const rank = this.rankOf[left] + (1 + smallIndex(16, random)) * (random.chance(0.5) ? 1 : -1);
    return this.byWeight[Math.max(0, Math.min(this.byWeight.length - 1, rank))];
  }

  private edgesBeside(left: number, random: Random): Int32Array {
    const { firstEdge, edgeRight } = this.instance.graph;
    const degree = firstEdge[left + 1] - firstEdge[left];
    if (degree === 0) return new Int32Array(0);
    return membersOf(this.edgesAtRight, edgeRight[firstEdge[left] + smallIndex(degree, random)]);
  }
}

/** Draws a whole number below `count`, with each order of magnitude as likely as the next. */
const smallIndex = (count: number, random: Random): number =>
  Math.floor((count + 1) ** random.uniform()) - 1;
