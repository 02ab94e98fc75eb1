// Work is estimated in rough nanoseconds. The estimates come from sizes alone, never from a clock, so that every
// machine picks the same method and cuts the same jobs.

import { edgeCount, type PackedGraph } from "@groupmatch/core";
import type { Policy, Structure } from "@groupmatch/policies";
import { seatCount } from "./seat-count.ts";

/** Exact scoring counts as quick up to this much work. */
export const QUICK_WORK = 4e8;
/** Up to this much work, a witness is scored exactly, and so are the claims that state its ratio. */
export const WITNESS_WORK = 3e9;
/** Sampling spends this much work on a policy when no number of trials is asked for. */
const SAMPLE_WORK = 1e8;
/** Exact scoring is refused if it takes more work than this. */
export const MOST_WORK = 5e11;
/** A job is cut to take about this much work. */
export const JOB_WORK = 3e7;
/** A user's policy is checked for this long before it is scored. */
export const CHECKING_WORK = 5e7;
/** An audit is exact if that takes no more work than this. */
export const EXACT_AUDIT_WORK = 2e9;
/** A formula is refused if the runs that it needs take more work than this. */
export const MOST_FORMULA_WORK = 6e10;
/** A hunt samples each grouping for this long. */
export const GROUPING_SAMPLE_WORK = 8e6;
/** A hunt scores one order exactly if that takes no more than this. */
export const EXACT_ORDER_WORK = 3e7;
/** Where an exact score of one order takes too long, a hunt samples the policy's choices in it for this long. */
export const ORDER_SAMPLE_WORK = 3e6;
/** A recommendation compares `lookahead` with the best other choice for this long. */
export const CHALLENGE_WORK = 6e8;

/** Setting up even the smallest outcome of a demand takes this much. */
export const OUTCOME_WORK = 5e4;

/** Estimates the work of scoring one order by a declared structure. */
export function orderWork(graph: PackedGraph): number {
  const perLeft = graph.capacity ? 1000 : 100;
  return 200 + 20 * edgeCount(graph) + perLeft * graph.leftNames.length + graph.rightNames.length;
}

/** Refines `orderWork` for a known structure: a greedy matching seldom looks past a vertex's first edges. */
export const structureWork = (graph: PackedGraph, structure: Structure): number =>
  orderWork(graph) / (structure.matching === "greedy" ? 8 : 1);

/** A run counts as so many small decisions: a slow policy is slower still on a large group. */
const decisionsIn = (graph: PackedGraph, groups: number): number => groups + edgeCount(graph) / 20;

/** Estimates the work of one run, in which the referee plays the policy on one order. */
export function runWork(graph: PackedGraph, groups: number, { definition, guard }: Policy): number {
  const { decisionWork } = definition;
  const guarding = guard ? orderWork(graph) + groups * (600 + 10 * graph.rightNames.length) : 0;
  const deciding = decisionWork ? decisionWork * decisionsIn(graph, groups) : 1200 * groups;
  return 3 * orderWork(graph) + deciding + guarding;
}

/** Gives the work that one trial of a policy is charged against the effort of sampling. */
export const trialWork = (graph: PackedGraph, groups: number, { definition }: Policy): number =>
  orderWork(graph) + (definition.decisionWork ?? 0) * decisionsIn(graph, groups);

/** If no number of trials is asked for, all trials together take about this much at most, by `slowTrialWork`. */
export const MOST_UNASKED_WORK = 2.2e10;

/**
 * Estimates the work of one trial of all these policies, as slow as it is on a graph that no longer fits the
 * processor's caches. Policies that follow one kind of matching share its work.
 */
export function slowTrialWork(
  graph: PackedGraph,
  groups: number,
  policies: readonly Policy[],
): number {
  const followed = new Set<string>();
  let work = 0;
  for (const policy of policies) {
    const { structure } = policy;
    if (structure?.kind === "follows" && followed.has(structure.matching)) continue;
    if (structure?.kind === "follows") followed.add(structure.matching);
    work += trialWork(graph, groups, policy) + (structure ? 2000 : 8000) * graph.leftNames.length;
  }
  return work;
}

/** Gives the work to spend on sampling. A policy that says it is slow gets more, so that its interval is of use. */
export const sampleWork = (policies: readonly Policy[]): number =>
  policies.some(({ definition }) => definition.decisionWork) ? 20 * SAMPLE_WORK : SAMPLE_WORK;

/** Estimates the work of scoring a structure exactly, over all sets of `groups` groups. */
export function setsWork(graph: PackedGraph, groups: number, { kind }: Structure): number {
  const seats = seatCount(graph);
  const matching = orderWork(graph) / Math.max(1, groups) + 2 * (graph.leftNames.length + seats);
  const scoring =
    kind === "prices" ? 6 * edgeCount(graph) : seats * (kind === "follows" ? groups + 4 : 8);
  return 2 ** groups * (matching + scoring);
}
