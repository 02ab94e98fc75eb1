// Each sort puts the edges of one left vertex, from `start` up to `end`, in the order of `beats`.
import { beats, type PackedGraph } from "./packed-graph.ts";

const FEWEST_RANKED = 5;
/** Above this, comparing every pair costs more than it saves. It is a multiple of four. */
const FEW = 24;
const SCRATCH = {
  weights: new Float64Array(FEW),
  rights: new Int32Array(FEW),
  ranks: new Int32Array(FEW),
};

/**
 * The quick way for a few edges: each goes to the place that the heavier ones leave it, with no
 * branch to mispredict. It leaves `edgeTie` alone. Where weights repeat, or the edges are too few
 * or too many, it does nothing and returns false.
 */
export function sortByRank(graph: PackedGraph, start: number, end: number): boolean {
  const count = end - start;
  if (count < FEWEST_RANKED || count > FEW) return false;
  const { edgeRight, edgeWeight } = graph;
  const { weights, rights, ranks } = SCRATCH;
  for (let i = 0; i < count; i++) {
    weights[i] = edgeWeight[start + i];
    rights[i] = edgeRight[start + i];
  }
  for (let i = 0; i < count; i += 4) rankFour(weights, count, i, ranks);
  let ranksTaken = 0;
  for (let i = 0; i < count; i++) ranksTaken |= 1 << ranks[i];
  if (ranksTaken !== (1 << count) - 1) return false;
  for (let i = 0; i < count; i++) {
    edgeWeight[start + ranks[i]] = weights[i];
    edgeRight[start + ranks[i]] = rights[i];
  }
  return true;
}

/** Counts the weights above each of the four from `at`. Four share the cost of one loop. */
function rankFour(weights: Float64Array, count: number, at: number, ranks: Int32Array): void {
  const a = weights[at];
  const b = weights[at + 1];
  const c = weights[at + 2];
  const d = weights[at + 3];
  let aboveA = 0;
  let aboveB = 0;
  let aboveC = 0;
  let aboveD = 0;
  for (let i = 0; i < count; i++) {
    const weight = weights[i];
    aboveA += +(weight > a);
    aboveB += +(weight > b);
    aboveC += +(weight > c);
    aboveD += +(weight > d);
  }
  ranks[at] = aboveA;
  ranks[at + 1] = aboveB;
  ranks[at + 2] = aboveC;
  ranks[at + 3] = aboveD;
}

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
