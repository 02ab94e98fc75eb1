import {
  capacityOf,
  defineInstance,
  edgeCount,
  pack,
  randomStreams,
  shuffle,
  solve,
  toGraph,
} from "@groupmatch/core";
import {
  beats,
  createMatcher,
  firstSeats,
  InstanceBuilder,
  indices,
} from "@groupmatch/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryInstance, WEIGHTS } from "./arbitrary-instance.ts";
import { matchedEdges } from "./brute-force.ts";

const roomy = (weights) =>
  arbitraryInstance({ lefts: 40, rights: 5, weights, capacities: [[1, 2, 3, 7, 1e9]] });

/** Builds the same graph with a separate right vertex for each seat. */
function copiedOut({ graph }) {
  const builder = new InstanceBuilder();
  const seats = graph.rightNames.map((name, right) =>
    Array.from(indices(Math.min(capacityOf(graph, right), 40)), (k) =>
      builder.addRight(`${name} ${k}`),
    ),
  );
  for (const name of graph.leftNames) builder.addLeft(name);
  for (const edge of indices(edgeCount(graph))) {
    for (const seat of seats[graph.edgeRight[edge]])
      builder.addEdge(graph.edgeLeft[edge], seat, graph.edgeWeight[edge]);
  }
  return builder.pack();
}

test("the optimum is that of the instance with its seats copied out", () => {
  fc.assert(
    fc.property(roomy([WEIGHTS.whole, WEIGHTS.tied]), (instance) => {
      expect(solve(instance).opt).toBe(solve(copiedOut(instance)).opt);
    }),
  );
});

test.each(["heaviest", "greedy"])(
  "seat k holds the k-th heaviest edge of the %s matching, in any order of arrival",
  (kind) => {
    fc.assert(
      fc.property(roomy(), fc.nat(), ({ graph }, seed) => {
        const [first, second] = [0, 1].map((round) => {
          const matcher = createMatcher(kind, graph);
          const order = shuffle(
            indices(graph.leftNames.length),
            randomStreams(seed, "test")(round),
          );
          for (let i = 0; i < order.length; i++) {
            matcher.addAll(order, i, i + 1);
            const edges = matchedEdges(matcher);
            const above = (edge) =>
              edges.filter(
                (other) =>
                  graph.edgeRight[other] === graph.edgeRight[edge] && beats(graph, other, edge),
              ).length;
            expect(edges.map((edge) => matcher.seatOf(edge))).toEqual(edges.map(above));
            expect(
              edges.filter((edge) => above(edge) >= capacityOf(graph, graph.edgeRight[edge])),
            ).toEqual([]);
          }
          return matcher.bySeat();
        });
        expect(second).toEqual(first);
      }),
    );
  },
);

test("a vast capacity has only as many seats as edges, and survives the graph", () => {
  const graph = defineInstance({
    right: ["a", "b"],
    capacity: { a: 1e15 },
    groups: { g: { x: { a: 1 }, y: { a: 2, b: 1 } } },
  });
  expect(toGraph(graph).getNodeAttribute("right:a", "capacity")).toBe(1e15);
  expect(solve(graph).opt).toBe(3);
  expect(firstSeats(pack(graph).graph).at(-1)).toBe(3);
});

test("a right vertex of capacity 0 is left out with its edges", () => {
  const groups = { g: { x: { a: 9, b: 1 }, y: { a: 2 } } };
  const graph = defineInstance({ right: ["a", "b"], capacity: { a: 0 }, groups });
  expect(pack(graph)).toEqual(
    pack(defineInstance({ right: ["b"], groups: { g: { x: { b: 1 }, y: {} } } })),
  );
});

test.each([
  [{ a: -1 }, /0 or more/],
  [{ a: 1.5 }, /whole/],
  [{ a: "2" }, /the text/],
  [{ b: 2 }, /no right vertex/],
])("the capacities %j are refused", (capacity, words) => {
  expect(() => defineInstance({ right: ["a"], capacity, groups: {} })).toThrow(words);
});
