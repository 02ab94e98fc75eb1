import { assertRatio, stress } from "@groupmatch/adversary";
import { compile } from "@groupmatch/dsl";
import { evaluate } from "@groupmatch/evaluate";
import {
  definePolicy,
  fixedSkipGuarantee,
  getPolicy,
  guard,
  PolicyError,
} from "@groupmatch/policies";
import { expect, test } from "vitest";

const skipOf = (groups) => Math.floor(groups / Math.E);

/** Defines Algorithm 1 with its guarantee, and with a change to its skip or its proposals. */
const variant = ({ skip = skipOf, change = (edges) => edges }) =>
  definePolicy({
    name: "variant",
    start(setting) {
      const seen = setting.matching("heaviest");
      return (arrival) => {
        seen.add(arrival);
        if (arrival.step <= skip(setting.groups)) return "skip";
        return arrival.propose(change(seen.edgesOf(arrival), arrival));
      };
    },
    guarantee: ({ groups }) => fixedSkipGuarantee(groups, skipOf(groups)),
  });

test.each([
  ["a skip that stops growing", { skip: (groups) => Math.min(10, skipOf(groups)) }],
  ["a skip of at least one group", { skip: (groups) => Math.max(1, skipOf(groups)) }],
  ["at most 100 edges a group", { change: (edges) => edges.slice(0, 100) }],
  ["a skip of none with few groups", { skip: (groups) => (groups <= 3 ? 0 : skipOf(groups) + 1) }],
  ["one wrong skip", { skip: (groups) => (groups === 7 ? 0 : skipOf(groups)) }],
  [
    "one edge for a group of two",
    { change: (edges, a) => edges.slice(0, a.left.length === 2 ? 1 : 1e9) },
  ],
  ["a cap on the weight", { change: (edges) => edges.filter(({ weight }) => weight < 2 ** 53) }],
  [
    "taking what is left",
    { change: (edges, a) => (edges.length ? edges : a.heaviestMatching(a.isFree)) },
  ],
])(
  "a policy with %s breaks its guarantee, and the witness shows it",
  { tags: "long" },
  async (_, flaw) => {
    const policy = variant(flaw);
    const { holds, instance, claim } = await stress(policy, { budget: 60 });
    const [again] = (await evaluate(instance, [policy], { seed: 99 })).results;
    expect({ holds, claim }).toEqual({ holds: false, claim: again.guarantee });
    expect(again.high).toBeLessThan(claim);
  },
);

test.each([
  ["a copy of kesselheim", variant({})],
  ["binomial", "binomial"],
  ["sample-and-price, whose guarantee is for single arrivals", "sample-and-price"],
  ["ranking, whose guarantee is for vertex weights", "ranking"],
])(
  "%s is not accused, though attacks meet its guarantee or lie outside it",
  { tags: "long" },
  async (_, policy) => {
    const { holds, claim, high, attacks, untried } = await assertRatio(policy, { budget: 20 });
    expect({ holds, untried }).toEqual({ holds: true, untried: [] });
    expect(attacks.length).toBeGreaterThanOrEqual(9);
    expect(high).toBeGreaterThan(0.98 * claim);
  },
);

test("a limit that only the policy's text gives away is found, and the witness lies just past it", {
  tags: "long",
}, async () => {
  const policy = definePolicy({
    name: "narrow",
    start(setting) {
      const decide = getPolicy("kesselheim").start(setting);
      return (arrival) => (arrival.left.length === 173 ? "skip" : decide(arrival));
    },
  });
  const { holds, ratio, instance, coverage } = await stress(policy, { atLeast: 0.36, budget: 40 });
  expect({ holds, ratio }).toEqual({ holds: false, ratio: 0 });
  expect(coverage.twin.policy).toBe("kesselheim");
  expect(instance.leftNames.length).toBeGreaterThanOrEqual(173);
});

test("a parameter's value is tried like a number in the text", { tags: "long" }, async () => {
  const policy = definePolicy({
    name: "set",
    parameters: { odd: { kind: "count", default: 0 } },
    start: (setting, { odd }) =>
      setting.groups === odd ? () => "skip" : getPolicy("kesselheim").start(setting),
  });
  const { holds, instance } = await stress(policy.with({ odd: 211 }), {
    atLeast: 0.36,
    budget: 40,
  });
  expect(holds).toBe(false);
  expect(instance.groupNames).toHaveLength(211);
});

test("a true 0.35 is told from a claimed 0.36, and a true 0.368 is not accused", {
  tags: "long",
}, async () => {
  const watching = (share) => variant({ skip: (groups) => Math.floor(groups * share) });
  const options = { atLeast: 0.36, budget: 50 };
  const [half, third] = [
    await stress(watching(0.5), options),
    await stress(watching(1 / Math.E), options),
  ];
  expect(half.holds).toBe(false);
  expect(third.holds).toBe(true);
  expect(half.high).toBeLessThan(0.36);
  const shortfalls = third.attacks.filter(({ trials }) => trials).map((row) => row.shortfall ?? 1);
  expect(shortfalls).toContain(third.coverage.shortfall);
  expect(Math.min(...shortfalls)).toBeLessThan(0.05);
  expect(third.coverage.twin).toEqual({ policy: "kesselheim", departures: 0 });
});

