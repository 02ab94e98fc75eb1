import { stress } from "@groupmatch/adversary";
import { defineInstance, solve } from "@groupmatch/core";
import { evaluate, findLosingRun } from "@groupmatch/evaluate";
import { definePolicy, play } from "@groupmatch/policies";
import { expect, test } from "vitest";

test("greedy at 0.25 is broken exactly by five round bids, and the lowest ratio stands beside them", {
  tags: "long",
}, async () => {
  const result = await stress("greedy", { atLeast: 0.25, budget: 10 });
  const { instance, ratio, method } = result.simplest;
  expect(instance.groupNames).toHaveLength(5);
  expect(method).toBe("exact");
  expect((await evaluate(instance, ["greedy"])).results[0].ratio).toBe(ratio);
  expect(ratio).toBeLessThan(0.25);
  expect([...instance.graph.edgeWeight].sort((a, b) => a - b)).toEqual([1, 2, 3, 4, 100]);

  expect(result.high).toBeLessThan(0.15);
  expect((await evaluate(result.instance, ["greedy"])).results[0].high).toBeLessThan(0.15);

  const { seed, order, steps, reference } = result.losingRun;
  const [own, theirs] = ["greedy", "kesselheim"].map((it) => play(instance, it, { seed }));
  expect(own.steps.map(({ group }) => group)).toEqual(order);
  expect(steps).toEqual(own.steps.slice(0, 1));
  expect(reference).toEqual({ policy: "kesselheim", step: theirs.steps[0], weight: 100 });
});

test("a claim that holds has no simplest witness and no losing run", async () => {
  const result = await stress("kesselheim", { budget: 2 });
  expect(result).not.toHaveProperty("simplest");
  expect(result).not.toHaveProperty("losingRun");
});

test("a losing run ends at the first step where the policy leaves its reference", () => {
  const bids = [1, 2, 3].map((i) => [`g${i}`, { [`bid${i}`]: { [`r${i}`]: i } }]);
  const instance = defineInstance({ right: ["r1", "r2", "r3"], groups: Object.fromEntries(bids) });
  const blind = definePolicy({
    name: "blind",
    start: () => (arrival) => arrival.propose(arrival.group === "g3" ? [] : arrival.edges),
  });
  const { steps, weight, reference } = findLosingRun(instance, blind, { reference: "greedy" });
  expect(steps).toMatchObject([{ group: "g3", accepted: [] }]);
  expect(reference).toMatchObject({ policy: "greedy", weight: 6, step: { group: "g3" } });
  expect(weight).toBe(3);
  expect(findLosingRun(instance, "greedy", { reference: "greedy" })).toBeUndefined();
});

/** Defines Algorithm 1, but solves only on the vertices within so many steps of the arriving group. */
const nearSighted = (radius) =>
  definePolicy({
    name: "near-sighted",
    decisionWork: 2e5,
    start(setting) {
      const [weightsOf, bidders] = [new Map(), new Map(setting.right.map((it) => [it, []]))];
      return (arrival) => {
        for (const left of arrival.left) {
          const edges = arrival.edgesOf(left);
          weightsOf.set(left, Object.fromEntries(edges.map((it) => [it.right, it.weight])));
          for (const { right } of edges) bidders.get(right).push(left);
        }
        if (arrival.step <= Math.floor(setting.groups / Math.E)) return "skip";
        const rightsOf = (lefts) => new Set(lefts.flatMap((it) => Object.keys(weightsOf.get(it))));
        let near = arrival.left;
        for (let step = 0; step < radius; step++) {
          const others = [...rightsOf(near)].flatMap((right) => bidders.get(right));
          near = [...new Set([...near, ...others])];
        }
        const all = Object.fromEntries(near.map((left) => [left, weightsOf.get(left)]));
        const { matching } = solve(defineInstance({ right: [...rightsOf(near)], groups: { all } }));
        return arrival.propose(matching.filter(({ left }) => arrival.left.includes(left)));
      };
    },
  });

test("a policy that solves only near the arriving group is broken by a longer chain", {
  tags: "long",
}, async () => {
  const { holds, attack } = await stress(nearSighted(8), { atLeast: 0.36, budget: 1, capacity: 1 });
  expect(holds).toBe(false);
  expect(attack).toBe("chains");
});
