import { hunt } from "@groupmatch/adversary";
import { pack, toGraph } from "@groupmatch/core";
import { evaluate } from "@groupmatch/evaluate";
import { definePolicy, play } from "@groupmatch/policies";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { countGroupings, forEachGrouping, prefixesOf } from "../src/search/every-grouping.ts";
import { hubs, randomSingles, singles } from "./instances.ts";

function allGroupings(lefts, shape) {
  const found = [];
  for (const prefix of prefixesOf(lefts, shape, lefts >> 1)) {
    forEachGrouping(lefts, shape, prefix, (groupOf) => found.push([...groupOf]));
  }
  return found;
}

test("every legal grouping is listed once", () => {
  expect(countGroupings(12, 12).reduce((a, b) => a + b)).toBe(4_213_597);
  fc.assert(
    fc.property(fc.nat(7), fc.nat(7), fc.integer({ min: 1, max: 7 }), (lefts, groups, maxSize) => {
      const found = allGroupings(lefts, { leastGroups: groups, mostGroups: groups, maxSize });
      expect(new Set(found.map(String)).size).toBe(found.length);
      expect(found).toHaveLength(countGroupings(lefts, maxSize)[groups] ?? 0);
    }),
  );
});

test.each(["kesselheim", "optimal-price", "sample-greedy", "auction"])(
  "the exhaustive hunt against %s finds the least of all scores",
  async (policy) => {
    const instance = randomSingles(5, 3, 1);
    const ratios = [];
    for (const groupOf of allGroupings(5, { leastGroups: 1, mostGroups: 5, maxSize: 3 })) {
      const graph = toGraph(instance);
      for (const [left, group] of groupOf.entries()) {
        graph.setNodeAttribute(`left:l${left}`, "group", `g${group}`);
      }
      ratios.push((await evaluate(pack(graph), [policy], { exact: true })).results[0].ratio);
    }
    const result = await hunt(instance, policy, { maxSize: 3 });
    expect(result).toMatchObject({
      proof: "exhaustive",
      evaluations: ratios.length,
      method: "exact",
    });
    expect(result.ratio).toBeCloseTo(Math.min(...ratios), 12);
    expect(result.startRatio).toBe(ratios.at(-1));
  },
);

test("annealing reaches the exhaustive minimum", async () => {
  let reached = 0;
  for (let seed = 0; seed < 20; seed++) {
    const [instance, policy] = [
      randomSingles(8, 4, seed),
      ["binomial", "sample-and-price"][seed % 2],
    ];
    const annealed = await hunt(instance, policy, { strategy: "anneal", budget: 3000, seed });
    if (annealed.ratio <= (await hunt(instance, policy)).ratio + 1e-12) reached++;
  }
  expect(reached).toBeGreaterThanOrEqual(19);
});

test("annealing finds planted teams in a connected graph, and random search does not", async () => {
  const options = { groups: 12, maxSize: 10, budget: 600 };
  const annealed = await hunt(hubs(12), "sample-and-price", options);
  const random = await hunt(hubs(12), "sample-and-price", { ...options, strategy: "random" });
  expect(annealed.high).toBeLessThan(0.07);
  expect(random.low).toBeGreaterThan(0.2);
});

test("any strategy keeps to the limits", () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 9 }),
      fc.nat(8),
      fc.nat(8),
      fc.nat(),
      async (lefts, spare, slack, seed) => {
        const maxSize = 1 + (slack % lefts);
        const fewest = Math.ceil(lefts / maxSize);
        const groups = spare === 8 ? undefined : Math.min(lefts, fewest + spare);
        const everyMove = {
          name: "wander",
          step: (s) =>
            s.step % 3
              ? s.tryMove(Infinity)
              : s.tryStart(s.step % 2 ? "random" : "structured", Infinity),
        };
        const seen = [];
        const watched = {
          name: "watched",
          step(search) {
            everyMove.step(search);
            seen.push(search.current().groupOf);
          },
        };
        const instance = randomSingles(lefts, 3, seed);
        const { grouping } = await hunt(instance, "ordinal", {
          groups,
          maxSize,
          seed,
          budget: 80,
          strategy: watched,
        });
        expect(grouping.flat().sort()).toEqual(instance.leftNames);
        for (const groupOf of seen) {
          const sizes = [...new Set(groupOf)].map(
            (group) => groupOf.filter((g) => g === group).length,
          );
          expect(Math.max(...sizes)).toBeLessThanOrEqual(maxSize);
          expect(sizes).toHaveLength(groups ?? sizes.length);
        }
      },
    ),
    { numRuns: 60 },
  ));

test("rescoring only the pieces that a move changed gives the ratio of the whole", async () => {
  const pieces = singles(9, (i) => ({ [`r${i % 3}`]: 10 + i, [`own${i % 6}`]: 9 }));
  const seen = [];
  const strategy = {
    name: "wander",
    step: (search) => seen.push([search.tryMove(Infinity), search.current()]),
  };
  await hunt(pieces, "kesselheim", { strategy, budget: 60, chains: 1 });
  expect(seen).toHaveLength(60);
  for (const [ratio, { groupOf }] of seen) {
    const graph = toGraph(pieces);
    for (const [left, group] of groupOf.entries()) {
      graph.setNodeAttribute(`left:l${left}`, "group", `g${group}`);
    }
    expect(ratio).toBeCloseTo((await evaluate(graph, ["kesselheim"])).results[0].ratio, 12);
  }
});

