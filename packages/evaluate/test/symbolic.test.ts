import { defineInstance } from "@groupmatch/core";
import { evaluate, formulaOf } from "@groupmatch/evaluate";
import { builtInPolicies, definePolicy } from "@groupmatch/policies";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryInstance, WEIGHTS } from "../../core/test/arbitrary-instance.ts";
import { secretary } from "./instances.ts";

const valueIn = (text) => text.split("/").reduce((above, below) => above / below);
const at = (polynomial, p) => polynomial.reduce((sum, c, n) => sum + valueIn(c) * p ** n, 0);
const coin = definePolicy({
  name: "coin",
  start:
    ({ random }) =>
    (arrival) =>
      random.chance(0.3) ? "skip" : { accepted: arrival.heaviestMatching(arrival.isFree) },
});

test("a formula has the exact score's value, and no p beats its best", () =>
  fc.assert(
    fc.asyncProperty(
      arbitraryInstance({ weights: [WEIGHTS.whole, WEIGHTS.tied] }),
      async (instance) => {
        const policies = [...builtInPolicies.filter(({ name }) => name !== "ranking"), coin];
        const { results } = await evaluate(instance, policies, { exact: true });
        for (const [i, policy] of policies.entries()) {
          const { fraction, polynomial, best } = formulaOf(instance, policy);
          const value = fraction ? valueIn(fraction) : at(polynomial, policy.structure.skip.p);
          expect(value).toBeCloseTo(results[i].ratio, 10);
          if (!polynomial) continue;
          expect(at(polynomial, best.p)).toBeCloseTo(best.ratio, 10);
          for (let p = 0; p <= 1; p += 0.01)
            expect(at(polynomial, p)).toBeLessThan(best.ratio + 1e-9);
        }
      },
    ),
    { numRuns: 40 },
  ));

test("a weight counts as its decimal, however long", () => {
  expect(formulaOf(secretary([0.1, 0.3]), "greedy")).toEqual({ fraction: "2/3" });
  expect(formulaOf(secretary([0.1, 0.3]), "binomial").polynomial).toEqual(["2/3", "-1/3", "-1/3"]);
  expect(formulaOf(secretary([1e-30, 1]), "kesselheim")).toEqual({
    fraction: `${10n ** 30n + 1n}/${2n * 10n ** 30n}`,
  });
});

test("there is no formula where rounding picks the matching", () => {
  const groups = {
    g: { x: { a: 1e300 } },
    h: { y: { b: 1, c: 2 }, z: { c: 2, b: 1.5 } },
    i: { u: { b: 3 } },
  };
  const instance = defineInstance({ right: ["a", "b", "c"], groups });
  for (const policy of ["binomial", "greedy"])
    expect(formulaOf(instance, policy).noFormula).toMatch(/rounds/);
  expect(formulaOf(secretary([1, 2]), "ranking").noFormula).toMatch(/too many runs/);
});
