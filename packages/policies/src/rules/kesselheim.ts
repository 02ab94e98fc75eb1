import { definePolicy } from "../define-policy.ts";
import { fixedSkipGuarantee } from "../guarantees.ts";
import { fixedSkip, follow, SKIP, skipCount } from "./follow.ts";

/** This is Algorithm 1 of the paper, and Theorem 1 gives its guarantee. */
export const kesselheim = definePolicy({
  name: "kesselheim",
  summary: "Skip a fixed number of groups, then follow the heaviest matching of all seen",
  parameters: { skip: SKIP },
  needsCount: true,
  start(setting, { skip }) {
    const skipped = skipCount(setting.groups, skip);
    return follow(setting.matching("heaviest"), ({ step }) => step <= skipped);
  },
  guarantee: ({ groups }, { skip }) => fixedSkipGuarantee(groups, skipCount(groups, skip)),
  guaranteeSummary: "F(q, skip) ≥ 1/e",
  structure: ({ skip }) => ({ kind: "follows", matching: "heaviest", skip: fixedSkip(skip) }),
});
