import { definePolicy } from "../define-policy.ts";
import { skipChance } from "./follow.ts";

const PROVEN_P = Math.SQRT2 - 1;

/** This follows Kaplan, Naori and Raz, who prove its guarantee for single arrivals. The rule for groups is ours. */
export const sampleGreedy = definePolicy({
  name: "sample-greedy",
  summary: "Propose a group's edges in the greedy matching of a sample plus that group",
  parameters: { p: skipChance(PROVEN_P) },
  needsCount: true,
  start(setting, { p }) {
    const skipped = setting.random.binomial(setting.groups, p);
    const sample = setting.matching("greedy");
    return (arrival) => {
      if (arrival.step > skipped) return arrival.propose(sample.edgesIfAdded(arrival));
      sample.add(arrival);
      return "skip";
    };
  },
  guarantee: ({ singleArrivals }, { p }) =>
    singleArrivals && Math.abs(p - PROVEN_P) < 1e-12 ? 3 - 2 * Math.SQRT2 : null,
  guaranteeSummary: "3−2√2, for single arrivals",
  structure: ({ p }) => ({
    kind: "joins-sample",
    matching: "greedy",
    skip: { kind: "binomial", p },
  }),
});
