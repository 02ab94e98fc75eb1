import { edgeCount, type PackedInstance, readingOrder } from "@groupmatch/core";
import { builderOf, NONE } from "@groupmatch/core/internal";

/** A candidate is an instance that a hunt tries, as plain data. Its vertices are numbered in name order. */
export interface Candidate {
  /** This holds the group of each left vertex, as any number below the number of left vertices. */
  readonly groupOf: readonly number[];
  /**
   * If weights vary, this table holds them, with a row for each left vertex and a cell in it for each right vertex. A
   * weight of 0 means no edge.
   */
  readonly weights?: readonly number[];
}

/** Gives the instance's weights as a table, with a cell for each pair of a left and a right vertex of `among`. */
export function denseWeights({ graph }: PackedInstance, among = graph): number[] {
  const rights = among.rightNames.length;
  const weights = new Array<number>(among.leftNames.length * rights).fill(0);
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    weights[graph.edgeLeft[edge] * rights + graph.edgeRight[edge]] = graph.edgeWeight[edge];
  }
  return weights;
}

/**
 * Builds a candidate's instance. If the grouping has changed, the groups are called g1, g2, …, in the order of their
 * vertices.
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

/** Gives the right vertex of a left vertex's heaviest edge, or NONE if it has no edge. */
export const favouriteOf = ({ graph }: PackedInstance, left: number): number =>
  graph.firstEdge[left] < graph.firstEdge[left + 1] ? graph.edgeRight[graph.firstEdge[left]] : NONE;
