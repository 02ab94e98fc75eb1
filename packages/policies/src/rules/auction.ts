import type { SeatedEdge } from "@groupmatch/core";
import { definePolicy } from "../define-policy.ts";
import { fixedSkipGuarantee } from "../guarantees.ts";
import { SKIP, skipCount } from "./follow.ts";

const seatOf = ({ right, seat = 1 }: SeatedEdge): string => `${seat} ${right}`;

/** This is the auction of the paper's section 2.1. A group's whole bundle is sold, even a seat that it leaves unmatched. */
export const auction = definePolicy({
  name: "auction",
  summary: "As kesselheim, but a group wins a bundle and matches inside it as it likes",
  parameters: { skip: SKIP },
  needsCount: true,
  start(setting, { skip }) {
    const skipped = skipCount(setting.groups, skip);
    const seen = setting.matching("heaviest");
    const sold = new Set<string>();
    return (arrival) => {
      seen.add(arrival);
      if (arrival.step <= skipped) return "skip";
      const wanted = seen.edgesOf(arrival);
      const blocked = wanted.filter((edge) => sold.has(seatOf(edge)));
      const bundle = new Map<string, SeatedEdge[]>();
      for (const edge of wanted.filter((each) => !sold.has(seatOf(each)))) {
        sold.add(seatOf(edge));
        if (!bundle.get(edge.right)?.push(edge)) bundle.set(edge.right, [edge]);
      }
      const accepted = arrival
        .heaviestMatching((right) => bundle.get(right)?.length ?? 0)
        .map((edge) => ({ ...edge, seat: bundle.get(edge.right)?.pop()?.seat }));
      return { accepted, blocked };
    };
  },
  guarantee: ({ groups }, { skip }) => fixedSkipGuarantee(groups, skipCount(groups, skip)),
  guaranteeSummary: "F(q, skip) ≥ 1/e",
});
