import { namedEdge } from "@groupmatch/core";
import { beats, GrowingGraph, tieOfNames } from "@groupmatch/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { NameTable } from "../src/instance/name-table.ts";
import { AWKWARD_NAMES, WEIGHTS } from "./arbitrary-instance.ts";

test("a vertex keeps all its edges, best first, at every degree", () => {
  const rights = Array.from({ length: 40 }, (_, right) => `r${right}`);
  const rows = fc
    .constantFrom(...Object.values(WEIGHTS))
    .chain((weight) => fc.array(fc.array(weight, { maxLength: rights.length, size: "max" })));
  fc.assert(
    fc.property(rows, (weightsByLeft) => {
      const graph = new GrowingGraph(rights);
      for (const [left, weights] of weightsByLeft.entries()) {
        graph.openLeft(`l${left}`, weights.length);
        for (const [right, weight] of weights.entries()) graph.addEdge(right, weight);
        graph.closeLeft();
      }
      for (const [left, weights] of weightsByLeft.entries()) {
        const edges = weights.map((_, index) => graph.firstEdge[left] + index);
        expect(edges.slice(1).filter((edge) => !beats(graph, edge - 1, edge))).toEqual([]);
        edges.sort((a, b) => graph.edgeRight[a] - graph.edgeRight[b]);
        expect(edges.map((edge) => [namedEdge(graph, edge), graph.edgeTie[edge]])).toEqual(
          weights.map((weight, right) => [
            { left: `l${left}`, right: rights[right], weight },
            tieOfNames(`l${left}`, rights[right]),
          ]),
        );
      }
    }),
  );
});

test("a name table finds the names that it was given, and no others", () => {
  fc.assert(
    fc.property(fc.array(AWKWARD_NAMES, { maxLength: 200, size: "max" }), (names) => {
      const table = new NameTable();
      const ids = new Map();
      for (const name of names) {
        expect(table.idOf(name)).toBe(ids.get(name));
        if (!ids.has(name)) ids.set(name, table.add(name));
      }
      expect([...ids]).toEqual(table.names.map((name, id) => [name, id]));
    }),
  );
});
