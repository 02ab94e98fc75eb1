import { defineInstance, pack, readingOrder, solve, toGraph } from "@groupmatch/core";
import { tieOfNames } from "@groupmatch/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { AWKWARD_NAMES, arbitraryInstance } from "./arbitrary-instance.ts";

const office = () =>
  defineInstance({
    right: ["desk", "window"],
    groups: { monday: { ann: { desk: 5, window: 3 }, bob: { desk: 4.5 } } },
  });

test("an instance is a graph that can be inspected and changed", () => {
  const graph = office();
  expect(graph.neighbors("left:ann").sort()).toEqual(["right:desk", "right:window"]);
  graph.addNode("any key", { side: "left", name: "cy" });
  graph.addEdge("right:window", "any key", { weight: 2000 });
  expect(solve(graph).opt).toBe(2005);
  expect(pack(graph).groupNames).toEqual(["cy", "monday"]);
});

test("packing and unpacking lose nothing, whatever the names", () => {
  fc.assert(
    fc.property(arbitraryInstance({ names: AWKWARD_NAMES }), (instance) => {
      expect(pack(toGraph(instance))).toEqual(instance);
    }),
  );
});

test("the packed form does not depend on the order of declaration", () => {
  const reversed = defineInstance({
    right: ["window", "desk"],
    groups: { monday: { bob: { desk: 4.5 }, ann: { window: 3, desk: 5 } } },
  });
  expect(pack(reversed)).toEqual(pack(office()));
});

test.each([
  [{ g: { x: { windw: 1 } } }, /no right vertex "windw".*"x".*did you mean "window"/s],
  [{ g: { x: { window: -1 } } }, /negative/],
  [{ g: { x: { window: Number.NaN } } }, /NaN/],
  [{ g: { x: { window: "1" } } }, /must be a number/],
  [{ g: { x: {} }, h: { x: {} } }, /"x" is declared twice/],
  [{ g: {} }, /"g" is empty/],
])("refuses %j", (groups, message) => {
  expect(() => defineInstance({ right: ["window"], groups })).toThrow(message);
});

test.each([
  [(graph) => graph.addEdge("left:ann", "left:bob", { weight: 1 }), /both ends are left/],
  [(graph) => graph.addNode("stray"), /"stray" is not a vertex/],
  [(graph) => graph.addNode("x", { side: "left", name: "monday" }), /names both a group and/],
  [(graph) => graph.setAttribute("arrivals", { kind: "clock", horizon: 0 }), /horizon must/],
  [
    (graph) => graph.setAttribute("arrivals", { kind: "mallows", order: [], dispersion: 0.5 }),
    /lacks the group "monday"/,
  ],
])("refuses a graph that is no instance: %#", (spoil, message) => {
  const graph = office();
  spoil(graph);
  expect(() => pack(graph)).toThrow(message);
});

test("the tie rule is pinned, since stored results depend on it", () => {
  expect([tieOfNames("a", "b"), tieOfNames("b", "a")]).toMatchInlineSnapshot(`
    [
      297579637,
      3754958539,
    ]
  `);
});

test("ties do not cancel around a cycle of similar names", () => {
  const balances = new Set();
  for (let i = 0; i < 2000; i++) {
    const [x, y] = [`l${i}`, `l${i + 1}`];
    const straight = tieOfNames(x, "r1") + tieOfNames(y, "r2");
    balances.add(straight - tieOfNames(x, "r2") - tieOfNames(y, "r1"));
  }
  expect(balances.size).toBe(2000);
  expect([...balances]).not.toContain(0);
});

test("reading order puts r2 before r10", () => {
  expect(readingOrder(["r10", "r2", "a"])).toEqual([2, 1, 0]);
});

test("defineInstance says which fields it needs", () => {
  expect(() => defineInstance({ right: ["a"], left: {} })).toThrow(
    /needs both `right` and `groups`/,
  );
});
