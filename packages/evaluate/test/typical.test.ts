import { defineInstance, outcomeOf, randomStreams, solve, withDemand } from "@groupmatch/core";
import { breaksGuarantee, evaluate, explain, sweep } from "@groupmatch/evaluate";
import { definePolicy, guard, onClock, play } from "@groupmatch/policies";
import fc from "fast-check";
import { expect, test } from "vitest";

const oneSeat = (weights) =>
  defineInstance({
    right: ["r"],
    groups: Object.fromEntries(
      Object.entries(weights).map(([name, r]) => [name, { [name]: { r } }]),
    ),
  });
const scoreOf = async (scored, policy, options) =>
  (await evaluate(scored, [policy], options)).results[0];

const weight = fc.integer({ min: 1, max: 20 });
const vertex = fc.record({ a: weight, b: weight }, { requiredKeys: [] });
const tenths = fc.tuple(fc.nat(5), fc.nat(5));
const smallDemands = fc
  .tuple(vertex, vertex, vertex, fc.array(tenths, { minLength: 1, maxLength: 3 }), fc.boolean())
  .map(([x, y, z, chances, inOrder]) =>
    withDemand(
      defineInstance({ right: ["a", "b"], capacity: { a: 2 }, groups: { g: { x, y }, h: { z } } }),
      {
        inOrder,
        lines: chances.map(([g, h]) => ({ count: 1, chances: { g: g / 10, h: h / 10 } })),
      },
    ),
  );

/** Lists every outcome as the names of its copies, with its chance. */
const outcomesOf = ({ lines }) =>
  lines.reduce(
    (all, { chances: { g, h } }, i) =>
      all.flatMap(([names, chance]) =>
        Object.entries({ g, h, "": 1 - g - h })
          .filter(([, own]) => own > 1e-9)
          .map(([kind, own]) => [[...names, `${kind}#${i + 1}`], chance * own]),
      ),
    [[[], 1]],
  );
const ordersOf = (names) =>
  names.length < 2
    ? [names]
    : names.flatMap((name, i) => ordersOf(names.toSpliced(i, 1)).map((rest) => [name, ...rest]));

/** Solves an outcome that is written out by hand, apart from the code that builds outcomes. */
function optOf(instance, names) {
  const kinds = {};
  play(
    instance,
    definePolicy({
      name: "reader",
      start: ({ demand }) => {
        Object.assign(kinds, demand.kinds);
        return () => "skip";
      },
    }),
  );
  const groups = names
    .filter((name) => name[0] !== "#")
    .map((name) => [
      name,
      Object.fromEntries(
        Object.entries(kinds[name[0]]).map(([left, edges]) => [left + name, edges]),
      ),
    ]);
  return solve(
    defineInstance({ right: ["a", "b"], capacity: { a: 2 }, groups: Object.fromEntries(groups) }),
  ).opt;
}

test("an exact score is the sum over every outcome and order that is played by name", async () => {
  await fc.assert(
    fc.asyncProperty(
      smallDemands,
      fc.constantFrom("greedy", "kesselheim"),
      async (instance, policy) => {
        const sums = { opt: 0, won: 0, ratio: 0, positive: 0 };
        for (const [names, chance] of outcomesOf(instance.demand)) {
          const opt = optOf(instance, names);
          const orders = instance.demand.inOrder ? [names] : ordersOf(names);
          sums.opt += chance * opt;
          if (opt === 0) continue;
          sums.positive += chance;
          for (const order of orders) {
            const won = (chance * play(instance, policy, { order }).weight) / orders.length;
            sums.won += won;
            sums.ratio += won / opt;
          }
        }
        const {
          opt,
          results: [score],
        } = await evaluate(instance, [policy]);
        expect(score.method).toBe("exact");
        expect(opt).toBeCloseTo(sums.opt, 9);
        expect(score.ratio).toBeCloseTo(sums.opt > 0 ? sums.won / sums.opt : 1, 9);
        expect(score.meanRatio).toBeCloseTo(sums.opt > 0 ? sums.ratio / sums.positive : 1, 9);
        if (policy === "greedy" || instance.demand.inOrder) expect(score.guarantee).toBeNull();
        else expect(score.guarantee).not.toBeNull();
      },
    ),
    { numRuns: 40 },
  );
});

