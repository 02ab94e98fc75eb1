import { hashNames, scramble } from "../random/hash.ts";

/**
 * This is a bipartite graph in typed arrays, in which vertices and edges are indices. Do not write
 * to its arrays.
 */
export interface PackedGraph {
  /** These name the left vertices. */
  readonly leftNames: readonly string[];
  /** These name the right vertices, and are sorted. */
  readonly rightNames: readonly string[];
  /**
   * The edges of left vertex `l` run from `firstEdge[l]` up to `firstEdge[l + 1]`, heaviest first.
   */
  readonly firstEdge: Int32Array;
  /**
   * This gives the left vertex of each edge. Like the other arrays of edges, it may be longer than
   * `edgeCount`.
   */
  readonly edgeLeft: Int32Array;
  /** This gives the right vertex of each edge. */
  readonly edgeRight: Int32Array;
  /** This gives the weight of each edge. */
  readonly edgeWeight: Float64Array;
  /** This gives each edge's tie, a hash of the names of its ends that decides between equal weights. */
  readonly edgeTie: Uint32Array;
  /** This says how many left vertices each right vertex takes. It is undefined if each takes one. */
  readonly capacity?: Float64Array;
  /** Only a graph that can change has a revision. It rises whenever left vertices are taken away. */
  readonly revision?: number;
}

/** This index stands for "no edge" and "no vertex". */
export const NONE = -1;

/** Counts the edges of a packed graph. */
export const edgeCount = (graph: PackedGraph): number => graph.firstEdge[graph.leftNames.length];

/** Says how many left vertices a right vertex takes, by its index. */
export const capacityOf = (graph: PackedGraph, right: number): number =>
  graph.capacity?.[right] ?? 1;

/**
 * Says whether `edge` ranks above `rival` in the one order on edges: by weight, then by the hash of the names, then
 * by the names.
 */
export function beats(graph: PackedGraph, edge: number, rival: number): boolean {
  const { edgeWeight, edgeTie, edgeLeft, edgeRight, leftNames } = graph;
  if (edgeWeight[edge] !== edgeWeight[rival]) return edgeWeight[edge] > edgeWeight[rival];
  if (edgeTie[edge] !== edgeTie[rival]) return edgeTie[edge] > edgeTie[rival];
  if (edgeLeft[edge] === edgeLeft[rival]) return edgeRight[edge] < edgeRight[rival];
  return leftNames[edgeLeft[edge]] < leftNames[edgeLeft[rival]];
}

/** Computes an edge's tie from the 64-bit hashes of its ends' names. Stored results depend on this function. */
export function tieOf(leftHash: Int32Array, rightHashes: Int32Array, right: number): number {
  const inner = scramble(leftHash[0] + Math.imul(rightHashes[2 * right + 1], 3));
  return scramble(scramble(inner ^ rightHashes[2 * right]) + leftHash[1]) >>> 0;
}

export function tieOfNames(left: string, right: string): number {
  return tieOf(hashNames([left]), hashNames([right]), 0);
}

/** Gives the weight of a left vertex's heaviest edge, or 0 if it has no edge. */
export const heaviestOf = ({ firstEdge, edgeWeight }: PackedGraph, left: number): number =>
  firstEdge[left] < firstEdge[left + 1] ? edgeWeight[firstEdge[left]] : 0;
