import { capacityOf, randomStreams, shuffle } from "@groupmatch/core";
import { createMatcher, GrowingGraph, indices } from "@groupmatch/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryInstance } from "./arbitrary-instance.ts";
import { matchedEdges } from "./brute-force.ts";
import { certificateFault } from "./certificate.ts";

// Some right vertices keep their holders in a list, and others have enough holders to keep them in heaps.
const crowded = arbitraryInstance({
  lefts: 150,
  rights: 7,
  capacities: [[1], [1, 2, 9, 12, 25, 40], [15, 1e9]],
});
const randomOrder = (graph, random) => shuffle(indices(graph.leftNames.length), random);
const sorted = (matcher) => matchedEdges(matcher).sort((a, b) => a - b);

test("with many seats, prices certify the optimum after every vertex, also after a restore", () => {
  fc.assert(
    fc.property(crowded, fc.nat(), ({ graph }, seed) => {
      const matcher = createMatcher("heaviest", graph);
      const order = randomOrder(graph, randomStreams(seed, "test")(0));
      const half = order.length >> 1;
      matcher.addAll(order, 0, half);
      matcher.save(0);
      matcher.addAll(order, half, order.length);
      const whole = sorted(matcher);
      matcher.restore(0);
      order.subarray(half).reverse();
      for (let count = half + 1; count <= order.length; count++) {
        matcher.addAll(order, count - 1, count);
        expect(certificateFault(matcher, order.subarray(0, count))).toBeUndefined();
      }
      expect(sorted(matcher)).toEqual(whole);
    }),
    { numRuns: 60 },
  );
});

test("under allowances, the matching is optimal at every step and depends on no history", () => {
  fc.assert(
    fc.property(crowded, fc.nat(), ({ graph }, seed) => {
      const [stepwise, atOnce] = [0, 1].map(() => createMatcher("allowed", graph));
      for (const round of [0, 1]) {
        const random = randomStreams(seed, "test")(round);
        const order = randomOrder(graph, random);
        const allowed = graph.rightNames.map(() => 0);
        const seatsAt = (right) => Math.min(allowed[right], capacityOf(graph, right));
        stepwise.clear();
        for (let count = 1; count <= order.length; count++) {
          stepwise.addAll(order, count - 1, count);
          while (random.chance(0.3)) {
            const right = random.int(allowed.length);
            allowed[right] += random.chance(0.05) ? 9 : 1;
            stepwise.allow(right, allowed[right]);
          }
          expect(certificateFault(stepwise, order.subarray(0, count), seatsAt)).toBeUndefined();
        }
        atOnce.clear();
        for (const [right, seats] of allowed.entries()) atOnce.allow(right, seats);
        atOnce.addWholeGraph();
        expect(sorted(stepwise)).toEqual(sorted(atOnce));
      }
    }),
    { numRuns: 80 },
  );
});

test("allowances outlast a graph that grows and weights that outgrow the grid", () => {
  const graph = new GrowingGraph(["a", "b", "c"], [200, 30, 1]);
  const matcher = createMatcher("allowed", graph);
  const random = randomStreams(1, "test")(0);
  for (let left = 0; left < 400; left++) {
    graph.openLeft(`l${left}`, 3);
    for (const right of [0, 1, 2]) graph.addEdge(right, random.uniform() * 1.02 ** left);
    graph.closeLeft();
    const seatsAt = (right) => Math.floor((graph.capacity[right] * left) / 399);
    for (const right of [0, 1, 2]) matcher.allow(right, seatsAt(right));
    matcher.addAll([left], 0, 1);
    expect(certificateFault(matcher, indices(left + 1), seatsAt)).toBeUndefined();
  }
  expect(matchedEdges(matcher)).toHaveLength(231);
});
