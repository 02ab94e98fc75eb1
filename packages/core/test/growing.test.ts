import { randomStreams, shuffle } from "@groupmatch/core";
import { createMatcher, GrowingGraph, indices } from "@groupmatch/core/internal";
import { describe, expect, test } from "vitest";

const rights = indices(200);
const newGraph = () => new GrowingGraph(Array.from(rights, (right) => `r${right}`));

function addVertex(graph, random, weightOf) {
  const neighbours = shuffle(rights.slice(), random).subarray(0, random.int(rights.length + 1));
  const left = graph.openLeft(`l${graph.leftNames.length}`, neighbours.length);
  for (const right of neighbours) graph.addEdge(right, weightOf(random, left));
  graph.closeLeft();
  return left;
}

const matchingOf = ({ graph, edgeOf, edgeAt }) => ({
  lefts: [...edgeOf.subarray(0, graph.leftNames.length)],
  rights: [...edgeAt],
});

function solvedAfresh(kind, graph) {
  const matcher = createMatcher(kind, graph.toPlain());
  matcher.addAll(indices(graph.leftNames.length).reverse(), 0, graph.leftNames.length);
  return matchingOf(matcher);
}

describe.each(["heaviest", "greedy"])("the %s matcher", (kind) => {
  // In each case the graph outgrows the matcher's memory several times.
  test.each([
    ["spread weights", (random) => random.int(1e6)],
    ["tied weights", (random) => random.int(3)],
    ["weights that keep moving the grid", (random, left) => random.uniform() * 1.1 ** left],
  ])("follows a graph that grows, with %s", (_, weightOf) => {
    const random = randomStreams(1, "test")(0);
    const graph = newGraph();
    const matcher = createMatcher(kind, graph);
    for (let i = 0; i < 400; i++) {
      matcher.addAll([addVertex(graph, random, weightOf)], 0, 1);
      expect(matchingOf(matcher)).toEqual(solvedAfresh(kind, graph));
    }
  });

  test("follows a graph that is refilled", () => {
    const random = randomStreams(2, "test")(0);
    const graph = newGraph();
    const matcher = createMatcher(kind, graph);
    for (let round = 0; round < 50; round++) {
      matcher.clear();
      graph.truncate(0);
      const lefts = indices(random.int(30)).map(() =>
        addVertex(graph, random, () => random.int(16)),
      );
      matcher.save(0);
      matcher.addAll(lefts, 0, lefts.length >> 1);
      matcher.restore(0);
      matcher.addAll(lefts, 0, lefts.length);
      expect(matchingOf(matcher)).toEqual(solvedAfresh(kind, graph));
    }
  });
});
