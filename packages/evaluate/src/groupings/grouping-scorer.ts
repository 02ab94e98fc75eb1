import type { PackedGraph } from "@groupmatch/core";
import { builderOf, indices, partition } from "@groupmatch/core/internal";
import { withInstance } from "@groupmatch/policies/internal";
import { atP, peakOfCurve, SearchForP, skipsByP } from "../best-p.ts";
import { CurveScorer } from "../exact/curve-scorer.ts";
import { TabledMatchings } from "../exact/set-matchings.ts";
import { chooseMethod, usableStructure } from "../method.ts";
import { GROUPING_SAMPLE_WORK, runWork, structureWork } from "../work.ts";
import { byReferee } from "./by-referee.ts";
import { onSharedOrders, overSets } from "./by-structure.ts";
import { type GroupingScorer, type GroupingScoring, nameGroups, type Subject } from "./scoring.ts";
import { STRATA } from "./shared-order.ts";

const trialsFor = (work: number): number =>
  STRATA * Math.max(1, Math.min(16, Math.floor(GROUPING_SAMPLE_WORK / work / STRATA)));

/** A graph is either one of so many fixed pieces, or is refilled for each score and then resembles `typical`. */
type Use = { readonly pieces: number } | { readonly typical: PackedGraph };

/** Chooses the quickest way to score this policy on this graph. */
export function groupingScorer(
  graph: PackedGraph,
  scoring: GroupingScoring,
  use: Use,
): GroupingScorer {
  const { start, policy, mostGroups, mostExactWork } = scoring;
  const typical = "typical" in use ? use.typical : graph;
  const structure = usableStructure(policy, start.arrivals);
  const groups = Math.min(mostGroups, graph.leftNames.length);
  const isExact =
    mostExactWork === Infinity || exactWork(typical, groups, scoring) <= mostExactWork;
  if (policy.playing?.atBestP && structure && isExact && skipsByP(policy)) {
    const curves = new CurveScorer(graph, structure);
    const peakOf = (curve: Float64Array, q: number) =>
      peakOfCurve(curve.subarray(0, q + 1), 2).ratio;
    return {
      trials: 1,
      score: (local, _, opt) => peakOf(curves.wholeCurve(local, opt), local.count),
    };
  }
  if (policy.playing?.atBestP) {
    // One round of the search is all that a candidate can afford.
    const [grid] = new SearchForP().grids(1, 10);
    const scorerAt = (p: number) =>
      groupingScorer(graph, { ...scoring, policy: atP(policy, p) }, use);
    return bestOf(grid.map(scorerAt));
  }
  if (!structure) {
    return byReferee(graph, scoring, isExact ? 1 : trialsFor(runWork(typical, groups, policy)));
  }
  if (!isExact) {
    return onSharedOrders(graph, structure, trialsFor(structureWork(typical, structure)));
  }
  const hasTable = "pieces" in use && TabledMatchings.fits(graph, use.pieces);
  const table = hasTable ? new TabledMatchings(structure.matching, graph) : undefined;
  return overSets(graph, structure, table);
}

/** Takes the best mean of several scorers, each over all its trials. The best of each trial would be too high. */
const bestOf = (scorers: readonly GroupingScorer[]): GroupingScorer => ({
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

/** Estimates the work of one exact score with this many groups, or gives Infinity if none is possible. */
export function exactWork(graph: PackedGraph, groups: number, subject: Subject): number {
  const { start, policy } = subject;
  if (groups > 10 && !usableStructure(policy, start.arrivals)) return Infinity;
  const groupOf = indices(graph.leftNames.length).map((left) => left % groups);
  const named = nameGroups(start, partition(groupOf, groups));
  try {
    const method = chooseMethod({ ...named, graph, arrivals: start.arrivals }, policy, Infinity);
    return method.kind === "sampled" ? Infinity : method.work;
  } catch (error) {
    throw withInstance(error, () => builderOf({ ...start, ...named }).pack(start.arrivals));
  }
}

/**
 * Estimates the work of exactly scoring one of many groupings of `start`. A table of matchings spares the solving,
 * which is over half of that work.
 */
export function groupingWork(groups: number, subject: Subject): number {
  const { graph, arrivals } = subject.start;
  const share = usableStructure(subject.policy, arrivals) && TabledMatchings.fits(graph) ? 0.4 : 1;
  return 300 + share * exactWork(graph, groups, subject);
}
