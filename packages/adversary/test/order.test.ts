import { hunt } from "@groupmatch/adversary";
import { evaluate } from "@groupmatch/evaluate";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryInstance, permutations, WEIGHTS } from "../../core/test/arbitrary-instance.ts";
import { randomSingles } from "./instances.ts";

const vary = "order";

test("the worst order is the worst of all, in expectation over the policy's choices", () =>
  fc.assert(
    fc.asyncProperty(
      arbitraryInstance({ weights: [WEIGHTS.whole, WEIGHTS.tied] }),
      fc.constantFrom("greedy", "binomial", "continuous", "auction", "sample-greedy"),
      async (instance, policy) => {
        const ratios = new Map();
        for (const groups of permutations(instance.groupNames)) {
          const arrivals = { kind: "orders", orders: [{ weight: 1, groups }] };
          const { results } = await evaluate({ ...instance, arrivals }, [policy], { exact: true });
          ratios.set(String(groups), results[0].ratio);
        }
        const { ratio, order, proof } = await hunt(instance, policy, { vary });
        expect({ proof, ratio }).toEqual({ proof: "exhaustive", ratio: ratios.get(String(order)) });
        expect(ratio).toBeCloseTo(Math.min(...ratios.values()), 12);
      },
    ),
    { numRuns: 60 },
  ));

test.each(["greedy", "binomial"])("annealing finds the worst order for %s", async (policy) => {
  const instance = randomSingles(8, 4, 2);
  const every = await hunt(instance, policy, { vary });
  const annealed = await hunt(instance, policy, { vary, budget: 12_000 });
  expect(every.evaluations).toBe(40_320);
  expect(annealed).toMatchObject({ strategy: "anneal", proof: "none" });
  expect(annealed.ratio).toBeCloseTo(every.ratio, 12);
});

test("a timed hunt equals the one with its evaluations as the budget", async () => {
  const instance = randomSingles(30, 10, 1);
  const timed = await hunt(instance, "greedy", { vary, time: 0.2 });
  const again = await hunt(instance, "greedy", { vary, budget: timed.evaluations });
  expect(again.order).toEqual(timed.order);
});

test("a policy that must be sampled has no proven worst order", async () => {
  const { proof, method } = await hunt(randomSingles(4, 3, 1), "ranking", { vary });
  expect({ proof, method }).toEqual({ proof: "none", method: "sampled" });
});

test.each([
  [randomSingles(4, 3, 1), { maxSize: 2 }, /options.maxSize does nothing/],
  [randomSingles(4, 3, 1), { strategy: "random" }, /exhaustive or anneal/],
  [randomSingles(30, 3, 1), { strategy: "exhaustive" }, /too many orders/],
  [{ left: 3, right: 3 }, {}, /give a file/],
])("options that do not fit are refused (%#)", async (from, options, words) => {
  await expect(hunt(from, "greedy", { vary, ...options })).rejects.toThrow(words);
});
