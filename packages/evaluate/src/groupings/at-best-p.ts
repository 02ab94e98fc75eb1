import type { PackedGraph } from "@groupmatch/core/internal";
import type { Structure } from "@groupmatch/policies";
import { peakOfCurve } from "../best-p.ts";
import { CurveScorer } from "../exact/curve-scorer.ts";
import type { GroupingScorer } from "./scoring.ts";

export function peakOverSets(graph: PackedGraph, structure: Structure): GroupingScorer {
  const curves = new CurveScorer(graph, structure);
  return {
    trials: 1,
    score: (groups, _, opt) =>
      peakOfCurve(curves.wholeCurve(groups, opt).subarray(0, groups.count + 1), 2).ratio,
  };
}

/** The best of several scorers, each on all its trials, since the best of each trial would be too high. */
export const bestOf = (scorers: readonly GroupingScorer[]): GroupingScorer => ({
  trials: 1,
  score(groups, all, opt, trialId) {
    const means = scorers.map(({ trials, score }) => {
      let total = 0;
      for (let trial = 0; trial < trials; trial++)
        total += score(groups, all, opt, (trialId + trial) | 0);
      return total / trials;
    });
    return Math.max(...means);
  },
});
