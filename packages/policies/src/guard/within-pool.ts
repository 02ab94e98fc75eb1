import type { PackedGraph } from "@groupmatch/core";
import { beats } from "@groupmatch/core/internal";
import type { Outcome } from "../referee/step.ts";
import type { TakenSeats } from "../referee/taken-seats.ts";

/**
 * Blocks the advice's edges that have no seat in the pool. They are no fault, since an advisor may keep its own
 * account of what is free.
 */
export function withinPool(advice: Outcome, graph: PackedGraph, taken: TakenSeats): Outcome {
  const wanted = new Map<number, number>();
  const outside = new Set(
    advice.accepted
      .toSorted((a, b) => (beats(graph, a, b) ? -1 : 1))
      .filter((edge) => {
        const right = graph.edgeRight[edge];
        const count = (wanted.get(right) ?? 0) + 1;
        wanted.set(right, count);
        return count > taken.leftAt(right);
      }),
  );
  if (outside.size === 0) return advice;
  const accepted = advice.accepted.filter((edge) => !outside.has(edge));
  return { ...advice, accepted, blocked: [...advice.blocked, ...outside].sort((a, b) => a - b) };
}
