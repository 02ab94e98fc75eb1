import { defineInstance, solve } from "@groupmatch/core";
import { audit, evaluate, sweep } from "@groupmatch/evaluate";
import {
  definePolicy,
  fixedSkipGuarantee,
  forecast,
  guard,
  play,
  Referee,
} from "@groupmatch/policies";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arbitraryInstance, WEIGHTS } from "../../core/test/arbitrary-instance.ts";
import { HOSTILE } from "./hostile-advisors.ts";
import { secretary, steeplyRising } from "./instances.ts";

const small = arbitraryInstance({
  lefts: 4,
  rights: 2,
  groups: 4,
  weights: [WEIGHTS.whole, WEIGHTS.tied, WEIGHTS.wide],
});
const curves = fc
  .array(fc.constantFrom(0, 0.1, 0.35, 0.5, 0.9, 1), { minLength: 4, maxLength: 4 })
  .map((values) => values.sort().reverse());
const facts = (groups) => ({ groups, uniformOrder: true });

describe.each(HOSTILE.map((advisor) => [advisor.name, advisor]))(
  "with the advisor %s",
  (_, advisor) => {
    test("both steps of the proof and the guarantee hold, under any curve", () =>
      fc.assert(
        fc.asyncProperty(small, curves, async (instance, curve) => {
          const policy = guard(advisor, { curve: curve.slice(0, instance.groupNames.length) });
          const [{ claims }] = (await audit(instance, [policy])).results;
          expect(claims.filter((claim) => !claim.holds)).toEqual([]);
        }),
        { numRuns: 25 },
      ));

    test("every run wins what falls due, from the same releases as greedy's", () => {
      fc.assert(
        fc.property(
          arbitraryInstance({ lefts: 20, rights: 6, groups: 8, weights: [WEIGHTS.whole] }),
          fc.nat(),
          (instance, seed) => {
            const [own, greedy] = [advisor, "greedy"].map((policy) =>
              play(instance, guard(policy, { guarantee: 0.3 }), { seed }),
            );
            expect(own.weight).toBeGreaterThanOrEqual(own.steps.at(-1)?.due ?? 0);
            expect(own.steps.map((step) => step.released)).toEqual(
              greedy.steps.map((step) => step.released),
            );
          },
        ),
      );
    });
  },
);

test("the guarantee is met exactly on steeply rising weights, and the audit's claims are tight", async () => {
  const policy = guard("greedy", { curve: [0.9, 0.7, 0.2, 0] });
  const [{ method, claims }] = (await audit(steeplyRising(4), [guard(HOSTILE[0], policy.guard)]))
    .results;
  expect([method, claims.map(({ claim }) => claim)]).toEqual([
    "exact",
    ["held", "due-weight", "ratio"],
  ]);
  for (const { slack } of claims) expect(slack).toBeCloseTo(0, 9);
  const [{ ratio, guarantee }] = (await evaluate(steeplyRising(4), [policy], { exact: true }))
    .results;
  expect([ratio, guarantee]).toEqual([expect.closeTo(0.35, 9), expect.closeTo(0.35, 12)]);
});

test("up to Algorithm 1's best can be had, and what is refused names it", () => {
  for (const q of [1, 2, 3, 4, 5, 8, 11, 37, 100, 1000]) {
    const most = Math.max(...Array.from({ length: q }, (_, skip) => fixedSkipGuarantee(q, skip)));
    expect(guard("greedy", { guarantee: most }).guarantee(facts(q))).toBeCloseTo(most, 12);
    for (const guarantee of [0.25, 0.3, 1 / Math.E]) {
      const kept = guard("greedy", { guarantee }).guarantee(facts(q));
      expect(kept).toBeGreaterThanOrEqual(guarantee);
      if (q > 4) expect(kept).toBeLessThan(guarantee + 1e-6);
    }
    if (q > 1)
      expect(() => guard("greedy", { guarantee: most + 1e-6 }).guarantee(facts(q))).toThrow(
        `the most is ${most.toFixed(9).slice(0, 3)}`,
      );
  }
});

test.each([
  [{ curve: [0.5, 0.6] }, /step 2/],
  [{ guarantee: -1 }, /cannot guarantee/],
  [{}, /either/],
  [{ curve: [0] }, /1 values.*2 groups/],
])("the guard %j is refused", (options, words) => {
  expect(() => play(secretary([1, 2]), guard("greedy", options))).toThrow(words);
});

test("a vast capacity is released by its share", async () => {
  const groups = Object.fromEntries(
    Array.from({ length: 6 }, (_, i) => [`g${i}`, { [`x${i}`]: { a: 9 ** i } }]),
  );
  const instance = defineInstance({ right: ["a"], capacity: { a: 1e9 }, groups });
  expect(
    (await audit(instance, [guard(HOSTILE[0], { guarantee: 0.36 })], { trials: 3000 })).holds,
  ).toBe(true);
});

test("live, an advisor that throws is overridden; in a score it is an error", async () => {
  const policy = guard(definePolicy({ name: "faulty", start: () => () => JSON.parse("no") }), {
    curve: [0, 0],
  });
  const step = new Referee(policy, { right: ["a"], groups: 2 }).arrive({
    group: "g",
    left: { x: { a: 2 } },
  });
  expect(step).toMatchObject({
    accepted: [{ left: "x" }],
    released: { a: 1 },
    overridden: true,
    fault: /SyntaxError/,
  });
  await expect(evaluate(secretary([1, 2]), [policy])).rejects.toThrow(/SyntaxError/);
});

test("a sweep over the guard gives the frontier", async () => {
  const rows = await sweep(steeplyRising(5), "greedy", { name: "guard", values: [0.3, 0.4] });
  expect(rows.map(({ policy, ratio }) => [policy, ratio])).toEqual([
    ["greedy+guard=0.3", expect.closeTo(0.3, 5)],
    ["greedy+guard=0.4", expect.closeTo(0.4, 5)],
  ]);
});

test("forecast keeps a vertex for the bids that its history leads it to expect", () => {
  const order = ["g0", "g1"];
  const history = secretary(Array(50).fill(100));
  const instance = secretary([1, 100]);
  const won = (policy) => [1, 2, 3].map((seed) => play(instance, policy, { order, seed }).weight);
  expect([won(forecast()), won(forecast(history))]).toEqual([
    [1, 1, 1],
    Array(3).fill(solve(instance).opt),
  ]);
  expect(() => play(instance, forecast(defineInstance({ right: ["other"], groups: {} })))).toThrow(
    /none of these right/,
  );
});
