import type { Edge } from "@groupmatch/core";
import { namedEdge, type PackedGraph } from "@groupmatch/core/internal";

/** A `Step` inside the packages: the lists hold the numbers of edges. */
export interface Outcome {
  readonly skipped: boolean;
  readonly accepted: readonly number[];
  readonly blocked: readonly number[];
}

/** What became of one group. Edges are sorted by left name. */
export interface Step {
  readonly group: string;
  /** Its arrival time, where there is a clock. */
  readonly time?: number;
  readonly skipped: boolean;
  readonly accepted: Edge[];
  readonly blocked: Edge[];
}

export function toStep(graph: PackedGraph, group: string, outcome: Outcome, time?: number): Step {
  const { skipped } = outcome;
  const accepted = outcome.accepted.map((edge) => namedEdge(graph, edge));
  const blocked = outcome.blocked.map((edge) => namedEdge(graph, edge));
  if (time === undefined) return { group, skipped, accepted, blocked };
  return { group, time, skipped, accepted, blocked };
}