test("a flaw that needs capacities says so, and a capacity of 1 leaves it out", {
  tags: "long",
}, async () => {
  const policy = variant({ change: (edges) => edges.filter(({ seat = 1 }) => seat === 1) });
  const broken = await stress(policy, { budget: 20 });
  expect(broken).toMatchObject({ holds: false, needsCapacities: true });
  const { holds, needsCapacities, coverage } = await stress(policy, { budget: 20, capacity: 1 });
  expect({ holds, needsCapacities }).toEqual({ holds: true, needsCapacities: false });
  expect(coverage.ranges.capacity.high).toBe(1);
});

test("a user's family is searched, and values that give an error are passed over and reported", {
  tags: "long",
}, async () => {
  const policy = definePolicy({
    name: "named",
    start: (setting) =>
      setting.right.includes("mine[41]") ? () => "skip" : getPolicy("greedy").start(setting),
  });
  const text = "param k: int = 1 in 0..44\nright mine[k]\nleft x { mine[k]: k - 0.5 }";
  const result = await stress(policy, { budget: 60, attacks: [{ name: "mine.gm", text }] });
  expect(result.attacks[0]).toMatchObject({ attack: "mine.gm", ratio: 0, parameters: { k: 41 } });
  expect(result.coverage.faults).toMatchObject([
    { attack: "mine.gm", count: 1, parameters: { k: 0 }, first: { code: "bad-weight" } },
  ]);
});

test("a witness that only meets its guarantee is not shrunk to one that keeps more", async () => {
  expect((await stress("kesselheim", { budget: 20 })).ratio).toBeLessThan(0.41);
});

test("a guard's curve fixes the number of groups", async () => {
  const guarded = guard("greedy", { curve: [1, 0.5, 0.2] });
  const { holds, coverage } = await stress(guarded, { budget: 10 });
  expect(holds).toBe(true);
  expect(coverage.ranges.groups).toEqual({ low: 3, high: 3 });
});

test("a declared structure that the policy leaves on one kind of instance is refused", async () => {
  const { definition, start } = getPolicy("kesselheim");
  const policy = definePolicy({
    ...definition,
    name: "declared",
    start(setting) {
      const decide = start(setting);
      return (arrival) => {
        const decision = decide(arrival);
        return decision !== "skip" && setting.groups === 23 ? { accepted: [] } : decision;
      };
    },
  });
  await expect(stress(policy, { budget: 30 })).rejects.toThrow(/declared structure/);
});

test("with no claim there is no verdict, and an attack of the user's own gets its row", {
  tags: "long",
}, async () => {
  const picky = definePolicy({
    name: "picky",
    start: () => (arrival) => ({
      accepted: arrival.heaviestMatching((right) => right !== "mine" && arrival.isFree(right)),
    }),
  });
  const text =
    "# Mine.\n# All of it.\nparam groups: int = 5\nright mine\nfor i in 1..groups { left l[i] { mine: i } }";
  const result = await stress(picky, { budget: 20, attacks: [{ name: "mine.gm", text }] });
  expect(result).toMatchObject({
    holds: null,
    claim: null,
    ratio: 0,
    attack: "mine.gm",
    description: "Mine. All of it.",
  });
  expect(result.attacks[0]).toMatchObject({ attack: "mine.gm", ratio: 0 });
});

test("a slow policy is spared the library's largest attacks, but not the user's", async () => {
  const slow = { ...getPolicy("greedy").definition, name: "slow", decisionWork: 1e6 };
  const text = "right r\nfor i in 1..300 { left l[i] { r: i } }";
  const { attacks, coverage } = await stress(definePolicy(slow), {
    budget: 20,
    attacks: [{ name: "long.gm", text }],
  });
  expect(coverage.tooLarge).toBeGreaterThan(0);
  expect(coverage.ranges.groups.high).toBe(300);
  expect(attacks.find(({ attack }) => attack === "long.gm")).toMatchObject({ groups: 300 });
});

test("a failed assertion has the seed and a witness that compiles, and repeats", async () => {
  const fail = () =>
    assertRatio("optimal-price", { atLeast: 0.25, seed: 5, budget: 20 }).catch((e) => e);
  const { message, result } = await fail();
  expect(result).toMatchObject({ holds: false, seed: 5 });
  expect(message).toContain('{"seed":5,"budget":20}');
  const { instance } = compile(message.split("Shrunk witness:")[1]);
  expect((await evaluate(instance, ["optimal-price"])).results[0].ratio).toBeLessThan(0.25);
  expect((await fail()).message).toBe(message);
});

test("a policy's throw comes with the attack's instance, and with the error itself", async () => {
  const thrown = new RangeError("too many");
  const change = (edges) => {
    if (edges.length > 20) throw thrown;
    return edges;
  };
  const error = await stress(variant({ change }), { budget: 20 }).catch((e) => e);
  expect(error).toBeInstanceOf(PolicyError);
  expect(error.cause).toEqual(thrown);
  expect(error.fault.instance.leftNames.length).toBeGreaterThan(20);
});

test.each([
  [{ atLeast: 1.5 }, /options.atLeast/],
  [{ time: 0 }, /options.time/],
  [{ capacity: 17 }, /options.capacity/],
  [{ attacks: [{ name: "bad.gm", text: "left x { y: 1 }" }] }, /bad\.gm:1/],
])("%j is refused", async (options, words) => {
  await expect(stress("greedy", options)).rejects.toThrow(words);
});
