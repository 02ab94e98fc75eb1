import type { PackedGraph, Partition } from "@groupmatch/core";
import { beats, firstSeats, NONE } from "@groupmatch/core/internal";

/** This collects the proposals that follow one sample, group by group, and works out what they win. */
export class Proposals {
  private readonly graph: PackedGraph;
  private readonly firstSeat: Int32Array;
  private readonly proposedTo: Int32Array;
  private proposedToCount = 0;
  // These hold, for each seat, how many groups propose to it, and the last of them with its best edge.
  private readonly groupCount: Int32Array;
  private readonly lastGroup: Int32Array;
  private readonly lastEdge: Int32Array;
  private readonly firstEdge: Int32Array;
  private readonly earlierShare: Float64Array;
  /** Weights are divided by this, so that no sum overflows. */
  opt = 1;

  constructor(graph: PackedGraph) {
    this.firstSeat = firstSeats(graph);
    const seats = this.firstSeat[graph.rightNames.length];
    this.graph = graph;
    this.proposedTo = new Int32Array(seats);
    this.groupCount = new Int32Array(seats);
    this.lastGroup = new Int32Array(seats);
    this.lastEdge = new Int32Array(seats);
    this.firstEdge = new Int32Array(seats);
    this.earlierShare = new Float64Array(seats);
  }

  propose(group: number, edge: number, seatAtRight: number): void {
    const { graph, groupCount, lastEdge } = this;
    const seat = this.firstSeat[graph.edgeRight[edge]] + seatAtRight;
    if (groupCount[seat] === 0) {
      this.proposedTo[this.proposedToCount++] = seat;
      this.earlierShare[seat] = 0;
      groupCount[seat] = 1;
    } else if (this.lastGroup[seat] !== group) {
      this.earlierShare[seat] += graph.edgeWeight[lastEdge[seat]] / this.opt;
      groupCount[seat]++;
    } else if (!beats(graph, edge, lastEdge[seat])) {
      return;
    }
    this.lastGroup[seat] = group;
    lastEdge[seat] = edge;
    if (groupCount[seat] === 1) this.firstEdge[seat] = edge;
  }

  /** Each vertex of the group proposes its heaviest edge that beats a seat's edge in `prices`. */
  proposeAbove(prices: Int32Array, { first, members }: Partition, group: number): void {
    const { graph, firstSeat } = this;
    const { firstEdge, edgeRight, edgeWeight } = graph;
    for (let i = first[group]; i < first[group + 1]; i++) {
      const last = firstEdge[members[i] + 1];
      for (let edge = firstEdge[members[i]]; edge < last && edgeWeight[edge] > 0; edge++) {
        const dearest = firstSeat[edgeRight[edge]];
        const end = firstSeat[edgeRight[edge] + 1];
        let low = dearest;
        for (let high = end; low < high; ) {
          const middle = (low + high) >> 1;
          if (prices[middle] === NONE || beats(graph, edge, prices[middle])) high = middle;
          else low = middle + 1;
        }
        if (low === end) continue;
        this.propose(group, edge, low - dearest);
        break;
      }
    }
  }

  /** Gives the share of OPT won if each seat goes to a random proposer or to the first, and clears the proposals. */
  settle(winner: "random" | "first"): number {
    const { edgeWeight } = this.graph;
    let total = 0;
    for (let i = 0; i < this.proposedToCount; i++) {
      const seat = this.proposedTo[i];
      if (winner === "first") total += edgeWeight[this.firstEdge[seat]] / this.opt;
      else {
        const shares = this.earlierShare[seat] + edgeWeight[this.lastEdge[seat]] / this.opt;
        total += shares / this.groupCount[seat];
      }
      this.groupCount[seat] = 0;
    }
    this.proposedToCount = 0;
    return total;
  }
}