const rare = withDemand(oneSeat({ sure: 1, rare: 1e6 }), {
  inOrder: true,
  lines: [
    { count: 1, chances: { sure: 1 } },
    { count: 1, chances: { rare: 1e-6 } },
  ],
});

test("a weight of 1e6 with chance 1e-6 counts, also for a policy that has to be sampled", async () => {
  const {
    opt,
    results: [greedy, ranking],
  } = await evaluate(rare, ["greedy", "ranking"]);
  expect(opt).toBeCloseTo(2 - 1e-6, 12);
  expect(greedy.ratio).toBeCloseTo(1 / (2 - 1e-6), 12);
  expect(ranking.method).toBe("sampled");
  expect(ranking.ratio).toBeCloseTo(0.5, 1);
  expect(ranking.meanRatio).toBeCloseTo(1, 4);
});

test("a demand that is too large to list has an interval that allows for what was not seen", async () => {
  const lines = [{ count: 40, chances: { low: 0.5, rare: 2.5e-8 } }];
  const score = await scoreOf(withDemand(oneSeat({ low: 1, rare: 1e6 }), { lines }), "greedy", {
    trials: 500,
  });
  // E[OPT] is about 2, and greedy wins the heavy weight only if it comes before every light one.
  expect(score.ratio).toBe(1);
  expect(score.low).toBeLessThan(0.525);
  expect(score.allowsFor).toBeCloseTo(1e6);
});

test("a policy is told the demand and each arrival's line, under a guard and on a clock too", async () => {
  const waiting = definePolicy({
    name: "waiting",
    start:
      ({ demand }) =>
      (arrival) => {
        const { chances } = demand.lines[arrival.line];
        const isWanted = demand.inOrder && "rare" in chances && demand.kinds.rare.rare.r === 2e6;
        return { accepted: isWanted ? arrival.heaviestMatching(arrival.isFree) : [] };
      },
  });
  const instance = withDemand(oneSeat({ sure: 1, rare: 2e6 }), rare.demand);
  expect((await scoreOf(instance, waiting)).ratio).toBeCloseTo(2 / 3, 5);
  const random = withDemand(instance, { lines: rare.demand.lines });
  for (const policy of [
    guard(waiting, { guarantee: 0.3 }),
    guard(onClock(waiting), { guarantee: 0.3 }),
  ]) {
    const score = await scoreOf(random, policy);
    expect(score.high).toBeGreaterThanOrEqual(0.3);
    expect(breaksGuarantee(score)).toBe(false);
  }
});

test("a sampled ratio that one heavy outcome drags down breaks no guarantee, but a false one is caught", async () => {
  const sampled = { method: "sampled", guarantee: 0.36, trials: 1e4, standardError: 0.001 };
  expect(breaksGuarantee({ ...sampled, ratio: 0.01, meanRatio: 0.4, meanRatioHigh: 0.41 })).toBe(
    false,
  );
  const idle = definePolicy({ name: "idle", start: () => () => "skip", guarantee: () => 0.3 });
  expect(breaksGuarantee(await scoreOf(withDemand(oneSeat({ a: 1 }), 30), idle))).toBe(true);
});

test("sweeps, a precision and explanations take a demand, and an exact score of a large one is refused", async () => {
  const instance = withDemand(oneSeat({ a: 1, b: 2, c: 5 }), 30);
  const rows = await sweep(
    instance,
    "binomial",
    { name: "p", values: [0.1, 0.9] },
    { precision: 0.03 },
  );
  expect(rows[0].ratio).toBeGreaterThan(rows[1].ratio);
  expect(rows[0].high - rows[0].low).toBeLessThanOrEqual(0.03);
  expect(rows[0].groups).toBe(30);
  const { skipped, neverProposed } = explain(instance, "binomial:p=0.9", rows[1].ratio);
  expect(skipped).toBeGreaterThan(neverProposed);
  await expect(evaluate(instance, ["greedy"], { exact: true })).rejects.toThrow(
    /too many outcomes/,
  );
  expect(() => solve(instance)).toThrow(/outcomeOf/);
  expect(solve(outcomeOf(instance)).opt).toBe(5);
});

