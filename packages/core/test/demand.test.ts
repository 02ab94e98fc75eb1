import { defineInstance, optimum, outcomeOf, pack, toGraph, withDemand } from "@groupmatch/core";
import { optimumWithoutTies } from "@groupmatch/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";

const right = Array.from({ length: 70 }, (_, i) => `r${i}`);
// Few different weights give long runs of equal ones, whose order rests on the copy's name.
const edges = fc.dictionary(fc.constantFrom(...right), fc.constantFrom(1, 1, 1, 1, 0, 2.5), {
  maxKeys: 70,
  size: "max",
});

test("an outcome is the instance that its copies would be if they were written out", () => {
  fc.assert(
    fc.property(edges, edges, edges, fc.nat(14), fc.nat(), (x, y, z, count, seed) => {
      const groups = { a: { x, "x#1": y }, "a!": { z } };
      const capacity = { r0: 3 };
      const lines = [{ count }, { count: 2, chances: { a: 0.5 } }];
      const kinds = defineInstance({ right, capacity, groups, demand: { lines } });
      const { drawnFrom, ...outcome } = outcomeOf(kinds, seed);
      const copies = outcome.groupNames.map((name) => {
        const [, kind, place] = /^(.*)(#\d+)$/.exec(name);
        const vertices = Object.entries(groups[kind] ?? { "": {} });
        return [name, Object.fromEntries(vertices.map(([left, own]) => [left + place, own]))];
      });
      expect(copies).toHaveLength(count + 2);
      expect(outcome).toEqual(
        pack(defineInstance({ right, capacity, groups: Object.fromEntries(copies) })),
      );
      expect(optimumWithoutTies(outcome.graph)).toBe(optimum(outcome.graph));
      expect(pack(toGraph(drawnFrom)).demand).toEqual({ lines });
    }),
    { numRuns: 40 },
  );
});

test("each kind comes as often as its chance says, and the rest are empty", () => {
  const kinds = defineInstance({
    right: ["r"],
    groups: { a: { x: {} }, b: { y: {} }, c: { z: {} } },
  });
  const lines = [{ count: 20_000, chances: { c: 0.1, b: 0, a: 0.6 } }];
  const { groupNames } = outcomeOf(withDemand(kinds, { lines }));
  const shareOf = (start) => groupNames.filter((name) => name[0] === start).length / 20_000;
  expect(shareOf("b")).toBe(0);
  for (const [start, chance] of Object.entries({ a: 0.6, c: 0.1, "#": 0.3 })) {
    expect(Math.abs(shareOf(start) - chance)).toBeLessThan(0.015);
  }
});
