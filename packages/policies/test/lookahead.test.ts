import { defineInstance, solve } from "@groupmatch/core";
import { definePolicy, lookahead, onClock, play, Referee } from "@groupmatch/policies";
import fc from "fast-check";
import { expect, test } from "vitest";

const right = ["a", "b", "c", "d", "e", "f"];
const weights = fc.constantFrom(
  fc.constant(1),
  fc.integer({ min: 1, max: 4 }),
  fc.double({ min: 0.01, max: 50, noNaN: true }),
);
const futures = weights.chain((weight) =>
  fc.array(fc.dictionary(fc.constantFrom(...right), weight, { maxKeys: 4 }), {
    maxLength: 14,
    size: "max",
  }),
);
const capacities = fc.oneof(
  fc.constant({}),
  fc.dictionary(fc.constantFrom(...right), fc.integer({ min: 1, max: 4 })),
);

/** Shows one group to a policy that only asks a question. */
function ask(capacity, left, question) {
  let answer = null;
  const start = () => (arrival) => {
    answer = question(arrival);
    return "skip";
  };
  new Referee(definePolicy({ name: "asking", start }), { right, capacity, groups: 1 }).arrive({
    group: "g",
    left,
  });
  return answer;
}

test("each loss is what solving again without that seat loses", () => {
  fc.assert(
    fc.property(futures, capacities, (vertices, capacity) => {
      const groups = Object.fromEntries(
        vertices.map((edges, i) => [`g${i}`, { [`v${i}`]: edges }]),
      );
      const optWith = (seats) =>
        solve(defineInstance({ right, groups, capacity: { ...capacity, ...seats } })).opt;
      const losses = ask(capacity, { x: {} }, (arrival) => {
        // The matcher is used again, so an earlier future must leave no trace.
        arrival.lossesIn([{ y: { a: 1e3, b: 7 }, z: { a: 2 } }]);
        return arrival.lossesIn(Object.values(groups));
      });
      for (const [i, name] of right.entries()) {
        expect(losses[i]).toBeCloseTo(
          optWith({}) - optWith({ [name]: (capacity[name] ?? 1) - 1 }),
          9,
        );
      }
    }),
    { numRuns: 300 },
  );
});

test("a priced matching goes by weight less price, and takes an edge that only equals its price", () => {
  const prices = { a: 9, b: 1, c: 0.1 + 0.2, d: 5 };
  const left = { x: { a: 10, b: 3 }, y: { c: 0.3 }, z: { d: 4 } };
  expect(
    ask({}, left, (arrival) => arrival.heaviestMatching(arrival.isFree, (name) => prices[name])),
  ).toEqual([
    { left: "x", right: "b", weight: 3 },
    { left: "y", right: "c", weight: 0.3 },
  ]);
});

const history = defineInstance({
  right: ["a"],
  groups: { p: { u: { a: 9 } }, q: { v: { a: 9 } } },
});
const light = { group: "light", left: { x: { a: 1 } } };

test("with a history it keeps a seat for the heavier groups, with a count or on a clock", () => {
  const accepted = (policy, setting, time) =>
    new Referee(policy, { right: ["a"], ...setting }).arrive({ ...light, time }).accepted;
  expect(accepted(lookahead(), { groups: 6 })).toHaveLength(1);
  expect(accepted(lookahead(history), { groups: 6 })).toEqual([]);
  expect(accepted(lookahead(history), { groups: 1 })).toHaveLength(1);
  expect(accepted(onClock(lookahead(history)), { horizon: 1 }, 0)).toEqual([]);
  expect(accepted(onClock(lookahead(history)), { horizon: 1 }, 1)).toHaveLength(1);
  const other = defineInstance({ right: ["z"], groups: { g: { x: { z: 1 } } } });
  expect(() => play(other, lookahead(history))).toThrow(/history has none/);
});

test.each(["lookahead", "best-online"])(
  "%s waits for the heavier line of a live demand",
  (policy) => {
    const demand = {
      kinds: { low: { x: { a: 1 } }, high: { y: { a: 9 } } },
      lines: [
        { count: 1, chances: { low: 1 } },
        { count: 1, chances: { high: 0.9 } },
      ],
    };
    const lines = [];
    const referee = new Referee(
      policy,
      { right: ["a"], groups: 2, demand },
      { record: (line) => lines.push(line) },
    );
    expect(referee.arrive({ ...light, line: 0 }).accepted).toEqual([]);
    const heavy = { group: "heavy", line: 1, left: { y: { a: 9 } } };
    expect(Referee.resume(lines).arrive(heavy).accepted).toHaveLength(1);
  },
);
