import { edgeCount, type PackedInstance } from "@groupmatch/core";

/** A shape holds the measures of an instance that a policy's flaw is likely to depend on. */
export interface Shape {
  /** This counts its groups. */
  readonly groups: number;
  /** This is the size of its largest group. */
  readonly groupSize: number;
  /** This counts its left vertices. */
  readonly leftVertices: number;
  /** This counts its right vertices. */
  readonly rightVertices: number;
  /** This counts its edges. */
  readonly edges: number;
  /** No left vertex has more edges than this. */
  readonly degree: number;
  /** This is its largest capacity. */
  readonly capacity: number;
  /** This is the weight of its heaviest edge. */
  readonly weight: number;
  /** This is the heaviest weight over the lightest positive one. */
  readonly spread: number;
}

export function shapeOf({ graph, groups }: PackedInstance): Shape {
  const edges = edgeCount(graph);
  const weights = graph.edgeWeight.subarray(0, edges);
  const weight = weights.reduce((most, each) => Math.max(most, each), 0);
  const lightest = weights.reduce((least, each) => Math.min(least, each || least), weight);
  return {
    groups: groups.count,
    groupSize: longestSpan(groups.first, groups.count),
    leftVertices: graph.leftNames.length,
    rightVertices: graph.rightNames.length,
    edges,
    degree: longestSpan(graph.firstEdge, graph.leftNames.length),
    capacity: graph.capacity?.reduce((most, each) => Math.max(most, each), 1) ?? 1,
    weight,
    spread: weight === 0 ? 1 : Math.min(Number.MAX_VALUE, weight / lightest),
  };
}

/** Gives a size such that a policy that solves anew at each step, by a plain method, takes time like its cube. */
export const sizeOf = ({ leftVertices, rightVertices, capacity, groups }: Shape): number =>
  (leftVertices + rightVertices * Math.min(capacity, leftVertices)) * Math.cbrt(groups);

/** Counts the vertices and edges of an instance together. */
export const partsOf = ({ leftVertices, rightVertices, edges }: Shape): number =>
  leftVertices + rightVertices + edges;

function longestSpan(starts: Int32Array, count: number): number {
  let longest = 0;
  for (let i = 0; i < count; i++) longest = Math.max(longest, starts[i + 1] - starts[i]);
  return longest;
}
