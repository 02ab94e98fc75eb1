import { capacityOf, defineInstance, membersOf, pack, solve } from "@groupmatch/core";
import { audit, evaluate } from "@groupmatch/evaluate";
import { definePolicy, getPolicy } from "@groupmatch/policies";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryInstance, permutations, WEIGHTS } from "../../core/test/arbitrary-instance.ts";
import { edgesOf } from "../../core/test/brute-force.ts";

const small = (weights) =>
  arbitraryInstance({ lefts: 6, rights: 2, groups: 4, weights, capacities: [[1, 2, 3, 5]] });

/** Finds the heaviest matching of some left vertices by brute force, within the seats that are `allowed`. */
function heaviest(graph, [left, ...rest], allowed) {
  if (left === undefined) return { weight: 0, edges: [] };
  let best = heaviest(graph, rest, allowed);
  for (const edge of edgesOf(graph, left).filter((each) => allowed[graph.edgeRight[each]] > 0)) {
    const right = graph.edgeRight[edge];
    const { weight, edges } = heaviest(graph, rest, allowed.with(right, allowed[right] - 1));
    if (weight + graph.edgeWeight[edge] > best.weight)
      best = { weight: weight + graph.edgeWeight[edge], edges: [edge, ...edges] };
  }
  return best;
}

function weightByTheRule({ graph, groups }, order) {
  const capacities = graph.rightNames.map((_, right) => capacityOf(graph, right));
  const seatsLeft = [...capacities];
  let won = 0;
  for (const [earlier, group] of order.entries()) {
    const seen = order.slice(0, earlier + 1).flatMap((each) => [...membersOf(groups, each)]);
    const allowed = capacities.map((c) =>
      Math.floor((c * (earlier + 1)) / order.length + 1 - 1 / Math.E),
    );
    const own = heaviest(graph, seen, allowed).edges.filter(
      (edge) => groups.partOf[graph.edgeLeft[edge]] === group,
    );
    for (const edge of own.sort((a, b) => graph.edgeWeight[b] - graph.edgeWeight[a])) {
      if (seatsLeft[graph.edgeRight[edge]]-- > 0) won += graph.edgeWeight[edge];
    }
  }
  return won;
}

test("its exact score is that of the rule played by brute force", () =>
  fc.assert(
    fc.asyncProperty(small([WEIGHTS.whole]), async (given) => {
      // Distinct powers of two leave no ties, and keep each vertex's edges heaviest first.
      const ranks = [...given.graph.edgeWeight.keys()].sort(
        (a, b) => given.graph.edgeWeight[a] - given.graph.edgeWeight[b] || b - a,
      );
      const edgeWeight = given.graph.edgeWeight.map((_, edge) => 2 ** ranks.indexOf(edge));
      const instance = { ...given, graph: { ...given.graph, edgeWeight } };
      const orders = [...permutations([...instance.groupNames.keys()])];
      const mean =
        orders.reduce((all, order) => all + weightByTheRule(instance, order), 0) / orders.length;
      const [{ ratio }] = (await evaluate(instance, ["paced"], { exact: true })).results;
      expect(ratio * solve(instance).opt).toBeCloseTo(mean, 9);
    }),
  ));

test("both halves of the proof and the guarantee hold on every order", () =>
  fc.assert(
    fc.asyncProperty(small(Object.values(WEIGHTS)), async (instance) => {
      const [{ method, claims }] = (await audit(instance, ["paced"])).results;
      expect(method).toBe("exact");
      expect(claims.filter(({ holds }) => !holds)).toEqual([]);
    }),
    { numRuns: 300 },
  ));

const crowd = (bids, capacity) =>
  pack(
    defineInstance({
      right: ["r", "wide"],
      capacity: { r: capacity, wide: 1000 },
      groups: Object.fromEntries(
        Array.from({ length: bids }, (_, i) => [
          `g${i}`,
          { [`l${i}`]: { r: i < capacity ? 1e6 + i : i, wide: 0.001 } },
        ]),
      ),
    }),
  );

const withAllowance = (allowance) =>
  definePolicy({
    ...getPolicy("paced").definition,
    name: "variant",
    start({ right, capacityOf, matching }) {
      const seen = matching("allowed");
      return (arrival) => {
        for (const name of right) seen.allow(name, allowance(capacityOf(name), arrival.progress));
        seen.add(arrival);
        return arrival.propose(seen.edgesOf(arrival));
      };
    },
  });

test.each([
  ["room", (capacity) => capacity],
  ["kept-weight", (capacity, progress) => Math.floor((capacity * progress) / 2)],
])("an audit fails the claim %s of a variant that breaks it", async (claim, allowance) => {
  for (const [instance, options] of [
    [crowd(6, 2), {}],
    [crowd(20, 4), { trials: 4000 }],
  ]) {
    const [{ claims }] = (await audit(instance, [withAllowance(allowance)], options)).results;
    expect(claims.filter(({ holds }) => !holds).map((it) => it.claim)).toEqual([claim, "ratio"]);
  }
});

test("it is scored by default only with capacities, and names the right vertex that limits it", async () => {
  const { results } = await evaluate(crowd(40, 4), undefined, { trials: 2 });
  expect(results.at(-1)).toMatchObject({
    policy: "paced",
    limitedBy: { right: "r", capacity: 4, burst: 1 },
  });
  const plain = defineInstance({ right: ["r"], groups: { g: { x: { r: 1 } } } });
  expect((await evaluate(plain)).results.map(({ policy }) => policy)).not.toContain("paced");
});

test("where 30 trials would take too long, it takes fewer, but never just one", async () => {
  const trialsWithin = async (most) =>
    (await evaluate(crowd(40, 4), ["paced"], { effort: { sampled: 1, most } })).results[0].trials;
  expect([await trialsWithin(1), await trialsWithin(4e6), await trialsWithin(1e12)]).toEqual([
    2, 10, 30,
  ]);
});

test("guards that share M(S) score as each does alone", () =>
  fc.assert(
    fc.asyncProperty(arbitraryInstance({ lefts: 40, rights: 5, groups: 20 }), async (instance) => {
      const specs = ["greedy+guard=0.05", "ranking", "paced+guard=0.36", "greedy+guard=0.2"];
      const ratios = async (some) =>
        (await evaluate(instance, some, { trials: 40 })).results.map(({ ratio }) => ratio);
      const alone = [];
      for (const spec of specs) alone.push(...(await ratios([spec])));
      expect(await ratios(specs)).toEqual(alone);
    }),
    { numRuns: 15 },
  ));