/** Greedy takes the first of two arrivals. A heavy draw has the weights s and s/10, and any other two of s. */
function heavyTailed(draws, sizeOf) {
  const instanceOf = (draw) => {
    const size = sizeOf(randomStreams(draw, "size")(0).uniform());
    return oneSeat({ a: size, b: size > 3 ? size / 10 : size });
  };
  return { draws, instanceOf };
}
/** `heavy` is the share of E[OPT] that lies in draws above 3, where greedy earns 0.55. */
const ratioWith = (heavy) => 1 - 0.45 * heavy;
const pareto = (shape) => [(u) => (1 - u) ** (-1 / shape), ratioWith(3 ** (1 - shape))];
const exponential = [(u) => -2 * Math.log1p(-u), ratioWith(2.5 * Math.exp(-1.5))];

test.each([
  ["three draws of many runs", 3, 60, ...exponential],
  ["ten draws of many runs", 10, 100, ...pareto(2.5)],
  ["an exponential tail", 60, 60, ...exponential],
  ["a Pareto tail without a variance", 60, 60, ...pareto(1.5)],
  ["a Pareto tail that barely has a mean", 60, 60, ...pareto(1.1)],
])(
  "over 300 seeds, the interval covers the ratio with %s",
  { tags: "long" },
  async (_, draws, trials, sizeOf, ratio) => {
    let covered = 0;
    for (let seed = 0; seed < 300; seed++) {
      const { low, high } = await scoreOf(heavyTailed(draws, sizeOf), "greedy", { seed, trials });
      covered += Number(low <= ratio && ratio <= high);
    }
    expect(covered / 300).toBeGreaterThanOrEqual(0.93);
  },
);

test("over 300 seeds, the intervals cover both ratios and a difference on a demand", {
  tags: "long",
}, async () => {
  const instance = withDemand(oneSeat({ low: 1, high: 200 }), {
    lines: [{ count: 14, chances: { low: 0.3, high: 0.002 } }],
  });
  const [none, noHigh] = [0.698 ** 14, 0.998 ** 14];
  const opt = 200 * (1 - noHigh) + noHigh - none;
  const firstIsHigh = (0.002 / 0.302) * (1 - none);
  const ratio = (200 * firstIsHigh + (1 - none - firstIsHigh)) / opt;
  const meanRatio = (firstIsHigh + (noHigh - none) + (1 - noHigh - firstIsHigh) / 200) / (1 - none);
  const idle = definePolicy({ name: "idle", start: () => () => "skip" });
  const covered = [0, 0, 0];
  for (let seed = 0; seed < 300; seed++) {
    const {
      results: [score, { versusFirst }],
    } = await evaluate(instance, ["greedy", idle], { seed, trials: 100 });
    covered[0] += Number(score.low <= ratio && ratio <= score.high);
    covered[1] += Number(score.meanRatioLow <= meanRatio && meanRatio <= score.meanRatioHigh);
    covered[2] += Number(versusFirst.low <= -ratio && -ratio <= versusFirst.high);
  }
  expect(Math.min(...covered) / 300).toBeGreaterThanOrEqual(0.93);
});

test("an interval counts draws, so more runs on the same ones cannot make it narrow", async () => {
  const family = heavyTailed(5, exponential[0]);
  const { low, high, draws, trials } = await scoreOf(family, "greedy", { trials: 5003 });
  expect({ draws, trials }).toEqual({ draws: 5, trials: 5003 });
  expect(high - low).toBeGreaterThan(0.3);
  await expect(scoreOf(family, "greedy", { trials: 4 })).rejects.toThrow(/cannot cover 5 draws/);
  await expect(scoreOf(family, "greedy", { exact: true })).rejects.toThrow(/is sampled/);
});

test("weights near the ends of the range of numbers give the same score", async () => {
  const scaled = (by) =>
    scoreOf(withDemand(oneSeat({ a: by, b: 4 * by }), 20), "greedy", { trials: 300 });
  const usual = await scaled(1);
  for (const by of [2 ** -900, 2 ** 900]) expect(await scaled(by)).toEqual(usual);
});
