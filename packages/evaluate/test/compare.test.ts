import { defineInstance, randomStreams } from "@groupmatch/core";
import { evaluate } from "@groupmatch/evaluate";
import { definePolicy, getPolicy } from "@groupmatch/policies";
import { expect, test } from "vitest";
import { student95 } from "../src/sampled/student.ts";

const random = randomStreams(3, "test")(0);
const right = ["a", "b", "c"];
const row = () => Object.fromEntries(right.map((name) => [name, 1 + random.int(100)]));
const groups = Object.fromEntries([0, 1, 2, 3, 4].map((g) => [`g${g}`, { [`l${g}`]: row() }]));
const instance = defineInstance({ right, groups });
const undeclared = (name) => definePolicy({ name: "copy", start: getPolicy(name).start });

test.each([
  [1, 12.7062],
  [4, 2.7764],
  [5, 2.5706],
  [10, 2.2281],
  [39, 2.0227],
  [1e6, 1.96],
])("Student's quantile with %d degrees is %d", (degrees, quantile) => {
  expect(student95(degrees)).toBeCloseTo(quantile, 3);
});

test("a policy differs from its own copy by nothing, since both see the same orders", async () => {
  const pair = [undeclared("kesselheim"), "kesselheim"];
  for (const policies of [pair, pair.toReversed()]) {
    const [first, second] = (await evaluate(instance, policies, { trials: 100 })).results;
    expect([first.versusFirst, first.standardError > 0.01]).toEqual([undefined, true]);
    for (const end of Object.values(second.versusFirst)) expect(end).toBeCloseTo(0, 12);
  }
});

test.each([
  ["kesselheim", "ordinal"],
  ["ordinal", "greedy"],
  ["sample-greedy", "binomial"],
])(
  "the interval of %s against %s covers the exact difference, and the error fits",
  async (...pair) => {
    const [a, b] = (await evaluate(instance, pair, { exact: true })).results;
    const difference = b.ratio - a.ratio;
    expect(b.versusFirst).toEqual({ difference, low: difference, high: difference });
    let [covered, squares] = [0, 0];
    for (let seed = 0; seed < 300; seed++) {
      const [first, second] = (await evaluate(instance, pair, { trials: 200, seed })).results;
      const { low, high } = second.versusFirst;
      expect(second.versusFirst.difference).toBeCloseTo(second.ratio - first.ratio, 12);
      covered += Number(low <= difference && difference <= high);
      squares += ((second.ratio - b.ratio) / second.standardError) ** 2;
    }
    expect(covered / 300).toBeGreaterThan(0.9);
    expect(covered / 300).toBeLessThan(0.99);
    expect(Math.abs(squares / 300 - 1)).toBeLessThan(0.25);
  },
);

test("against an exact score, the interval is the sampled one's", async () => {
  const [exact, sampled] = (await evaluate(instance, ["greedy", "ranking"])).results;
  expect([exact.standardError, sampled.method]).toEqual([undefined, "sampled"]);
  expect(sampled.versusFirst.low).toBe(sampled.low - exact.ratio);
  expect(sampled.versusFirst.high).toBe(sampled.high - exact.ratio);
});

test("one trial cannot tell", async () => {
  const [, second] = (await evaluate(instance, ["greedy", "binomial"], { trials: 1 })).results;
  expect(second.versusFirst).toMatchObject({ low: -1, high: 1 });
});
