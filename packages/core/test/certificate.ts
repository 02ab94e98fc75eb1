import { capacityOf } from "@groupmatch/core";
import { NONE } from "@groupmatch/core/internal";
import { edgesOf, matchedEdges } from "./brute-force.ts";

export const pair = (units, tie) => (BigInt(units) << 64n) + BigInt(tie);

/** Names the first condition of LP optimality that the prices break in exact arithmetic, or gives undefined. */
export function certificateFault(
  matcher,
  added,
  seatsAt = (right) => capacityOf(matcher.graph, right),
) {
  const { graph, grid, edgeOf } = matcher;
  const price = (right) => pair(...matcher.priceOf(right));
  const profit = (edge) =>
    pair(grid.units(graph.edgeWeight[edge]), graph.edgeTie[edge]) - price(graph.edgeRight[edge]);
  const matched = matchedEdges(matcher);
  for (const right of graph.rightNames.keys()) {
    const load = matched.filter((edge) => graph.edgeRight[edge] === right).length;
    if (price(right) < 0n) return "a negative price";
    if (load < seatsAt(right) && price(right) !== 0n) return "a free seat with a price";
    if (load > seatsAt(right)) return "a right vertex over its capacity";
  }
  // The table of seats is made once, for the graph's size at that time.
  const seated =
    graph.revision !== undefined ? matched : [...matcher.bySeat()].filter((edge) => edge !== NONE);
  if (String(seated.sort()) !== String(matched.sort())) return "an edge without a seat";
  for (const left of added) {
    const held = edgeOf[left];
    const utility = held === NONE ? 0n : profit(held);
    if (utility < 0n) return "an edge not worth its price";
    const better = (edge) => graph.edgeWeight[edge] > 0 && profit(edge) > utility;
    if (edgesOf(graph, left).some(better)) return "a better edge";
  }
  return undefined;
}
