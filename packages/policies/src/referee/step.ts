import { capacityOf, namedEdge, type PackedGraph, type SeatedEdge } from "@groupmatch/core";
import { Stall, type Violation } from "./violation.ts";

/** The packages use this form of a `Step` among themselves. Its lists hold the numbers of edges. */
export interface Outcome {
  readonly skipped: boolean;
  readonly accepted: readonly number[];
  readonly blocked: readonly number[];
  /** With capacities, this maps an edge to the seat that the policy named for it, counted from 0. */
  readonly seats?: Map<number, number>;
  /** This says what a guard did at this step. `released` lists a right vertex, how many of its seats, and so on. */
  readonly guarding?: {
    readonly released: readonly number[];
    readonly due: number;
    readonly overridden: boolean;
  };
  readonly fault?: Violation;
}

/** A step says what became of one group. Its edges are sorted by left name. */
export interface Step {
  /** This names the group. */
  readonly group: string;
  /** The group arrived at this time. It is given only where there is a clock. */
  readonly time?: number;
  /** This is true if the policy only watched the group. */
  readonly skipped: boolean;
  /** These edges were matched, for good. */
  readonly accepted: SeatedEdge[];
  /** The policy wanted these edges too, but their seats were taken. */
  readonly blocked: SeatedEdge[];
  /** Under a guard, this says how many seats of each right vertex were released at this step. */
  readonly released?: Record<string, number>;
  /** Under a guard, this is the weight that has fallen due so far. */
  readonly due?: number;
  /** Under a guard, this is true if the advisor's decision did not stand. */
  readonly overridden?: boolean;
  /** Under a guard in live use, this says what the advisor did wrong. */
  readonly fault?: string;
  /** This is true if the advisor's fault was to take too long. */
  readonly stalled?: boolean;
}

/** Names an edge and its seat. `seat` counts from 0, and the result's from 1. A right vertex with one seat shows none. */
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
  const step =
    time === undefined
      ? { group, skipped, accepted, blocked }
      : { group, time, skipped, accepted, blocked };
  const { guarding, fault } = outcome;
  if (!guarding) return step;
  const seats = new Map<string, number>();
  for (let i = 0; i < guarding.released.length; i += 2) {
    const name = graph.rightNames[guarding.released[i]];
    seats.set(name, (seats.get(name) ?? 0) + guarding.released[i + 1]);
  }
  const where = fault?.place
    ? `${[fault.place.file, fault.place.line].filter(Boolean).join(":")}: `
    : "";
  return {
    ...step,
    ...guarding,
    released: Object.fromEntries(seats),
    ...(fault && {
      fault: `${where}the advisor ${fault.message}`,
      stalled: fault instanceof Stall,
    }),
  };
}
