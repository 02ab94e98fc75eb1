import { beats, type PackedGraph } from "./packed-graph.ts";

/** Up to this many edges, sorting in place is quicker than sorting their numbers. */
const FEW = 24;

/** Puts the edges of one left vertex, from `start` up to `end`, in the order of `beats`. */
export function sortEdges(graph: PackedGraph, start: number, end: number): void {
  if (end - start <= FEW) sortByInsertion(graph, start, end);
  else if (spreadByTie(graph, start, end)) sortByInsertion(graph, start, end);
  else sortMany(graph, start, end);
}

let scratch = new Uint32Array(0);

/**
 * If the edges are already heaviest first, this nearly sorts those of equal weight, and gives true.
 * Their ties are hashes, so each belongs near the place that its share of 2^32 points to.
 */
function spreadByTie(graph: PackedGraph, start: number, end: number): boolean {
  const { edgeRight, edgeWeight, edgeTie } = graph;
  for (let edge = start + 1; edge < end; edge++) {
    if (edgeWeight[edge] > edgeWeight[edge - 1]) return false;
  }
  for (let from = start, to = start; from < end; from = to) {
    while (to < end && edgeWeight[to] === edgeWeight[from]) to++;
    const count = to - from;
    if (count <= FEW) continue;
    // The scratch array holds the ties, then the right vertices, and then where each bucket starts.
    if (scratch.length <= 3 * count) scratch = new Uint32Array(6 * count);
    const bucketOf = (tie: number) => 3 * count - 1 - (((tie >>> 2) * (count / 2 ** 30)) | 0);
    scratch.fill(0, 2 * count, 3 * count + 1);
    for (let i = 0; i < count; i++) {
      scratch[i] = edgeTie[from + i];
      scratch[count + i] = edgeRight[from + i];
      scratch[bucketOf(scratch[i]) + 1]++;
    }
    for (let bucket = 2 * count; bucket < 3 * count; bucket++)
      scratch[bucket + 1] += scratch[bucket];
    for (let i = 0; i < count; i++) {
      const slot = from + scratch[bucketOf(scratch[i])]++;
      edgeTie[slot] = scratch[i];
      edgeRight[slot] = scratch[count + i];
    }
  }
  return true;
}

function sortByInsertion(graph: PackedGraph, start: number, end: number): void {
  const { edgeRight, edgeWeight, edgeTie } = graph;
  for (let next = start + 1; next < end; next++) {
    const right = edgeRight[next];
    const weight = edgeWeight[next];
    const tie = edgeTie[next];
    let slot = next;
    for (; slot > start; slot--) {
      const above = slot - 1;
      if (edgeWeight[above] > weight) break;
      if (edgeWeight[above] === weight) {
        if (edgeTie[above] > tie || (edgeTie[above] === tie && edgeRight[above] < right)) break;
      }
      edgeRight[slot] = edgeRight[above];
      edgeWeight[slot] = edgeWeight[above];
      edgeTie[slot] = edgeTie[above];
    }
    edgeRight[slot] = right;
    edgeWeight[slot] = weight;
    edgeTie[slot] = tie;
  }
}

function sortMany(graph: PackedGraph, start: number, end: number): void {
  const order: number[] = [];
  for (let edge = start; edge < end; edge++) order.push(edge);
  order.sort((a, b) => (beats(graph, a, b) ? -1 : 1));
  for (const column of [graph.edgeRight, graph.edgeWeight, graph.edgeTie]) {
    const unsorted = column.slice(start, end);
    for (let i = 0; i < order.length; i++) column[start + i] = unsorted[order[i] - start];
  }
}