describe.each([
  ["exact", randomSingles(9, 4, 1), "binomial", { strategy: "anneal", budget: 900 }],
  ["sampled", hubs(4), "sample-greedy", { budget: 900, chains: 2 }],
  ["exhaustive", randomSingles(9, 4, 1), "sample-and-price", {}],
  ["weight", { left: 5, right: 4 }, "sample-greedy", { vary: "all", budget: 3000 }],
])("an interrupted %s hunt", (_, from, policy, options) => {
  test("gives its best so far, and resumes to the result of an unbroken one", async () => {
    const stop = new AbortController();
    let [rounds, saved] = [0, ""];
    const onProgress = (_done, _best, checkpoint) => {
      saved = JSON.stringify(checkpoint());
      if (++rounds === 3) stop.abort();
    };
    const partial = await hunt(from, policy, { ...options, signal: stop.signal, onProgress });
    const whole = await hunt(from, policy, options);
    expect(partial).toMatchObject({ interrupted: true, proof: "none" });
    expect(partial.evaluations).toBeLessThan(whole.evaluations);
    const resumed = await hunt(from, policy, { ...options, resume: JSON.parse(saved) });
    expect({ ...resumed, history: [] }).toEqual({ ...whole, history: [] });

    const resume = JSON.parse(saved);
    await expect(hunt(from, "ordinal", { ...options, resume })).rejects.toThrow(/another policy/);
    await expect(hunt(randomSingles(9, 4, 2), policy, { ...options, resume })).rejects.toThrow(
      /another instance/,
    );
    await expect(
      hunt(from, policy, { ...options, resume: { ...resume, state: {} } }),
    ).rejects.toThrow(/damaged/);
    await expect(
      hunt(from, policy, { ...options, resume: { ...resume, version: 2 } }),
    ).rejects.toThrow(/update/);
  });
});

test("no groups, no edges and one vertex all work", async () => {
  expect(
    await hunt(
      singles(0, () => ({})),
      "binomial",
    ),
  ).toMatchObject({ ratio: 1, grouping: [], proof: "exhaustive" });
  expect(
    (
      await hunt(
        singles(30, () => ({})),
        "binomial",
        { budget: 50 },
      )
    ).ratio,
  ).toBe(1);
  expect(
    (
      await hunt(
        singles(1, () => ({ a: 1 })),
        "binomial",
      )
    ).ratio,
  ).toBeCloseTo(1 - 1 / Math.E, 14);
});

test.each([
  [{ groups: 7 }, /cannot make 7 groups/],
  [{ groups: 2, maxSize: 2 }, /options.groups from 3 to 6/],
  [{ maxDegree: 2 }, /options.vary = "weights"/],
  [{ vary: "weights", groups: 2 }, /options.vary = "all"/],
  [{ strategy: "exhaustive", budget: 5 }, /203 groupings/],
])("%j is refused", async (options, words) => {
  await expect(hunt(randomSingles(6, 3, 1), "binomial", options)).rejects.toThrow(words);
});

test.each([
  [3, 2],
  [5, 1],
  [1, 1],
])("a fault at a group of %d comes with the instance that replays it", async (size, step) => {
  const start = () => (arrival) =>
    arrival.left.length === size && arrival.step === step ? null : "skip";
  const policy = definePolicy({ name: "picky", start });
  const { fault } = await hunt(randomSingles(5, 3, 1), policy).catch((error) => error);
  expect(() => play(fault.instance, policy, fault)).toThrow(/"picky" returned neither/);
});

test("a vast exhaustive hunt comes in small jobs, and is never worse than its start", async () => {
  const stop = new AbortController();
  const onProgress = (_, { evaluations }) => evaluations > 0 && stop.abort();
  const result = await hunt(randomSingles(16, 5, 1), "binomial", {
    strategy: "exhaustive",
    signal: stop.signal,
    onProgress,
  });
  expect(result.evaluations).toBeLessThan(1e5);
  expect(result.ratio).toBeLessThanOrEqual(result.startRatio);
  expect(result.proof).toBe("none");
});

test("a policy whose choices are endless on some groupings only is hunted, but nothing is proven", async () => {
  const later =
    ({ random }) =>
    (arrival) =>
      arrival.left.join() === "l1,l2" && random.uniform() < 0.9
        ? "skip"
        : { accepted: arrival.edges };
  const exhaustive = await hunt(
    singles(3, (i) => ({ [`r${i}`]: 1 })),
    definePolicy({ name: "coin", start: later }),
  );
  expect(exhaustive).toMatchObject({
    strategy: "exhaustive",
    proof: "none",
    grouping: [["l0"], ["l1", "l2"]],
  });
});

test("a sampled search is not fooled by whether its few heavy vertices happen to be skipped", async () => {
  const heavyTailed = singles(40, (i) => ({
    [`r${i % 13}`]: 1000 / (i + 1) ** 2,
    [`r${(i * 5 + 1) % 13}`]: 990 / (i + 1) ** 2,
  }));
  const { high, startScore, history, ratio } = await hunt(heavyTailed, "sample-and-price", {
    budget: 3000,
    chains: 2,
  });
  expect(high).toBeLessThan(startScore.low);
  expect(Math.abs(history.at(-1).ratio - ratio)).toBeLessThan(0.01);
});

test("even a hunt with no time to speak of has a budget that repeats it", async () => {
  const options = { strategy: "anneal", groups: 3 };
  const { evaluations, grouping } = await hunt(randomSingles(9, 4, 1), "binomial", {
    ...options,
    time: 1e-9,
  });
  expect(
    await hunt(randomSingles(9, 4, 1), "binomial", { ...options, budget: evaluations }),
  ).toMatchObject({ evaluations, grouping });
});
