import { assertRatio, hunt, stress } from "@groupmatch/adversary";
import { compile } from "@groupmatch/dsl";
import { evaluate } from "@groupmatch/evaluate";
import { definePolicy, fixedSkipGuarantee, getPolicy, PolicyError } from "@groupmatch/policies";
import { expect, test } from "vitest";

const skipOf = (groups) => Math.floor(groups / Math.E);

/** Algorithm 1 with its guarantee, and with a change to its skip or its proposals. */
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
  ["a cap on the weight", { change: (edges) => edges.filter(({ weight }) => weight < 2 ** 53) }],
  [
    "taking what is left",
    { change: (edges, a) => (edges.length ? edges : a.heaviestMatching(a.isFree)) },
  ],
])("a policy with %s breaks its guarantee, and the witness shows it", async (_, flaw) => {
  const policy = variant(flaw);
  const { holds, instance, claim } = await stress(policy, { budget: 20 });
  const [again] = (await evaluate(instance, [policy], { seed: 99 })).results;
  expect([holds, claim]).toEqual([false, again.guarantee]);
  expect(again.high).toBeLessThan(claim);
});

test.each([
  ["a copy of kesselheim", variant({})],
  ["binomial", "binomial"],
  ["sample-and-price, whose guarantee is for single arrivals", "sample-and-price"],
  ["ranking, whose guarantee is for vertex weights", "ranking"],
])("%s is not accused, though attacks meet its guarantee or lie outside it", async (_, policy) => {
  const { holds, claim, high, attacks, untried } = await assertRatio(policy, { budget: 20 });
  expect([holds, untried, attacks.length > 29]).toEqual([true, [], true]);
  expect(high).toBeGreaterThan(0.98 * claim);
});

test("with no claim there is no verdict, and an attack of the user's own gets its row", async () => {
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
  const { attacks, untried } = await stress(definePolicy(slow), {
    budget: 20,
    attacks: [{ name: "long.gm", text }],
  });
  expect(untried).toContain("very-many-groups");
  expect(attacks.find(({ attack }) => attack === "long.gm")).toMatchObject({ groups: 300 });
});

test("a failed assertion has the seed and a witness that compiles, and repeats", async () => {
  const fail = () =>
    assertRatio("optimal-price", { atLeast: 0.25, seed: 5, budget: 20 }).catch((e) => e);
  const { message } = await fail();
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
  expect([error.cause, error.fault.instance.leftNames.length > 20]).toEqual([thrown, true]);
});

test.each([
  [{ atLeast: 1.5 }, /--at-least/],
  [{ time: 0 }, /--time/],
  [{ attacks: [{ name: "bad.gm", text: "left x { y: 1 }" }] }, /bad\.gm:1/],
])("%j is refused", async (options, words) => {
  await expect(stress("greedy", options)).rejects.toThrow(words);
});

test.each([
  ["ordinal", { left: 7, right: 3 }, 4],
  ["sample-and-price", { left: 7, right: 5 }, 3],
])(
  "a short hunt on an undeclared %s reaches what a long one on the built-in does",
  async (name, size, groups) => {
    const copy = definePolicy({ name: "copy", start: getPolicy(name).start });
    const declared = await hunt(size, name, { groups, budget: 100_000 });
    const undeclared = await hunt(size, copy, { groups, budget: 200 });
    expect(undeclared.method).toBe("exact");
    expect(undeclared.ratio).toBeLessThan(declared.ratio + 0.003);
  },
);
