import { capacityOf, namedEdge, type PackedGraph } from "@groupmatch/core/internal";
import type { SeatedEdge } from "../policy.ts";

/** A `Step` inside the packages: the lists hold the numbers of edges. */
export interface Outcome {
  readonly skipped: boolean;
  readonly accepted: readonly number[];
  readonly blocked: readonly number[];
  /** With capacities: the seats, from 0, that the policy named for them. */
  readonly seats?: ReadonlyMap<number, number>;
}

/** What became of one group. Edges are sorted by left name. */
export interface Step {
  readonly group: string;
  /** Its arrival time, where there is a clock. */
  readonly time?: number;
  readonly skipped: boolean;
  readonly accepted: SeatedEdge[];
  readonly blocked: SeatedEdge[];
}

/** `seat` counts from 0, and is left out where there is only one. */
export function seatedEdge(graph: PackedGraph, edge: number, seat: number | undefined): SeatedEdge {
  const named = namedEdge(graph, edge);
  const hasSeats = seat !== undefined && capacityOf(graph, graph.edgeRight[edge]) > 1;
  return hasSeats ? { ...named, seat: seat + 1 } : named;
}

export function toStep(graph: PackedGraph, group: string, outcome: Outcome, time?: number): Step {
  const { skipped } = outcome;
  const accepted = outcome.accepted.map((edge) =>
    seatedEdge(graph, edge, outcome.seats?.get(edge)),
  );
  const blocked = outcome.blocked.map((edge) => seatedEdge(graph, edge, outcome.seats?.get(edge)));
  if (time === undefined) return { group, skipped, accepted, blocked };
  return { group, time, skipped, accepted, blocked };
}
