import { beats, type PackedGraph } from "./packed-graph.ts";

/** Up to this many edges, sorting in place is quicker than sorting their numbers. */
const FEW = 24;

/** Puts the edges of one left vertex, from `start` up to `end`, in the order of `beats`. */
export function sortEdges(graph: PackedGraph, start: number, end: number): void {
  if (end - start <= FEW) sortByInsertion(graph, start, end);
  else sortMany(graph, start, end);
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
