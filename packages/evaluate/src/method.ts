import { type ArrivalModel, hasUniformOrder, type PackedGraph } from "@groupmatch/core";
import type { Policy, Structure } from "@groupmatch/policies";
import { logOf, type NamedGroups, seesTimes } from "@groupmatch/policies/internal";
import { MOST_EXACT_GROUPS } from "./exact/curve-scorer.ts";
import { Runs } from "./runs.ts";
import { runWork, setsWork } from "./work.ts";

/** A method says how a policy is scored: exactly over sets of groups or over all runs, or else by sampling. */
export type Method =
  | { readonly kind: "sets"; readonly structure: Structure; readonly work: number }
  | { readonly kind: "runs"; readonly orders: number; readonly work: number }
  /** There is too much of `obstacle` for an exact score. */
  | { readonly kind: "sampled"; readonly obstacle: "groups" | "graph" | "orders" | "choices" };

/** Gives the policy's structure if the order is uniform. Under any other order it cannot give an exact score. */
export const usableStructure = (policy: Policy, arrivals: ArrivalModel): Structure | undefined =>
  hasUniformOrder(arrivals) ? policy.structure : undefined;

/** Gives the structure for scoring a given order. There is none if a log's times take the place of the random skip. */
export const structureByOrder = (policy: Policy, arrivals: ArrivalModel): Structure | undefined =>
  logOf(arrivals) && seesTimes(policy) ? undefined : policy.structure;

const hasOneOrder = (arrivals: ArrivalModel): boolean =>
  arrivals.kind === "orders" && arrivals.orders.length === 1;

/** One pass over the only order gives the exact score of a policy that follows a matching. */
export const followsOneOrder = (policy: Policy, arrivals: ArrivalModel): boolean =>
  hasOneOrder(arrivals) && structureByOrder(policy, arrivals)?.kind === "follows";

/**
 * Chooses an exact method if one takes no more than `mostWork`, and otherwise sampling. A caller that scores the
 * graph in pieces gives its own `workOfSets`, and one that cannot afford to count many random choices gives
 * `mostPaths`.
 */
export function chooseMethod(
  on: NamedGroups & { readonly graph: PackedGraph; readonly arrivals: ArrivalModel },
  policy: Policy,
  mostWork: number,
  more: { workOfSets?(structure: Structure): number; mostPaths?: number } = {},
): Method {
  const { graph, groups, arrivals } = on;
  const structure = usableStructure(policy, arrivals);
  if (structure) {
    if (groups.count > MOST_EXACT_GROUPS) return { kind: "sampled", obstacle: "groups" };
    const work = more.workOfSets?.(structure) ?? setsWork(graph, groups.count, structure);
    return work > mostWork
      ? { kind: "sampled", obstacle: "graph" }
      : { kind: "sets", structure, work };
  }
  const runs = new Runs(on);
  const [orders, each] = [runs.orderCount(on), runWork(graph, groups.count, policy)];
  if (hasOneOrder(arrivals)) {
    // However long a run takes, it is allowed: if it makes no random choice, that one run is the exact score.
    const most = Math.min(more.mostPaths ?? Infinity, Math.max(1, mostWork / each));
    const work = runs.pathCount(policy, on, most) * each;
    return work === Infinity
      ? { kind: "sampled", obstacle: "choices" }
      : { kind: "runs", orders, work };
  }
  if (orders * each > mostWork) return { kind: "sampled", obstacle: "orders" };
  const work = runs.pathCount(policy, on, more.mostPaths) * orders * each;
  if (work === Infinity) return { kind: "sampled", obstacle: "choices" };
  return work > mostWork ? { kind: "sampled", obstacle: "orders" } : { kind: "runs", orders, work };
}
