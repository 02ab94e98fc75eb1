import { definePolicy } from "../define-policy.ts";
import { skipChance } from "./follow.ts";
import { postPrices } from "./post-prices.ts";

export const optimalPrice = definePolicy({
  name: "optimal-price",
  summary: "As sample-and-price, with prices from the sample's heaviest matching",
  parameters: { p: skipChance(1 / 2) },
  needsCount: true,
  start: (setting, { p }) =>
    postPrices(setting.matching("heaviest"), setting.random.binomial(setting.groups, p)),
  structure: ({ p }) => ({ kind: "prices", matching: "heaviest", skip: { kind: "binomial", p } }),
});
