import { defineInstance, withDemand } from "@groupmatch/core";
import { evaluate, recommend } from "@groupmatch/evaluate";
import { defaultPolicies, definePolicy, getPolicy, play, Referee } from "@groupmatch/policies";
import fc from "fast-check";
import { expect, test } from "vitest";

const weight = fc.integer({ min: 1, max: 30 });
const vertex = fc.record({ a: weight, b: weight, c: weight }, { requiredKeys: [] });
const line = fc
  .tuple(fc.integer({ min: 1, max: 2 }), fc.constantFrom(0, 0.25, 0.5), fc.constantFrom(0.1, 0.5))
  .map(([count, g, h]) => ({ count, chances: { g, h } }));
const specs = fc.record({
  right: fc.constant(["a", "b", "c"]),
  capacity: fc.record({
    a: fc.integer({ min: 1, max: 3 }),
    b: fc.constant(1),
    c: fc.constantFrom(1, 99),
  }),
  groups: fc.record({
    g: fc.record({ x: vertex, y: vertex, z: vertex }),
    h: fc.record({ w: vertex }),
  }),
  demand: fc.record({
    lines: fc.array(line, { minLength: 1, maxLength: 2 }),
    inOrder: fc.boolean(),
  }),
});

/** Gives the best online policy's expected weight, by trying every next arrival, kind and matching. */
function bruteForce(spec, toCome, seats) {
  const most = ([edges, ...others], left, rest) => {
    if (!edges) return bruteForce(spec, rest, left);
    const taking = Object.entries(edges)
      .filter(([right]) => left[right] > 0)
      .map(([right, won]) => won + most(others, { ...left, [right]: left[right] - 1 }, rest));
    return Math.max(most(others, left, rest), ...taking);
  };
  const key = JSON.stringify([toCome, seats]);
  if (spec.known.has(key)) return spec.known.get(key);
  const next = spec.demand.inOrder ? toCome.slice(0, 1) : toCome;
  let value = 0;
  for (const [i, { g, h }] of next.entries()) {
    const reach = (vertices) => most(Object.values(vertices), seats, toCome.toSpliced(i, 1));
    value +=
      (g * reach(spec.groups.g) + h * reach(spec.groups.h) + (1 - g - h) * reach({})) / next.length;
  }
  spec.known.set(key, value);
  return value;
}

test("the table, the played policy and brute force agree, and no policy scores above them", async () => {
  await fc.assert(
    fc.asyncProperty(specs, async (spec) => {
      const instance = defineInstance(spec);
      const toCome = spec.demand.lines.flatMap(({ count, chances }) => Array(count).fill(chances));
      const value = bruteForce({ ...spec, known: new Map() }, toCome, spec.capacity);
      const { opt, results } = await evaluate(instance, [
        "best-online",
        "greedy",
        "kesselheim",
        "paced",
      ]);
      expect(results[0].expectedWeight).toBeCloseTo(value, 9);
      expect(results[0].ratio * opt).toBeCloseTo(value, 9);
      for (const { ratio } of results) expect(ratio).toBeLessThanOrEqual(results[0].ratio + 1e-12);
      // A copy of the rule is not known to have a table, so it is played on every outcome and order.
      const played = await evaluate(instance, [
        definePolicy({ ...getPolicy("best-online").definition }),
      ]);
      expect(played.results[0].ratio * opt).toBeCloseTo(value, 9);
    }),
    { numRuns: 25 },
  );
});

const kinds = (rights) => {
  const right = Array.from({ length: rights }, (_, i) => `r${i}`);
  const edgesOf = (i) =>
    Object.fromEntries([0, 1, 3].map((step) => [right[(i + step) % rights], 1 + ((i * step) % 5)]));
  return defineInstance({
    right,
    groups: Object.fromEntries(right.map((_, i) => [`k${i}`, { [`v${i}`]: edgesOf(i) }])),
  });
};

test("where E[OPT] is sampled, the ratio times it is still the table's value, and lookahead comes close", async () => {
  const { opt, optLow, optHigh, results } = await evaluate(
    withDemand(kinds(7), 9),
    ["best-online", "lookahead", "greedy"],
    { trials: 400 },
  );
  const [best, looking, greedy] = results;
  expect(best.ratio * opt).toBeCloseTo(best.expectedWeight, 9);
  expect(optLow).toBeLessThan(opt);
  expect(optHigh).toBeGreaterThan(opt);
  expect(looking.versusFirst.difference).toBeGreaterThan(-0.015);
  expect(looking.versusFirst.low).toBeLessThan(0);
  expect(greedy.versusFirst.high).toBeLessThan(0);
});

