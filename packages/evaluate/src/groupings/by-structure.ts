import { type PackedGraph, pickWeighted, randomStreams } from "@groupmatch/core";
import type { Structure } from "@groupmatch/policies";
import { CurveScorer } from "../exact/curve-scorer.ts";
import type { SetMatchings } from "../exact/set-matchings.ts";
import { OrderScorer } from "../sampled/order-scorer.ts";
import { certainSkip, startedChances } from "../sampled/skips.ts";
import { skipChances } from "../skip-chances.ts";
import { remembered } from "./remembered.ts";
import type { GroupingScorer } from "./scoring.ts";
import { SharedOrder } from "./shared-order.ts";

export function overSets(
  graph: PackedGraph,
  structure: Structure,
  matchings?: SetMatchings,
): GroupingScorer {
  const curves = new CurveScorer(graph, structure, matchings);
  const chancesOf = remembered((all, among) => skipChances(structure.skip, all, among));
  return {
    trials: 1,
    score: (local, all, opt) => curves.score(local, opt, chancesOf(all, local.count)),
  };
}

export function onSharedOrders(
  graph: PackedGraph,
  structure: Structure,
  trials: number,
): GroupingScorer {
  const scorer = new OrderScorer(graph);
  const { skip, matching } = structure;
  const shared = new SharedOrder(graph.leftNames.length);
  const startedOf = remembered((all, among) => startedChances(skipChances(skip, all, among)));
  const skips = randomStreams(0, "skip");
  return {
    trials,
    score(groups, all, opt, trialId) {
      const early = shared.draw(groups, trialId, skip.kind === "binomial" ? skip.p : 0);
      if (structure.kind === "follows") {
        const started = startedOf(all, groups.count);
        scorer.follow(matching, groups, shared.order, certainSkip(started));
        return scorer.shareFollowed(started, opt);
      }
      const skipped =
        skip.kind === "binomial"
          ? early
          : pickWeighted([...skipChances(skip, all, groups.count)], skips(trialId >>> 0));
      return scorer.shareAfterSample(structure, groups, shared.order, skipped, "random", opt);
    },
  };
}
