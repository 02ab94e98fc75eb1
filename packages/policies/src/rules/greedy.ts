import { definePolicy } from "../define-policy.ts";

export const greedy = definePolicy({
  name: "greedy",
  summary: "Give each group its heaviest matching to the free right vertices",
  start: () => (arrival) => ({
    accepted: arrival.heaviestMatching(arrival.isFree),
  }),
});
