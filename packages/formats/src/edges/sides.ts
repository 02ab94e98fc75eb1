import { quote, refuse } from "@groupmatch/core";
import { InstanceBuilder } from "@groupmatch/core/internal";
import { isWhole } from "../layout/column-kinds.ts";
import type { Reading } from "../options.ts";
import type { EdgeCollector } from "./edge-collector.ts";

/**
 * Gives the right vertices of an undirected graph, or undefined if it is not bipartite. Each connected piece has its
 * first vertex on the left, unless that puts `leftVertex` on the right: then every piece swaps its sides.
 */
export function rightSideOf(
  pairs: Iterable<readonly [string, string]>,
  leftVertex?: string,
): Set<string> | undefined {
  const neighbours = new Map<string, string[]>();
  for (const [from, to] of pairs) {
    for (const [one, other] of [
      [from, to],
      [to, from],
    ]) {
      if (!neighbours.get(one)?.push(other)) neighbours.set(one, [other]);
    }
  }
  if (leftVertex !== undefined && !neighbours.has(leftVertex)) {
    refuse("bad-option", `no edge has the vertex ${quote(leftVertex)}`, "check options.leftVertex");
  }
  const isOdd = new Map<string, boolean>();
  for (const start of neighbours.keys()) {
    if (isOdd.has(start)) continue;
    isOdd.set(start, false);
    const queue = [start];
    for (const vertex of queue) {
      for (const next of neighbours.get(vertex) ?? []) {
        if (isOdd.get(next) === isOdd.get(vertex)) return undefined;
        if (!isOdd.has(next)) queue.push(next);
        isOdd.set(next, !isOdd.get(vertex));
      }
    }
  }
  const leftIsOdd = leftVertex !== undefined && isOdd.get(leftVertex);
  return new Set([...isOdd.keys()].filter((vertex) => isOdd.get(vertex) !== leftIsOdd));
}

export const refuseOddCycle = (): never =>
  refuse(
    "not-bipartite",
    "the graph has no two sides, as it has a cycle of odd length",
    "join only left to right vertices",
  );

/**
 * Decides whether a table is an undirected graph, which lists an edge either way round, or both ways. Otherwise its
 * two ends are two sides, even where they share names. `otherReading` names the option that insists on two sides. If
 * it is undefined, the table is taken as an undirected graph only when `leftVertex` is given.
 */
export function settleSides(
  edges: EdgeCollector,
  otherReading: string | undefined,
  reading: Reading,
): void {
  const { builder } = edges;
  const { leftVertex, file, notes } = reading;
  const isAsked = leftVertex !== undefined;
  const shared =
    otherReading && builder.rights.names.find((name) => builder.lefts.idOf(name) !== undefined);
  if (!isAsked && !shared) return;

  const all = Array.from({ length: builder.edgeCount }, (_, edge) => builder.edgeAt(edge));
  const listed = all.filter(({ weight }) => weight > 0);
  const rights = rightSideOf(
    listed.map(({ left, right }) => [left, right]),
    leftVertex,
  );
  if (!rights && isAsked) refuseOddCycle();
  if (!rights) return;
  const keyOf = (...parts: unknown[]) => JSON.stringify(parts);
  const keys = new Set(listed.map(({ left, right, weight }) => keyOf(left, right, weight)));
  const isMirrored =
    listed.length > 0 &&
    listed.every(({ left, right, weight }) => keys.has(keyOf(right, left, weight)));
  if (!isAsked && !isMirrored) {
    const sources = new Set(listed.map(({ left }) => left));
    const both = listed.find(({ right }) => sources.has(right))?.right;
    if (both === undefined) return;
    const message = `${quote(both)} is at both ends of edges in ${file}, and can be two vertices or one`;
    const remedy = `for two, give ${otherReading}; for an undirected graph, name a left vertex with options.leftVertex`;
    // Each side commonly has numbers of its own.
    if (!isWhole(both)) refuse("ambiguous-sides", message, remedy);
    notes.push(
      `took ${quote(both)} at the two ends of ${file} as two vertices; options.leftVertex reads an undirected graph`,
    );
    return;
  }
  if (!isAsked) {
    notes.push(
      `${file} lists each edge both ways, so it was read as an undirected graph with ${quote(listed[0].left)} on the left; options.leftVertex or ${otherReading} says otherwise`,
    );
  }

  const sided = new InstanceBuilder(reading.capacity);
  for (const name of new Set([...builder.lefts.names, ...builder.rights.names])) {
    const left = builder.lefts.idOf(name);
    const group = left === undefined ? name : builder.groups.names[builder.groupOfLeft[left]];
    if (rights.has(name)) sided.addRight(name);
    else sided.addLeft(name, group === name ? undefined : group);
  }
  const origins: number[] = [];
  for (const [edge, { left, right, weight }] of all.entries()) {
    const isTurned = rights.has(left);
    if (weight === 0 || (isTurned && isMirrored)) continue;
    const [from, to] = isTurned ? [right, left] : [left, right];
    sided.addEdge(sided.lefts.idOf(from) as number, sided.rights.idOf(to) as number, weight);
    origins.push(edge);
  }
  const { placeOfEdge } = edges;
  edges.builder = sided;
  edges.placeOfEdge = (edge) => placeOfEdge(origins[edge]);
}
