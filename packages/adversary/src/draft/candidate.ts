import { edgeCount, type PackedInstance, readingOrder } from "@groupmatch/core";
import { builderOf, NONE } from "@groupmatch/core/internal";

/** An instance that a hunt tries, as plain data. Vertices are numbered in name order. */
export interface Candidate {
  /** Each left vertex's group: any number below the number of left vertices. */
  readonly groupOf: readonly number[];
  /**
   * Where weights vary: row by row, one for each pair of a left and a right vertex. 0 is no edge.
   */
  readonly weights?: readonly number[];
}

/** The instance's weights, in a table with a cell for each pair of the vertices of `among`. */
export function denseWeights({ graph }: PackedInstance, among = graph): number[] {
  const rights = among.rightNames.length;
  const weights = new Array<number>(among.leftNames.length * rights).fill(0);
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    weights[graph.edgeLeft[edge] * rights + graph.edgeRight[edge]] = graph.edgeWeight[edge];
  }
  return weights;
}

/**
 * The instance of a candidate. Changed groups are called g1, g2, …, in the order of their vertices.
 */
export function instanceOf(start: PackedInstance, { groupOf, weights }: Candidate): PackedInstance {
  const { groups, groupNames, leftNames, rightNames } = start;
  const isGiven = groupOf.every((group, left) => group === groups.partOf[left]);
  const names = new Map<number, string>();
  for (const left of readingOrder(leftNames)) {
    if (!names.has(groupOf[left])) {
      names.set(groupOf[left], isGiven ? groupNames[groupOf[left]] : `g${names.size + 1}`);
    }
  }
  const builder = builderOf(start, {
    groupOf: (left) => names.get(groupOf[left]),
    weightOf: weights && (() => undefined),
  });
  for (const [cell, weight] of weights?.entries() ?? []) {
    if (weight > 0) {
      builder.addEdge(Math.floor(cell / rightNames.length), cell % rightNames.length, weight);
    }
  }
  return builder.pack(start.arrivals);
}

/** The right vertex of a left vertex's heaviest edge, or NONE. */
export const favouriteOf = ({ graph }: PackedInstance, left: number): number =>
  graph.firstEdge[left] < graph.firstEdge[left + 1] ? graph.edgeRight[graph.firstEdge[left]] : NONE;
