import { capacityOf, type PackedGraph } from "@groupmatch/core";
import { firstSeats } from "@groupmatch/core/internal";

/** Names each seat that can be held, in the order of `firstSeats`. `seat` is set if the capacity is above 1. */
export function seatNames(graph: PackedGraph): { right: string; seat?: number }[] {
  const first = firstSeats(graph);
  return graph.rightNames.flatMap((right, r) =>
    capacityOf(graph, r) === 1
      ? [{ right }]
      : Array.from({ length: first[r + 1] - first[r] }, (_, k) => ({ right, seat: k + 1 })),
  );
}
