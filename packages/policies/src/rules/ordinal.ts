import { definePolicy } from "../define-policy.ts";
import { fixedSkipGuarantee } from "../guarantees.ts";
import { fixedSkip, follow, SKIP, skipCount } from "./follow.ts";

/** This is the rule of Hoefer and Kodric. It only compares weights, and never adds them. */
export const ordinal = definePolicy({
  name: "ordinal",
  summary: "Skip a fixed number of groups, then follow the greedy matching of all seen",
  parameters: { skip: SKIP },
  needsCount: true,
  start(setting, { skip }) {
    const skipped = skipCount(setting.groups, skip);
    return follow(setting.matching("greedy"), ({ step }) => step <= skipped);
  },
  guarantee: ({ groups }, { skip }) => fixedSkipGuarantee(groups, skipCount(groups, skip)) / 2,
  guaranteeSummary: "F(q, skip) / 2",
  structure: ({ skip }) => ({ kind: "follows", matching: "greedy", skip: fixedSkip(skip) }),
});
