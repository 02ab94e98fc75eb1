import type { PackedInstance } from "@groupmatch/core";
import { factsOf, type Policy } from "@groupmatch/policies";
import type { Limits } from "./draft/limits.ts";

export const MEETING_SLACK = 2e-6;

/**
 * Whether a ratio has come down to a proven floor. One that is below it shows the floor to be
 * wrong.
 */
export const meets = (ratio: number, floor: number, slack = MEETING_SLACK): boolean =>
  ratio <= floor + slack && ratio >= floor * (1 - 1e-9);

/** The least ratio that is proven for every candidate within the limits; null if some have none. */
export function provenFloor(start: PackedInstance, policy: Policy, limits: Limits): number | null {
  const { leastGroups, mostGroups, variesWeights, weights } = limits;
  if (mostGroups - leastGroups > 200) return null;
  const given = factsOf(start);
  const vertexWeighted = variesWeights ? weights !== "any" : given.vertexWeighted;
  // Larger groups could raise a burst, and any right vertex may get an edge.
  const { capacity = [1] } = start.graph;
  const hasBursts = start.graph.capacity !== undefined && limits.maxSize > 1;
  const bursts = hasBursts
    ? undefined
    : Array.from(new Set(capacity), (seats) => ({ right: "", capacity: seats, burst: 1 }));
  let floor = 1;
  for (let groups = leastGroups; groups <= mostGroups; groups++) {
    const singleArrivals = groups === start.leftNames.length;
    const guarantee = policy.guarantee({
      ...given,
      groups,
      singleArrivals,
      vertexWeighted,
      bursts,
    });
    if (guarantee === null) return null;
    floor = Math.min(floor, guarantee);
  }
  return floor;
}
