import { type Arrival, type Instance, type Policy, pack, type Setting } from "@groupmatch/core";
import { definePolicy } from "../define-policy.ts";
import { refuseUnfitHistory } from "../forecast/past-groups.ts";
import { type Futures, futuresOf } from "../informed/futures.ts";
import { verticesOf } from "../referee/told-demand.ts";
import { UnfitInput } from "../referee/violation.ts";

/**
 * This is the policy for ordinary data. It prices each right vertex by what the groups to come would lose
 * without one of its seats. It has no guarantee of its own, and a guard adds one.
 *
 * @param history - This is an earlier instance with the same right vertices. Without a demand, futures are
 * drawn from its groups and from those that have been seen.
 */
export function lookahead(history?: Instance): Policy {
  const earlier = history && pack(history);
  const past = earlier?.groupNames.map((_, group) => verticesOf(earlier, group)) ?? [];
  return definePolicy({
    name: "lookahead",
    summary:
      "Price each seat by what drawn futures would lose without it, and match by weight less price",
    parameters: {
      futures: { kind: "count", about: "K, the futures that are drawn in a round" },
      rounds: {
        kind: "count",
        default: 8,
        about: "F; a round lasts for 1/F of the groups to come",
      },
    },
    decisionWork: 2e5,
    start(setting, { futures: count = usualFutures(setting), rounds }) {
      if (count < 1 || rounds < 1) {
        const remedy = "set futures and rounds to 1 or more";
        throw new UnfitInput({
          code: "bad-parameter",
          message: "lookahead cannot do with 0",
          remedy,
        });
      }
      refuseUnfitHistory(earlier?.rightNames ?? [], setting.right);
      const futures = futuresOf(setting, past);
      const prices = new Map<string, number>();
      let round = { lastStep: 0, mostLearnt: 0 };
      return (arrival) => {
        futures.see(arrival);
        const isOver = arrival.step > round.lastStep || futures.learnt > round.mostLearnt;
        if (isOver && arrival.edges.some(({ right }) => arrival.isFree(right))) {
          const losses = meanLosses(arrival, futures, count);
          for (const [i, right] of setting.right.entries()) prices.set(right, losses[i] ?? 0);
          round = {
            lastStep: arrival.step + Math.floor(futures.toCome / rounds),
            mostLearnt: futures.learnt * (1 + 2 / rounds),
          };
        }
        return {
          accepted: arrival.heaviestMatching(arrival.isFree, (right) => prices.get(right) ?? 0),
        };
      };
    },
  });
}

function meanLosses(arrival: Arrival, futures: Futures, count: number): number[] {
  const means: number[] = [];
  for (let drawn = 0; drawn < count; drawn++) {
    const losses = arrival.lossesIn(futures.draw());
    for (let i = 0; i < losses.length; i++) means[i] = (means[i] ?? 0) + losses[i] / count;
  }
  return means;
}

/**
 * Gives the default number of futures in a round. Futures are cheap where the seats are few, so more of them are
 * drawn there. They differ less where every right vertex has many seats, so fewer are needed there.
 */
function usualFutures({ right, capacityOf }: Setting): number {
  const capacities = right.map((name) => capacityOf(name)).filter((seats) => seats > 0);
  const seats = capacities.reduce((total, capacity) => total + capacity, 0);
  const fewest = capacities.reduce((least, capacity) => Math.min(least, capacity), seats || 1);
  return Math.ceil(Math.min(64, Math.max(16, 2048 / seats)) / Math.sqrt(fewest));
}
