import { randomStreams, shuffle } from "@groupmatch/core";
import { indices } from "@groupmatch/core/internal";
import { expect, test } from "vitest";

test("streams are pinned, since printed results depend on them", () => {
  const random = randomStreams(1, "order")(0);
  expect(random.uniform()).toBe(0.1300894066127981);
  expect(random.int(1000)).toBe(628);
});

test("seed, purpose and index each give another stream", () => {
  const firsts = [
    randomStreams(1, "a")(0),
    randomStreams(2 ** 32 + 1, "a")(0),
    randomStreams(1, "b")(0),
    randomStreams(1, "a")(1),
    randomStreams(1, "a")(2 ** 32),
  ].map((random) => random.uniform());
  expect(new Set(firsts).size).toBe(5);
});

test("the first shuffles of consecutive streams are uniform", () => {
  const streams = randomStreams(7, "order");
  const counts = new Map();
  for (let trial = 0; trial < 48_000; trial++) {
    const order = shuffle(indices(4), streams(trial)).join();
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  const chiSquared = [...counts.values()].reduce((sum, n) => sum + (n - 2000) ** 2 / 2000, 0);
  expect(counts.size).toBe(24);
  // The bound is the 99.9th percentile of χ² with 23 degrees of freedom.
  expect(chiSquared).toBeLessThan(49.7);
});

test("binomial draws are accurate at a million trials", () => {
  const random = randomStreams(1, "binomial")(0);
  const p = 1 / Math.E;
  const scores = Array.from(
    { length: 30 },
    () => (random.binomial(1e6, p) - 1e6 * p) / Math.sqrt(1e6 * p * (1 - p)),
  );
  expect(Math.abs(scores.reduce((sum, z) => sum + z, 0) / Math.sqrt(30))).toBeLessThan(3.3);
  const variance = scores.reduce((sum, z) => sum + z * z, 0) / 30;
  expect(variance).toBeGreaterThan(0.4);
  expect(variance).toBeLessThan(2);
});

test("refuses a seed that is not a whole number", () => {
  expect(() => randomStreams(0.5, "a")).toThrow(/whole number/);
});
