import { hunt } from "@groupmatch/adversary";
import { compile } from "@groupmatch/dsl";
import { definePolicy, getPolicy } from "@groupmatch/policies";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryInstance } from "../../core/test/arbitrary-instance.ts";

const copyOf = (spec) => definePolicy({ name: "copy", start: getPolicy(spec).start });

/** The same rule and the same law of the skip, from other draws. */
const withMirroredDraws = (spec) =>
  definePolicy({
    name: "mirrored",
    start(setting) {
      const binomial = (count, p) => count - setting.random.binomial(count, 1 - p);
      const { groups, matching } = setting;
      return getPolicy(spec).start({ groups, matching, random: { binomial } });
    },
  });

/** Prices from a sample, compared by weight alone, so that it takes nothing among equal weights. */
const strictPrices = definePolicy({
  name: "strict-prices",
  start(setting) {
    const sample = setting.matching("greedy");
    const skip = setting.random.binomial(setting.groups, 0.5);
    const beatsPrice = ({ right, weight }) => weight > (sample.edgeAt(right)?.weight ?? 0);
    return (arrival) => {
      const bids = arrival.left.flatMap((left) => arrival.edgesOf(left).find(beatsPrice) ?? []);
      if (arrival.step > skip) return arrival.propose(bids);
      sample.add(arrival);
      return "skip";
    };
  },
});

test.each([
  ["ordinal", copyOf("ordinal"), { left: 7, right: 3 }, 4],
  ["sample-greedy:p=0.3", copyOf("sample-greedy:p=0.3"), { left: 6, right: 4 }, 4],
  ["sample-greedy", withMirroredDraws("sample-greedy"), { left: 6, right: 4 }, 4],
  ["sample-and-price", strictPrices, { left: 7, right: 5 }, 3],
])(
  "a hunt on a policy that plays as %s reaches what the built-in's does",
  async (twin, own, size, groups) => {
    const declared = await hunt(size, twin, { groups, budget: 60_000 });
    const undeclared = await hunt(size, own, { groups, budget: 60_000 });
    expect([undeclared.twin, undeclared.method, undeclared.policy]).toEqual([
      twin,
      "exact",
      own.name,
    ]);
    expect(undeclared.ratio).toBeLessThan(declared.ratio + 0.003);
  },
);

test("a policy that departs from its likeness on some candidates is searched as itself", async () => {
  const policy = definePolicy({
    name: "almost",
    start(setting) {
      const decide = getPolicy("kesselheim").start(setting);
      return (arrival) => {
        const decision = decide(arrival);
        return arrival.left.length === 4 ? { accepted: [] } : decision;
      };
    },
  });
  const { twin, ratio } = await hunt({ left: 6, right: 3 }, policy, { groups: 3, budget: 2000 });
  expect([twin, ratio]).toEqual([undefined, 0]);
});

test("the witness keeps its ties where they are what the policy fails on", async () => {
  const { instance } = compile("right r\nfor i in 1..5 { left l[i] { r: 1 } }");
  const { ratio, startRatio } = await hunt(instance, strictPrices, { vary: "weights", budget: 40 });
  expect([ratio, startRatio]).toEqual([1 / 32, 1 / 32].map((it) => expect.closeTo(it, 9)));
});

test("a hunt never reports worse than its start", async () => {
  const vary = fc.constantFrom("grouping", "weights", "all");
  await fc.assert(
    fc.asyncProperty(arbitraryInstance(), vary, async (instance, what) => {
      fc.pre(instance.groupNames.length > 0 && instance.leftNames.length <= 5);
      const { ratio, startRatio } = await hunt(instance, strictPrices, { vary: what, budget: 8 });
      expect(ratio).toBeLessThanOrEqual(startRatio + 1e-12);
    }),
    { numRuns: 25 },
  );
});