test("best-online is compared where it is quick, and refused where it is too large or has no demand", async () => {
  const isCompared = (instance) =>
    defaultPolicies(instance).some(({ name }) => name === "best-online");
  expect(isCompared(withDemand(kinds(7), 9))).toBe(true);
  expect(isCompared(kinds(7))).toBe(false);
  expect(isCompared(withDemand(kinds(40), 40))).toBe(false);
  await expect(evaluate(withDemand(kinds(40), 40), ["best-online"])).rejects.toThrow(
    /limit.*lookahead/s,
  );
  await expect(evaluate(kinds(4), ["best-online"])).rejects.toThrow(/needs a demand/);
});

test("under a guard, both keep its guarantee, and lookahead is among the choices that are recommended", async () => {
  const instance = withDemand(kinds(5), 8);
  const { results } = await evaluate(instance, ["best-online+guard=0.3", "lookahead+guard=0.3"], {
    trials: 200,
  });
  for (const { low, expectedWeight } of results) {
    expect(low).toBeGreaterThan(0.6);
    expect(expectedWeight).toBeUndefined();
  }
  const { choices } = await recommend(instance, { guarantee: 0.3 }, { trials: 10 });
  expect(choices.map(({ name }) => name)).toContain("lookahead+guard=0.3");
});

const bids = (weights) =>
  defineInstance({
    right: Array.from({ length: 8 }, (_, i) => `r${i}`),
    groups: Object.fromEntries(
      weights.map((weight, i) => [
        `g${i}`,
        { [`bid${i}`]: { [`r${i % 8}`]: weight, [`r${(i + 3) % 8}`]: weight + 0.5 } },
      ]),
    ),
  });

test("lookahead is recommended where it leads, and not where it only draws level", async () => {
  const chosenFor = async (weights) =>
    (
      await recommend(
        withDemand(bids(weights), weights.length),
        { guarantee: 0.05 },
        { trials: 20 },
      )
    ).policy.name;
  const mostlyLight = Array.from({ length: 40 }, (_, i) => (i % 5 === 0 ? 10 : 1));
  expect(await chosenFor(mostlyLight)).toBe("lookahead+guard=0.05");
  expect(await chosenFor([1])).not.toContain("lookahead");
});

test("lookahead is not tried where one run of it would take too long", async () => {
  const { choices } = await recommend(bids(Array(4000).fill(1)), { guarantee: 0.3 }, { trials: 1 });
  expect(choices.map(({ name }) => name)).not.toContain("lookahead+guard=0.3");
});

test("one right vertex with many seats does not make lookahead careless of the others", async () => {
  const groups = { x: { x: { a: 1, b: 2 } }, y: { y: { b: 5 } } };
  const instance = defineInstance({ right: ["a", "b"], capacity: { a: 1000 }, groups });
  const { results } = await evaluate(withDemand(instance, 4), ["lookahead"], { trials: 300 });
  expect(results[0].ratio).toBeGreaterThan(0.98);
});

test("best-online is not compared unasked where its decisions are slow", () => {
  const right = Array.from({ length: 16 }, (_, j) => `r${j}`);
  const row = Object.fromEntries(right.map((name, j) => [name, j + 1]));
  const namesFor = (size) => {
    const group = Object.fromEntries(right.slice(0, size).map((_, i) => [`v${i}`, row]));
    const instance = withDemand(defineInstance({ right, groups: { group } }), 2);
    return defaultPolicies(instance).map(({ name }) => name);
  };
  expect(namesFor(2)).toContain("best-online");
  expect(namesFor(16)).not.toContain("best-online");
});

test("best-online seats a live group of no known kind, and refuses one that is out of its turn", () => {
  const kinds = { k: { x: { a: 5 } } };
  const line = { count: 1, chances: { k: 1 } };
  const right = ["a", "b", "c"];
  const referee = new Referee("best-online", {
    right,
    groups: 1,
    demand: { kinds, lines: [line] },
  });
  const { accepted } = referee.arrive({ group: "1", left: { x: { b: 5, c: 4 }, y: { b: 6 } } });
  expect(accepted.map(({ weight }) => weight)).toEqual([4, 6]);

  const demand = { lines: [line, line], inOrder: true };
  const instance = defineInstance({ right, groups: kinds, demand });
  expect(() => play(instance, "best-online", { order: ["k#2", "k#1"] })).toThrow(/out of its turn/);
});
