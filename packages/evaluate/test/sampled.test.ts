import { bestRow, evaluate, sweep } from "@groupmatch/evaluate";
import { builtInPolicies, definePolicy, getPolicy } from "@groupmatch/policies";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arbitraryInstance, WEIGHTS } from "../../core/test/arbitrary-instance.ts";
import { secretary, steeplyRising } from "./instances.ts";

const [mixed] = fc.sample(
  arbitraryInstance({ lefts: 9, rights: 4, groups: 5, weights: [WEIGHTS.whole] }).filter(
    ({ groupNames, rightNames }) => groupNames.length === 5 && rightNames.length === 4,
  ),
  { numRuns: 1, seed: 3 },
);
const finite = builtInPolicies.filter((policy) => policy.name !== "ranking");
const score = async (...args) => (await evaluate(...args)).results[0];

describe("sampling", () => {
  test.each([
    { kind: "uniform" },
    { kind: "biased", biases: [{ group: "g1", weight: 9 }] },
    { kind: "mallows", order: ["g4", "g0", "g1", "g3", "g2"], dispersion: 0.3 },
    { kind: "clock", horizon: 5, distribution: { kind: "exponential", rate: 1 } },
  ])("agrees with exact scoring under %j", async (arrivals) => {
    const instance = { ...mixed, arrivals };
    const exact = await evaluate(instance, finite, { exact: true });
    const sampled = await evaluate(instance, finite, { trials: 20_000 });
    for (const [i, { ratio, low, high }] of sampled.results.entries()) {
      expect(Math.abs(ratio - exact.results[i].ratio)).toBeLessThan(high - low);
      expect(high - low).toBeLessThan(0.02);
    }
  });

  test("gives a policy the same score alone as among others", async () => {
    const together = await evaluate(mixed, builtInPolicies, { trials: 300, seed: 5 });
    for (const [i, policy] of builtInPolicies.entries()) {
      const alone = await score(mixed, [policy], { trials: 300, seed: 5 });
      expect(alone).toEqual({ ...together.results[i], versusFirst: undefined });
    }
  });

  test("gives each order the value that the referee's play does", () =>
    fc.assert(
      fc.asyncProperty(
        arbitraryInstance({ lefts: 10, groups: 6 }),
        fc.nat(6),
        async (instance, skip) => {
          const policy = getPolicy(`kesselheim:skip=${skip}`);
          const played = definePolicy({ name: "played", start: policy.start });
          const [fast, plain] = (await evaluate(instance, [policy, played], { trials: 100 }))
            .results;
          expect(fast.ratio).toBeCloseTo(plain.ratio, 12);
        },
      ),
    ));

  test("keeps ranking's guarantee where each right vertex has one weight", async () => {
    const { low, guarantee } = await score(secretary([2, 2, 2]), ["ranking"]);
    expect(low).toBeGreaterThan(guarantee);
  });

  test("stops when it is aborted", async () => {
    const stop = new AbortController();
    const options = { trials: 1e9, signal: stop.signal, onProgress: () => stop.abort() };
    await expect(evaluate(mixed, ["binomial"], options)).rejects.toThrow(/abort/);
  });
});

describe("the 95% interval", () => {
  // Greedy wins the one weight that matters only if it comes first: one order in 40.
  const rare = secretary([1e9, ...Array(39).fill(1)]);

  test.each([
    ["a mixed instance", mixed, "binomial", 30],
    ["a mixed instance", mixed, "sample-and-price", 300],
    ["all or nothing", steeplyRising(6), "kesselheim", 30],
    ["all or nothing", steeplyRising(6), "kesselheim", 1000],
    ["a rare order", rare, "greedy", 30],
    ["a rare order", rare, "kesselheim:skip=0", 400],
    ["two trials", mixed, "greedy", 2],
  ])("covers the ratio of %s", async (_, instance, policy, trials) => {
    const truth =
      instance === rare ? 1 / 40 : (await score(instance, [policy], { exact: true })).ratio;
    let covered = 0;
    for (let seed = 0; seed < 500; seed++) {
      const { low, high } = await score(instance, [policy], { trials, seed });
      if (low <= truth && truth <= high) covered++;
    }
    expect(covered / 500).toBeGreaterThanOrEqual(0.93);
  });

  test.each(["greedy", "kesselheim:skip=1"])(
    "has width when all trials of %s agree",
    async (policy) => {
      const { low, high } = await score(secretary([1]), [policy], { trials: 50 });
      expect(high - low).toBeGreaterThan(0.05);
      expect(high - low).toBeLessThan(0.09);
    },
  );

  test("narrows to the precision that was asked for", async () => {
    const { low, high } = await score(mixed, ["binomial"], { precision: 0.005 });
    expect(high - low).toBeLessThanOrEqual(0.005);
    expect(high - low).toBeGreaterThan(0.004);
  });
});

test("a sweep equals scoring each value, and names the best for a guarantee", async () => {
  const over = { name: "p", values: [0, 0.2, 0.4, 1] };
  for (const options of [{ exact: true }, { trials: 100 }]) {
    const rows = await sweep(mixed, "binomial", over, options);
    for (const row of rows) {
      expect(row).toMatchObject(await score(mixed, [`binomial:p=${row.value}`], options));
    }
    expect(bestRow(rows, 0.36).value).toBe(0.4);
    expect(bestRow(rows, 0.5)).toBeUndefined();
  }
});
