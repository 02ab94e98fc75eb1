import type { PackedGraph } from "@groupmatch/core";
import { firstSeats } from "@groupmatch/core/internal";

/** Counts the seats that can ever be held, which is the width of a table over seats. */
export const seatCount = (graph: PackedGraph): number =>
  graph.capacity ? firstSeats(graph)[graph.rightNames.length] : graph.rightNames.length;
