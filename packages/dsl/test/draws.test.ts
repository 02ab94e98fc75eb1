import { expect, test } from "vitest";
import { itemsOf } from "./helpers.ts";

const DRAWS = 20_000;
const drawn = (expression, before = "") =>
  itemsOf(`${before}\n[for i in 1..${DRAWS}: ${expression}]`);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

/** Each share must lie within 4.5 standard errors of its chance. */
function expectChances(values, chances) {
  for (const value of new Set([...values, ...Object.keys(chances).map(Number)])) {
    const chance = chances[value] ?? 0;
    const share = mean(values.map((each) => Number(each === value)));
    const slack = 4.5 * Math.sqrt((chance * (1 - chance)) / DRAWS);
    expect(Math.abs(share - chance), `the share of ${value}`).toBeLessThanOrEqual(slack);
  }
}

const DIGITS = "fn digits(w: list<int>): int = 10 * w[1] + w[2]";
const EVEN_PAIRS = { 12: 1 / 6, 13: 1 / 6, 21: 1 / 6, 23: 1 / 6, 31: 1 / 6, 32: 1 / 6 };

test.each([
  ["digits(shuffle([1..3]))", EVEN_PAIRS],
  ["digits(sample([1..3], 2))", EVEN_PAIRS],
  [
    "digits(sample([1..4], 2, weights))",
    { 12: 1 / 15, 14: 1 / 10, 21: 1 / 12, 24: 1 / 4, 41: 1 / 6, 42: 1 / 3 },
  ],
  ["pick(weights)", { 1: 1 / 6, 2: 1 / 3, 4: 1 / 2 }],
  ["binomial(3, 0.25)", { 0: 27 / 64, 1: 27 / 64, 2: 9 / 64, 3: 1 / 64 }],
  ["binomial(5, 0) + 10 * binomial(5, 1) + binomial(0, 0.5) + poisson(0)", { 50: 1 }],
  [
    "min(3, poisson(2))",
    { 0: Math.exp(-2), 1: 2 * Math.exp(-2), 2: 2 * Math.exp(-2), 3: 1 - 5 * Math.exp(-2) },
  ],
])("%s has its law", (expression, chances) => {
  expectChances(drawn(expression, `${DIGITS}\nlet weights = [1, 2, 0, 3]`), chances);
});

test.each([
  ["normal(-5, 3)", -5, 9],
  ["poisson(2000.5)", 2000.5, 2000.5],
  ["binomial(10 ^ 12, 1e-9)", 1000, 1000],
  ["binomial(1000, 0.9)", 900, 90],
])("%s has its mean and its variance", (expression, wantedMean, variance) => {
  const values = drawn(expression);
  expect(Math.abs(mean(values) - wantedMean)).toBeLessThan(4.5 * Math.sqrt(variance / DRAWS));
  expect(mean(values.map((x) => (x - wantedMean) ** 2)) / variance).toBeCloseTo(1, 1);
});

test("a draw by weights that have changed is the draw by a new list of them", () => {
  const picks = (weights) =>
    itemsOf(`var w = [0.1], var picks: list<int> = []
      for i in 1..300 {
        let j = pick(${weights})
        picks = append(picks, j), w[j] = w[j] * 0.7, w = append(w, uniform(0, 1))
      }
      picks`);
  expect(picks("w")).toEqual(picks("[for x in w: x]"));
});
