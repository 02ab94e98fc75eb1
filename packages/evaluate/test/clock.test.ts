import { defineInstance, pack } from "@groupmatch/core";
import { audit, evaluate } from "@groupmatch/evaluate";
import { guard, onClock, play, Referee } from "@groupmatch/policies";
import { asLiveInput, clockOf, curveOnClock } from "@groupmatch/policies/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arbitraryInstance } from "../../core/test/arbitrary-instance.ts";
import { HOSTILE } from "./hostile-advisors.ts";

const CLOCKS = [
  { kind: "uniform" },
  { kind: "exponential", rate: 0.7 },
  { kind: "normal", mean: 7, deviation: 0.8 },
  { kind: "empirical", times: [1, 1, 1.5, 2, 9] },
].map((distribution) => [distribution.kind, { kind: "clock", horizon: 10, distribution }]);

/** Builds one right vertex with one heavy bid for each of its seats, among light bids. */
function contest(bids, capacity, arrivals) {
  const bid = (i) => [`g${i}`, { [`l${i}`]: { r: i < capacity ? 1e6 + i : i } }];
  const groups = Object.fromEntries(Array.from({ length: bids }, (_, i) => bid(i)));
  return { ...pack(defineInstance({ right: ["r"], capacity: { r: capacity }, groups })), arrivals };
}

describe.each(CLOCKS)("with %s times", (_, arrivals) => {
  test("the share that is expected by a time undoes the quantile", () => {
    const { shareBy, quantile } = clockOf(arrivals);
    for (const p of [0, 0.01, 0.3, 0.5, 0.97, 1]) expect(shareBy(quantile(p))).toBeCloseTo(p, 9);
  });

  test("the guard's proof holds with hostile advisors, for few groups and for many", async () => {
    const guarded = HOSTILE.map((advisor) => guard(onClock(advisor), { guarantee: 0.33 }));
    for (const bids of [1, 3, 15]) {
      const { results } = await audit(contest(bids, 1, arrivals), guarded, { trials: 1500 });
      for (const { holds, claims } of results) {
        expect(holds).toBe(true);
        expect(claims.at(-1).bound).toBeCloseTo(0.33, 9);
      }
    }
  });

  test("paced keeps its guarantee, and little more where that is tight", async () => {
    const [{ holds, claims }] = (
      await audit(contest(30, 2, arrivals), [onClock("paced")], { trials: 4000 })
    ).results;
    expect(holds).toBe(true);
    expect(claims.at(-1)).toMatchObject({
      bound: expect.closeTo(0.473, 2),
      slack: expect.closeTo(0, 1),
    });
  });

  test("a live run with only a horizon decides as play does", () => {
    fc.assert(
      fc.property(arbitraryInstance({ lefts: 20, groups: 10 }), fc.nat(), (given, seed) => {
        const instance = { ...given, arrivals };
        for (const spec of ["paced", "ranking+guard=0.3", "continuous+guard=0.2+start=0.6"]) {
          const [setting, ...groups] = asLiveInput(instance, seed, true);
          const referee = new Referee(spec, setting, { seed });
          expect(groups.map((group) => referee.arrive(group))).toEqual(
            play(instance, onClock(spec), { seed }).steps,
          );
        }
      }),
      { numRuns: 10 },
    );
  });
});

test("a clock's curve keeps the guarantee that was asked for, whatever its start", () => {
  const q = 20_000;
  const evenly = Array.from({ length: q }, (_, i) => (i + 1) / q);
  for (const guarantee of [0, 0.01, 0.2, 0.33, 0.3678]) {
    for (const start of [0, 0.25, 1]) {
      const curve = curveOnClock({ guarantee, start }, evenly);
      const terms = evenly.map((_, t) => Math.min(curve[t], (t + 1) * (curve[t] - curve[t + 1])));
      expect(terms.reduce((a, b) => a + b) / q).toBeCloseTo(guarantee, 3);
    }
  }
});

test.each([
  ["kesselheim", /"kesselheim" needs the number of groups/],
  ["greedy+guard=0.37", /on a clock: the most is 1\/e/],
  ["greedy+guard-curve=1,0.5,0", /curve needs the number of groups/],
])("%s is refused on a clock", async (spec, words) => {
  await expect(evaluate(contest(3, 1, CLOCKS[0][1]), [onClock(spec)])).rejects.toThrow(words);
});
