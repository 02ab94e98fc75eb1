import { solve } from "@groupmatch/core";
import {
  additive,
  bestWelfare,
  createMarket,
  fixedSkipGuarantee,
  groupMarket,
  play,
  runAuction,
  unitDemand,
  xos,
} from "@groupmatch/policies";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryInstance, permutations, WEIGHTS } from "../../core/test/arbitrary-instance.ts";

const instances = arbitraryInstance({
  capacities: [[1]],
  lefts: 8,
  rights: 5,
  weights: [WEIGHTS.whole, WEIGHTS.tied],
});

test("a group's valuation is submodular", () => {
  fc.assert(
    fc.property(instances, fc.nat(31), fc.nat(31), (instance, first, second) => {
      const { items, bidders } = groupMarket(instance);
      for (const valuation of bidders.values()) {
        const value = (set) => valuation(items.filter((_, i) => (set >> i) & 1));
        const [apart, joined] = [value(first) + value(second), value(first | second)];
        expect(apart).toBeGreaterThanOrEqual(joined + value(first & second));
      }
    }),
    { numRuns: 300 },
  );
});

test("on each order the auction hands out what Algorithm 1 matches, for at least its weight", () => {
  fc.assert(
    fc.property(instances, (instance) => {
      const market = groupMarket(instance);
      for (const order of permutations(instance.groupNames)) {
        const { sales, welfare } = runAuction(market, { order });
        const { steps, weight } = play(instance, "kesselheim", { order });
        const matched = steps.map((step) => step.accepted.map((edge) => edge.right).sort());
        expect(sales.map((sale) => sale.bundle)).toEqual(matched);
        expect(welfare).toBeGreaterThanOrEqual(weight);
        expect(play(instance, "auction", { order }).weight).toBe(welfare);
      }
    }),
  );
});

test("the best welfare of the groups is OPT, by the matcher and by the general method", () => {
  fc.assert(
    fc.property(instances, (instance) => {
      const market = groupMarket(instance);
      const general = createMarket(market.items, Object.fromEntries(market.bidders));
      expect([bestWelfare(market), bestWelfare(general)]).toEqual(
        Array(2).fill(solve(instance).opt),
      );
    }),
  );
});

test("the built-in valuations", () => {
  expect(additive({ a: 1, b: 2 })(["a", "b", "c"])).toBe(3);
  expect(unitDemand({ a: 1, b: 2 })(["a", "b"])).toBe(2);
  expect(xos([{ a: 2, b: 2 }, { c: 3 }])(["a", "c"])).toBe(3);
  expect(() => additive({ a: -1 })).toThrow(/negative/);
  expect(() => createMarket([..."abcdefghijklmno"], {})).toThrow(/limit of 14/);
});

test("the auction keeps F(n, τ) over XOS bidders, ties included", () => {
  const clause = fc.record({ a: fc.nat(3), b: fc.nat(3), c: fc.nat(3) });
  const bidder = fc.array(clause, { minLength: 1, maxLength: 3 }).map(xos);
  fc.assert(
    fc.property(fc.record({ w: bidder, x: bidder, y: bidder, z: bidder }), (bidders) => {
      const market = createMarket(["a", "b", "c"], bidders);
      const orders = [...permutations(Object.keys(bidders))];
      const total = orders.reduce((sum, order) => sum + runAuction(market, { order }).welfare, 0);
      expect(total / 24).toBeGreaterThanOrEqual(
        fixedSkipGuarantee(4, 1) * bestWelfare(market) - 1e-9,
      );
    }),
  );
});
