import { builderOf, indices, type PackedGraph, partition } from "@groupmatch/core/internal";
import { withInstance } from "@groupmatch/policies/internal";
import { gridOf, seeksBestP, skipsByP } from "../best-p.ts";
import { MOST_EXACT_GROUPS } from "../exact/curve-scorer.ts";
import { TabledMatchings } from "../exact/set-matchings.ts";
import { Runs } from "../runs.ts";
import { runWork, setsWork, structureWork } from "../work.ts";
import { bestOf, peakOverSets } from "./at-best-p.ts";
import { byReferee } from "./by-referee.ts";
import { onSharedOrders, overSets } from "./by-structure.ts";
import {
  type GroupingScorer,
  type GroupingScoring,
  nameGroups,
  type Subject,
  usableStructure,
} from "./scoring.ts";
import { STRATA } from "./shared-order.ts";

const SAMPLING_WORK = 8e6;
const trialsFor = (work: number): number =>
  STRATA * Math.max(1, Math.min(16, Math.floor(SAMPLING_WORK / work / STRATA)));

/** How a graph is used: it is one of so many fixed pieces, or is refilled to be like `typical`. */
type Use = { readonly pieces: number } | { readonly typical: PackedGraph };

/** The quickest way to score this policy on this graph. */
export function groupingScorer(
  graph: PackedGraph,
  scoring: GroupingScoring,
  use: Use,
): GroupingScorer {
  const { policy, mostGroups, mostExactWork } = scoring;
  const typical = "typical" in use ? use.typical : graph;
  const structure = usableStructure(scoring);
  const groups = Math.min(mostGroups, graph.leftNames.length);
  const isExact =
    mostExactWork === Infinity || exactWork(typical, groups, scoring) <= mostExactWork;
  if (seeksBestP(policy)) {
    if (structure && isExact && skipsByP(policy)) return peakOverSets(graph, structure);
    return bestOf(
      gridOf(0, 0.5, 10).map((p) =>
        groupingScorer(graph, { ...scoring, policy: policy.with({ p }) }, use),
      ),
    );
  }
  if (!structure) {
    return byReferee(graph, scoring, isExact ? 1 : trialsFor(runWork(typical, groups, policy)));
  }
  if (!isExact) {
    return onSharedOrders(graph, structure, trialsFor(structureWork(typical, structure)));
  }
  const hasTable = "pieces" in use && TabledMatchings.fits(graph, use.pieces);
  return overSets(
    graph,
    structure,
    hasTable ? new TabledMatchings(structure.matching, graph) : undefined,
  );
}

/** The work of one exact score with this many groups; Infinity if there is none. */
export function exactWork(graph: PackedGraph, groups: number, subject: Subject): number {
  const { start, policy } = subject;
  const structure = usableStructure(subject);
  if (structure) return groups > MOST_EXACT_GROUPS ? Infinity : setsWork(graph, groups, structure);
  if (groups > 10) return Infinity;
  const groupOf = indices(graph.leftNames.length).map((left) => left % groups);
  const named = nameGroups(start, partition(groupOf, groups));
  try {
    return new Runs(graph, start.arrivals).runCount(policy, named) * runWork(graph, groups, policy);
  } catch (error) {
    throw withInstance(error, () => builderOf({ ...start, ...named }).pack(start.arrivals));
  }
}

/** The same for each of many groupings of `start`. A table spares the solving, which is over half. */
export function groupingWork(groups: number, subject: Subject): number {
  const { graph } = subject.start;
  const share = usableStructure(subject) && TabledMatchings.fits(graph) ? 0.4 : 1;
  return 300 + share * exactWork(graph, groups, subject);
}
