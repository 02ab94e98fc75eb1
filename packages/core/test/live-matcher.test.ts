import { randomStreams } from "@groupmatch/core";
import {
  GrowingGraph,
  HeaviestMatcher,
  indices,
  LiveMatcher,
  membersOf,
  shuffle,
} from "@groupmatch/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryInstance } from "./arbitrary-instance.ts";

const matchingOf = (matcher, graph, added) => ({
  lefts: Array.from(added, (left) => matcher.edgeOfLeft(left)),
  rights: graph.rightNames.map((_, right) => matcher.edgeAtRight(right)),
});

test("it holds the edges that the matcher does, after any groups in any order", () => {
  const sizes = [
    arbitraryInstance({ lefts: 12, rights: 5, groups: 8 }),
    arbitraryInstance({ lefts: 60, rights: 40, groups: 20 }),
  ];
  fc.assert(
    fc.property(fc.oneof(...sizes), fc.nat(), ({ graph, groups }, seed) => {
      const [live, plain] = [LiveMatcher.create(graph), new HeaviestMatcher(graph)];
      const added = [];
      expect(matchingOf(live, graph, added)).toEqual(matchingOf(plain, graph, added));
      for (const group of shuffle(indices(groups.count), randomStreams(seed, "test")(0))) {
        const members = membersOf(groups, group);
        added.push(...members);
        for (const matcher of [live, plain]) matcher.addAll(members, 0, members.length);
        expect(matchingOf(live, graph, added)).toEqual(matchingOf(plain, graph, added));
      }
    }),
    { numRuns: 300 },
  );
});

// Each has far more matched edges than a new kernel has memory for.
test.each([
  ["spread weights", (random) => random.int(1e6)],
  ["tied weights", (random) => random.int(3)],
  ["weights that keep moving the grid", (random, left) => random.uniform() * 1.1 ** left],
])("it follows a graph that grows, with %s", (_, weightOf) => {
  const random = randomStreams(1, "test")(0);
  const rights = indices(200);
  const graph = new GrowingGraph(Array.from(rights, (right) => `r${right}`));
  const [live, plain] = [LiveMatcher.create(graph), new HeaviestMatcher(graph)];
  for (let left = 0; left < 400; left++) {
    const neighbours = shuffle(rights, random).subarray(0, random.int(rights.length + 1));
    graph.openLeft(`l${left}`, neighbours.length);
    for (const right of neighbours) graph.addEdge(right, weightOf(random, left));
    graph.closeLeft();
    for (const matcher of [live, plain]) matcher.addAll([left], 0, 1);
    expect(live.edgeOfLeft(left)).toBe(plain.edgeOfLeft(left));
  }
  expect(matchingOf(live, graph, indices(400))).toEqual(matchingOf(plain, graph, indices(400)));
});
