import { beats, NONE, type PackedGraph, type Partition } from "@groupmatch/core/internal";

/** The proposals that follow one sample, made group by group, and what they win. */
export class Proposals {
  private readonly graph: PackedGraph;
  private readonly proposedTo: Int32Array;
  private proposedToCount = 0;
  // For each right vertex: how many groups propose to it, and the last one with its best edge.
  private readonly groupCount: Int32Array;
  private readonly lastGroup: Int32Array;
  private readonly lastEdge: Int32Array;
  private readonly firstEdge: Int32Array;
  private readonly earlierShare: Float64Array;
  /** Weights are divided by this, so that no sum overflows. */
  opt = 1;

  constructor(graph: PackedGraph) {
    const rights = graph.rightNames.length;
    this.graph = graph;
    this.proposedTo = new Int32Array(rights);
    this.groupCount = new Int32Array(rights);
    this.lastGroup = new Int32Array(rights);
    this.lastEdge = new Int32Array(rights);
    this.firstEdge = new Int32Array(rights);
    this.earlierShare = new Float64Array(rights);
  }

  propose(group: number, edge: number): void {
    const { graph, groupCount, lastEdge } = this;
    const right = graph.edgeRight[edge];
    if (groupCount[right] === 0) {
      this.proposedTo[this.proposedToCount++] = right;
      this.earlierShare[right] = 0;
      groupCount[right] = 1;
    } else if (this.lastGroup[right] !== group) {
      this.earlierShare[right] += graph.edgeWeight[lastEdge[right]] / this.opt;
      groupCount[right]++;
    } else if (!beats(graph, edge, lastEdge[right])) {
      return;
    }
    this.lastGroup[right] = group;
    lastEdge[right] = edge;
    if (groupCount[right] === 1) this.firstEdge[right] = edge;
  }

  /** Each vertex of the group proposes its heaviest edge that beats the edge in `prices`. */
  proposeAbove(prices: Int32Array, { first, members }: Partition, group: number): void {
    const { graph } = this;
    const { firstEdge, edgeRight, edgeWeight } = graph;
    for (let i = first[group]; i < first[group + 1]; i++) {
      const last = firstEdge[members[i] + 1];
      for (let edge = firstEdge[members[i]]; edge < last && edgeWeight[edge] > 0; edge++) {
        const price = prices[edgeRight[edge]];
        if (price !== NONE && !beats(graph, edge, price)) continue;
        this.propose(group, edge);
        break;
      }
    }
  }

  /** The share of OPT won, if each right vertex goes to a random proposer or to the first. */
  settle(winner: "random" | "first"): number {
    const { edgeWeight } = this.graph;
    let total = 0;
    for (let i = 0; i < this.proposedToCount; i++) {
      const right = this.proposedTo[i];
      if (winner === "first") total += edgeWeight[this.firstEdge[right]] / this.opt;
      else {
        const shares = this.earlierShare[right] + edgeWeight[this.lastEdge[right]] / this.opt;
        total += shares / this.groupCount[right];
      }
      this.groupCount[right] = 0;
    }
    this.proposedToCount = 0;
    return total;
  }
}
