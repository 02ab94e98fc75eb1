import { definePolicy } from "../define-policy.ts";
import { binomialGuarantee } from "../guarantees.ts";
import { follow, skipChance } from "./follow.ts";

/** This is Algorithm 2 of the paper, and Theorem 6 gives its guarantee. */
export const binomial = definePolicy({
  name: "binomial",
  summary: "Skip Binomial(q, p) groups, then follow the heaviest matching of all seen",
  parameters: { p: skipChance(1 / Math.E) },
  needsCount: true,
  start(setting, { p }) {
    const skipped = setting.random.binomial(setting.groups, p);
    return follow(setting.matching("heaviest"), ({ step }) => step <= skipped);
  },
  guarantee: ({ groups }, { p }) => binomialGuarantee(groups, p),
  guaranteeSummary: "Y(q, p) ≥ 1/e",
  structure: ({ p }) => ({ kind: "follows", matching: "heaviest", skip: { kind: "binomial", p } }),
});
