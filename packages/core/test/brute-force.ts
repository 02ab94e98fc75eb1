import { capacityOf } from "@groupmatch/core";
import { indices, NONE } from "@groupmatch/core/internal";

export const edgesOf = ({ firstEdge }, left) =>
  Array.from(indices(firstEdge[left + 1] - firstEdge[left]), (i) => firstEdge[left] + i);

/** Tries all matchings of `lefts`, and gives the best by `worthOf(edge)`: its total, and each vertex's edge. */
export function bruteForce(graph, lefts, worthOf, zero, taken = []) {
  if (lefts.length === 0) return { total: zero, edges: [] };
  const [left, ...rest] = lefts;
  const without = bruteForce(graph, rest, worthOf, zero, taken);
  let best = { total: without.total, edges: [NONE, ...without.edges] };
  for (const edge of edgesOf(graph, left)) {
    const right = graph.edgeRight[edge];
    const isFull = taken.filter((each) => each === right).length === capacityOf(graph, right);
    if (isFull || graph.edgeWeight[edge] === 0) continue;
    const others = bruteForce(graph, rest, worthOf, zero, [...taken, right]);
    const total = worthOf(edge) + others.total;
    if (total > best.total) best = { total, edges: [edge, ...others.edges] };
  }
  return best;
}

/** Lists a matcher's edges, in the order that their left vertices were added. */
export const matchedEdges = ({ added, addedCount, edgeOf }) =>
  Array.from(added.subarray(0, addedCount), (left) => edgeOf[left]).filter((edge) => edge >= 0);
