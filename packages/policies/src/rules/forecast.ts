import type { Instance, Policy } from "@groupmatch/core";
import { definePolicy } from "../define-policy.ts";
import { groupOfArrival, groupsOfHistory } from "../forecast/past-groups.ts";
import { scenarioFor } from "../forecast/scenario.ts";

/**
 * Makes a policy that expects the groups to come to be like those that it has seen, and like those of `history`,
 * an earlier instance with the same right vertices. It has no guarantee of its own, and `lookahead` usually earns
 * more in less time.
 */
export function forecast(history?: Instance): Policy {
  const pastFor = groupsOfHistory(history);
  return definePolicy({
    name: "forecast",
    summary: "Draw the groups to come from those seen, and match the arriving one beside them",
    decisionWork: 2e4,
    needsCount: true,
    start({ right, groups, random, capacityOf }) {
      const scenario = scenarioFor(right, capacityOf);
      const known = [...pastFor(scenario.rightIndex)];
      return (arrival) => {
        const arriving = groupOfArrival(arrival, scenario.rightIndex);
        known.push(arriving);
        const toCome = Array.from(
          { length: groups - arrival.step },
          () => known[random.int(known.length)],
        );
        return { accepted: scenario.edgesOf(arrival, arriving, toCome) };
      };
    },
  });
}
