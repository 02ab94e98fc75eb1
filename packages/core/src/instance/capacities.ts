import { InputError } from "../errors/input-error.ts";
import { quote } from "../errors/printable.ts";
import { refuseUnknownRight } from "../errors/unknown-right.ts";
import { capacityOf, edgeCount, type PackedGraph } from "./packed-graph.ts";

/** Capacities by right vertex. One that is not named has 1, and one with 0 is left out with its edges. */
export type Capacities<Right extends string = string> = { readonly [R in Right]?: number };

export function checkCapacity(capacity: unknown, least = 0): number {
  if (Number.isSafeInteger(capacity) && (capacity as number) >= least) return capacity as number;
  const found = typeof capacity === "string" ? `the text ${quote(capacity)}` : String(capacity);
  throw new InputError({
    code: "bad-capacity",
    message: `a capacity must be a whole number of ${least} or more, not ${found}`,
    remedy: "write how many left vertices it can take",
  });
}

/** A capacity for each of `rightNames`. */
export function listCapacities(rightNames: readonly string[], given: Capacities): number[] {
  const known = new Set(rightNames);
  const unknown = Object.keys(given).find((name) => !known.has(name));
  if (unknown !== undefined) refuseUnknownRight(unknown, rightNames);
  return rightNames.map((name) => (Object.hasOwn(given, name) ? checkCapacity(given[name]) : 1));
}

/**
 * Numbers the seats that can ever be held, for tables over seats: those of a right vertex run from
 * `first[right]` up to `first[right + 1]`. Without capacities a seat's number is its vertex's.
 */
export function firstSeats(graph: PackedGraph): Int32Array {
  const rights = graph.rightNames.length;
  // A graph that is refilled keeps its vertices, but not its edges.
  const isFixed = graph.revision === undefined;
  const degrees = new Int32Array(rights).fill(isFixed ? 0 : graph.leftNames.length);
  const counted = graph.capacity && isFixed ? edgeCount(graph) : 0;
  for (let edge = 0; edge < counted; edge++) degrees[graph.edgeRight[edge]]++;
  const first = new Int32Array(rights + 1);
  for (let right = 0; right < rights; right++) {
    first[right + 1] =
      first[right] + Math.min(capacityOf(graph, right), Math.max(1, degrees[right]));
  }
  return first;
}
