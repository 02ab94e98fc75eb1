import { capacityOf, edgeCount, membersOf, type PackedGraph } from "@groupmatch/core";
import { indices, NONE, partition } from "@groupmatch/core/internal";

/** A piece is a part of a graph that no edge leaves, held as a graph of its own. */
export interface Piece {
  readonly graph: PackedGraph;
  /** This gives each of the piece's left vertices its index in the whole graph. */
  readonly lefts: Int32Array;
}

export const wholeAsPiece = (graph: PackedGraph): Piece => ({
  graph,
  lefts: indices(graph.leftNames.length),
});

/** Splits a graph into the parts that its positive edges connect. A vertex without such an edge is in no piece. */
export function splitIntoPieces(graph: PackedGraph): Piece[] {
  const { firstEdge, edgeLeft, edgeRight, edgeWeight } = graph;
  const parent = indices(graph.rightNames.length);
  const rootOf = (start: number): number => {
    let right = start;
    for (; parent[right] !== right; right = parent[right]) parent[right] = parent[parent[right]];
    return right;
  };
  const loose = parent.length;
  const anchors = new Int32Array(graph.leftNames.length).fill(NONE);
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    if (edgeWeight[edge] === 0) continue;
    const left = edgeLeft[edge];
    anchors[left] = edgeRight[firstEdge[left]];
    parent[rootOf(edgeRight[edge])] = rootOf(anchors[left]);
  }
  const rootOfLeft = anchors.map((right) => (right === NONE ? loose : rootOf(right)));
  const lefts = partition(rootOfLeft, loose + 1);
  const rights = partition(indices(loose).map(rootOf), loose);
  const localRight = new Int32Array(loose);
  return [...indices(loose)]
    .filter((root) => lefts.first[root] < lefts.first[root + 1])
    .map((root) => cutOut(graph, membersOf(lefts, root), membersOf(rights, root), localRight));
}

function cutOut(whole: PackedGraph, lefts: Int32Array, rights: Int32Array, local: Int32Array) {
  for (const [index, right] of rights.entries()) local[right] = index;
  const edges: number[] = [];
  const edgeLeft: number[] = [];
  const firstEdge = new Int32Array(lefts.length + 1);
  for (const [index, left] of lefts.entries()) {
    for (let edge = whole.firstEdge[left]; edge < whole.firstEdge[left + 1]; edge++) {
      if (whole.edgeWeight[edge] === 0) break;
      edges.push(edge);
      edgeLeft.push(index);
    }
    firstEdge[index + 1] = edges.length;
  }
  const capacity = Float64Array.from(rights, (right) => capacityOf(whole, right));
  const graph: PackedGraph = {
    leftNames: Array.from(lefts, (left) => whole.leftNames[left]),
    rightNames: Array.from(rights, (right) => whole.rightNames[right]),
    firstEdge,
    edgeLeft: new Int32Array(edgeLeft),
    edgeRight: new Int32Array(edges.map((edge) => local[whole.edgeRight[edge]])),
    edgeWeight: new Float64Array(edges.map((edge) => whole.edgeWeight[edge])),
    edgeTie: new Uint32Array(edges.map((edge) => whole.edgeTie[edge])),
    capacity: capacity.some((seats) => seats > 1) ? capacity : undefined,
  };
  return { graph, lefts };
}
