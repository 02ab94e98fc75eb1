import { definePolicy } from "../define-policy.ts";
import { skipChance } from "./follow.ts";
import { postPrices } from "./post-prices.ts";

/** This is the rule of Korula and Pál, whose guarantee is for single arrivals. The rule for groups is our reading. */
export const sampleAndPrice = definePolicy({
  name: "sample-and-price",
  summary: "Price right vertices by the greedy matching of a sample; take what beats a price",
  parameters: { p: skipChance(1 / 2) },
  needsCount: true,
  start: (setting, { p }) =>
    postPrices(setting.matching("greedy"), setting.random.binomial(setting.groups, p)),
  guarantee: ({ singleArrivals }, { p }) => (singleArrivals && p === 1 / 2 ? 1 / 8 : null),
  guaranteeSummary: "1/8, for single arrivals",
  structure: ({ p }) => ({ kind: "prices", matching: "greedy", skip: { kind: "binomial", p } }),
});
