import { hasUniformOrder, type PackedGraph, randomStreams } from "@groupmatch/core";
import { type NamedGroups, orderLaw } from "@groupmatch/policies/internal";
import { Runs } from "../runs.ts";
import type { LocalGroups } from "./local-groups.ts";
import { type GroupingScorer, type GroupingScoring, nameGroups } from "./scoring.ts";
import { SharedOrder } from "./shared-order.ts";

const STAND_IN_TRIALS = 256;

/**
 * Scores a grouping by having the referee play it: on every order if `trials` is 1, and otherwise on one order for
 * each trial, which all groupings share.
 */
export function byReferee(
  graph: PackedGraph,
  { start, policy, onSampling }: GroupingScoring,
  trials: number,
): GroupingScorer {
  const runs = new Runs({ graph, arrivals: start.arrivals });
  const shared = new SharedOrder(graph.leftNames.length);
  const law = hasUniformOrder(start.arrivals)
    ? undefined
    : orderLaw(start.arrivals, start.groupNames);
  const orders = randomStreams(0, "order");

  function sampled(groups: LocalGroups, named: NamedGroups, opt: number, trialId: number): number {
    const order = shared.order.subarray(0, groups.count);
    if (law) law.draw(order, orders(trialId >>> 0));
    else shared.draw(groups, trialId);
    return runs.shareWon(runs.play(policy, named, order, trialId >>> 0), opt);
  }

  return {
    trials,
    score(groups, _, opt, trialId) {
      const named = nameGroups(start, groups);
      if (trials > 1) return sampled(groups, named, opt, trialId);
      const orders = runs.orderCount(named);
      const exact = runs.listedShare(opt, (visit) => runs.forEach(policy, named, 0, orders, visit));
      if (exact !== null) return exact;
      onSampling?.();
      let share = 0;
      for (let trial = 0; trial < STAND_IN_TRIALS; trial++) {
        share += sampled(groups, named, opt, trial);
      }
      return share / STAND_IN_TRIALS;
    },
  };
}
