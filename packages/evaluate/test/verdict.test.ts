import { randomStreams } from "@groupmatch/core";
import { emptyTally, fallsBelow, mergeTally, sampledScore } from "@groupmatch/evaluate/internal";
import { expect, test } from "vitest";

/** The trials after which `draw` first falls below the claim, looking after each; Infinity if never. */
function trialsToRefute(draw, claim, risk, most) {
  const tally = emptyTally();
  while (tally.count < most) {
    mergeTally(tally, { count: 1, mean: draw(), squares: 0, cubes: 0 });
    if (fallsBelow(sampledScore("p", tally, null), claim, risk)) return tally.count;
  }
  return Infinity;
}

test.each([
  ["all or nothing", (random) => Number(random.chance(0.36))],
  ["nearly constant", (random) => 0.35 + 0.02 * random.uniform()],
  ["mostly just below, and seldom 1", (random) => (random.chance(0.02) ? 1 : 0.34 / 0.98)],
])("a true claim is seldom refuted by trials that are %s, however often one looks", (_, draw) => {
  const streams = randomStreams(1, "test");
  const runs = Array.from({ length: 300 }, (_, run) => streams(run));
  const alarms = runs.filter(
    (random) => trialsToRefute(() => draw(random), 0.36, 0.1, 400) < Infinity,
  );
  expect(alarms.length).toBeLessThanOrEqual(0.1 * runs.length);
});

test("a small shortfall takes far fewer trials to show where they vary little", () => {
  const random = randomStreams(1, "test")(0);
  const steady = trialsToRefute(() => 0.33 + 0.04 * random.uniform(), 0.36, 1e-4, 1e5);
  const coin = trialsToRefute(() => Number(random.chance(0.35)), 0.36, 1e-4, 2e5);
  expect([steady < 1200, coin > 10_000, coin < Infinity]).toEqual([true, true, true]);
});

test("a claim of 1 can be refuted, but not by rounding", () => {
  expect(trialsToRefute(() => 0.5, 1, 1e-4, 100)).toBeLessThan(100);
  expect(trialsToRefute(() => 1 - 1e-12, 1, 1e-4, 1000)).toBe(Infinity);
});
