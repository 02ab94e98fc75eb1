import { compareNames, sum } from "@groupmatch/core/internal";
import { chooseOrder } from "../arrivals/choose-order.ts";
import type { PlayOptions } from "../referee/play.ts";
import { skipCount } from "../rules/follow.ts";
import type { Market } from "./market.ts";

/** A sale says what one bidder won. */
export interface Sale {
  /** This names the bidder. */
  readonly bidder: string;
  /** This is true if the bidder came during the skip. */
  readonly skipped: boolean;
  /** The bidder won these items. */
  readonly bundle: string[];
  /** The bundle is worth this much to the bidder. */
  readonly value: number;
}

/**
 * Runs the online auction. After `skip` bidders (⌊n/e⌋ by default), each wins the unsold items of its bundle in
 * the best allocation among all bidders so far.
 */
export function runAuction(
  market: Market,
  { seed = 1, order: asked, skip }: PlayOptions & { readonly skip?: number } = {},
): { welfare: number; sales: Sale[] } {
  const names = [...market.bidders.keys()].sort(compareNames);
  const order = Array.from(chooseOrder(names, { kind: "uniform" }, seed, asked), (i) => names[i]);
  const skipped = skipCount(order.length, skip);
  const sold = new Set<string>();
  const sales = order.map((bidder, earlier): Sale => {
    if (earlier < skipped) return { bidder, skipped: true, bundle: [], value: 0 };
    const wanted = market.allocate(order.slice(0, earlier + 1)).get(bidder) ?? [];
    const bundle = wanted.filter((item) => !sold.has(item));
    for (const item of bundle) sold.add(item);
    return { bidder, skipped: false, bundle, value: market.bidders.get(bidder)?.(bundle) ?? 0 };
  });
  return { welfare: sum(sales.map((sale) => sale.value)), sales };
}

/** Gives the most total value that any allocation among all bidders has. */
export function bestWelfare(market: Market): number {
  const bundles = market.allocate([...market.bidders.keys()]);
  return sum([...market.bidders].map(([name, valuation]) => valuation(bundles.get(name) ?? [])));
}
