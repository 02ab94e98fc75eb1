import { type Instance, membersOf, pack, refuse } from "@groupmatch/core";
import { createMatcher, NONE, refuseUnknownRight, sum } from "@groupmatch/core/internal";
import { indexNames } from "../index-names.ts";
import { IndexedGraph } from "../referee/indexed-graph.ts";
import type { Market } from "./market.ts";
import type { Valuation } from "./valuation.ts";

/**
 * Makes a market of an instance, by the reduction in section 2.1 of the paper. The right vertices are the items,
 * and each group is a bidder who values a bundle at its heaviest matching into it.
 */
export function groupMarket(instance: Instance): Market {
  const { graph, groups, groupNames, rightNames } = pack(instance);
  if (graph.capacity) {
    const message = "a market has one of each item, and this instance has capacities";
    refuse("cannot-hold", message, "play the policy auction, which sells seats");
  }
  const indexed = new IndexedGraph(graph);
  const groupIndex = indexNames(groupNames);
  const matcher = createMatcher("heaviest", graph);
  let added = new Set<string>();

  const valuationOf =
    (group: number): Valuation =>
    (items) => {
      const unknown = items.find((item) => indexed.rightOf(item) === NONE);
      if (unknown !== undefined) refuseUnknownRight(unknown, rightNames);
      const bundle = new Set(items);
      const edges = indexed.heaviestMatching(membersOf(groups, group), (right) =>
        Number(bundle.has(rightNames[right])),
      );
      return sum(edges.map((edge) => edge.weight));
    };

  function allocate(bidders: readonly string[]): Map<string, string[]> {
    const present = new Set(bidders);
    // In an auction the set of bidders only grows, so the matcher is cleared only if an earlier bidder is missing.
    if ([...added].some((name) => !present.has(name))) {
      matcher.clear();
      added = new Set();
    }
    const bundles = new Map(bidders.map((name) => [name, [] as string[]]));
    for (const name of present) {
      const group = groupIndex.get(name);
      if (group !== undefined && !added.has(name)) matcher.addGroup(groups, group);
    }
    added = present;
    for (const [right, edge] of matcher.bySeat().entries()) {
      if (edge === NONE) continue;
      bundles.get(groupNames[groups.partOf[graph.edgeLeft[edge]]])?.push(rightNames[right]);
    }
    return bundles;
  }

  const bidders = new Map(groupNames.map((name, group) => [name, valuationOf(group)]));
  return { items: rightNames, bidders, allocate };
}
