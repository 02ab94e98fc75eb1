import { defineInstance, fromGraph, pack, solve, withArrivalModel } from "@groupmatch/core";
import fc from "fast-check";
import Graph from "graphology";
import { expect, test } from "vitest";

const isLeft = (key) => key.startsWith("l");

function graphOf(edges, options = {}) {
  const graph = new Graph(options);
  for (const [key, source, target, attributes] of edges) {
    graph.mergeNode(source);
    graph.mergeNode(target);
    graph.addEdgeWithKey(key, source, target, attributes);
  }
  return graph;
}

test("a graph of any type, with edges either way round, gives the instance that was meant", () => {
  const cell = fc.option(
    fc.record({ weight: fc.integer({ min: 1, max: 9 }), isBack: fc.boolean() }),
  );
  const rows = fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 5 });
  const types = fc.constantFrom("directed", "undirected", "mixed");
  fc.assert(
    fc.property(rows, types, fc.boolean(), (matrix, type, multi) => {
      const graph = new Graph({ type, multi });
      const right = ["r0", "r1", "r2"];
      for (const name of right) graph.addNode(name, { seats: name === "r1" ? 2 : undefined });
      const groups = {};
      for (const [i, row] of matrix.entries()) {
        graph.addNode(`l${i}`, { day: i % 2 });
        groups[i % 2] = { ...groups[i % 2], [`l${i}`]: {} };
        for (const [j, edge] of row.entries()) {
          if (!edge) continue;
          const ends = edge.isBack ? [right[j], `l${i}`] : [`l${i}`, right[j]];
          graph.addEdge(...ends, { fare: edge.weight });
          groups[i % 2][`l${i}`][right[j]] = edge.weight;
        }
      }
      const before = graph.export();
      const instance = fromGraph(graph, {
        isLeft,
        weight: "fare",
        group: "day",
        capacity: "seats",
      });
      expect({ ...instance }).toEqual({
        ...pack(defineInstance({ right, groups, capacity: { r1: 2 } })),
      });
      expect(graph.export()).toEqual(before);
    }),
  );
});

test("functions can give each part, and a graph without weights has weights of 1", () => {
  const graph = graphOf([
    ["e", "l1", "r", { km: 3 }],
    ["f", "r", "l2", { km: 5 }],
  ]);
  expect(solve(fromGraph(graph, { isLeft })).opt).toBe(1);
  const options = { weight: (_, { km }) => 2 * km, group: () => "all", capacity: () => 2 };
  const instance = fromGraph(graph, { isLeft, ...options });
  expect(solve(instance).opt).toBe(16);
  expect(instance.groupNames).toEqual(["all"]);
});

test("two opposite arrows of one weight are one edge", () => {
  const graph = graphOf([
    ["there", "l", "r", { weight: 2 }],
    ["back", "r", "l", { weight: 2 }],
  ]);
  expect(solve(fromGraph(graph, { isLeft })).opt).toBe(2);
});

const good = ["e", "l", "r", { weight: 1 }];
test.each([
  [[["e", "l1", "l2", {}]], {}, /are left vertices.*the edge "e"/s],
  [[["e", "r", "r", {}]], {}, /are right vertices.*the edge "e"/s],
  [[good, ["f", "r", "l", { weight: 2 }]], {}, /"e" already joins.*the edge "f"/s],
  [[good, ["f", "l2", "r", {}]], {}, /no attribute "weight".*the edge "f"/s],
  [[["e", "l", "r", { weight: -1 }]], {}, /negative.*the edge "e"/s],
  [[["e", "l", "r", { weight: "7" }]], {}, /the edge "e"/],
  [[good], { capacity: () => 1.5 }, /the node "r"/],
  [[good], { group: () => ({}) }, /not object.*the node "l"/s],
  [[good], { group: "zone" }, /no left vertex has the attribute "zone"/],
  [[good], { capacity: { r: 3 } }, /options\.capacity must be the name of an attribute/],
  [[good], { groups: "zone" }, /no field "groups".*did you mean "group"/s],
  [[good], { weight: "wieght" }, /from "l" to "r".*did you mean "weight"/s],
  [[good], { isLeft: "side" }, /options\.isLeft must be a function/],
])("bad input is named by its key (%#)", (edges, options, cause) => {
  expect(() => fromGraph(graphOf(edges), { isLeft, ...options })).toThrow(cause);
});

test("an arrival model must fit the groups of its instance", () => {
  const instance = fromGraph(graphOf([good]), { isLeft });
  const inOrder = (groups) => ({ kind: "orders", orders: [{ weight: 1, groups }] });
  expect(withArrivalModel(instance, inOrder(["l"])).arrivals).toEqual(inOrder(["l"]));
  expect(() => withArrivalModel(instance, inOrder(["m"]))).toThrow(/"m"/);
});
