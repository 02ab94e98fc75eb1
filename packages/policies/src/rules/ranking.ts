import type { Edge } from "@groupmatch/core";
import { definePolicy } from "../define-policy.ts";

/** This is the rule of Karp, Vazirani and Vazirani, as Aggarwal, Goel, Karande and Mehta extend it to weights. */
export const ranking = definePolicy({
  name: "ranking",
  summary: "Discount each right vertex at random, once; each vertex takes its best free one",
  start({ right, random }) {
    const discounts = new Map(right.map((name) => [name, 1 - Math.exp(random.uniform() - 1)]));
    return (arrival) => {
      const accepted: Edge[] = [];
      const used = new Map<string, number>();
      for (const left of arrival.left) {
        let best: Edge | undefined;
        let bestValue = -1;
        for (const edge of arrival.edgesOf(left)) {
          const discount = discounts.get(edge.right);
          if (discount === undefined || edge.weight * discount <= bestValue) continue;
          const seats = arrival.seatsLeft(edge.right);
          // A right vertex that is full for good is never looked at again.
          if (seats === 0 && arrival.seatsHeld(edge.right) === 0) discounts.delete(edge.right);
          if (seats <= (used.get(edge.right) ?? 0)) continue;
          best = edge;
          bestValue = edge.weight * discount;
        }
        if (best === undefined) continue;
        accepted.push(best);
        used.set(best.right, (used.get(best.right) ?? 0) + 1);
      }
      return { accepted };
    };
  },
  guarantee: ({ vertexWeighted }) => (vertexWeighted ? 1 - 1 / Math.E : null),
  guaranteeSummary: "1−1/e, if each right vertex has one weight",
  anyOrder: true,
});
