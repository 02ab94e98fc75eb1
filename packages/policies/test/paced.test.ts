import { defineInstance, pack } from "@groupmatch/core";
import {
  definePolicy,
  factsOf,
  fixedSkipGuarantee,
  pacedGuarantee,
  play,
} from "@groupmatch/policies";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arbitraryInstance } from "../../core/test/arbitrary-instance.ts";
import { referenceGuarantee } from "./paced-reference.ts";

const burstsOf = (...pairs) =>
  pairs.map(([capacity, burst], i) => ({ right: `r${i}`, capacity, burst }));

describe("the guarantee is never above its formula, and within 0.005 of it", () => {
  function expectClose(bursts, groups) {
    const shortfall = referenceGuarantee(bursts, groups) - pacedGuarantee({ groups, bursts });
    expect(shortfall).toBeGreaterThan(-1e-9);
    expect(shortfall).toBeLessThan(0.005);
  }

  test("with few groups", () => {
    const vertex = fc
      .tuple(fc.integer({ min: 1, max: 60 }), fc.constantFrom(1, 1, 2, 3, 7))
      .map(([c, k]) => [c, Math.min(c, k)]);
    fc.assert(
      fc.property(
        fc.array(vertex, { minLength: 1, maxLength: 4 }),
        fc.integer({ min: 1, max: 90 }),
        (pairs, groups) => expectClose(burstsOf(...pairs), groups),
      ),
    );
  });

  test.each([
    [
      1251,
      [
        [1, 1],
        [3, 1],
      ],
    ],
    [1300, [[900, 1]]],
    [
      1300,
      [
        [1299, 1],
        [5000, 1],
      ],
    ],
    [
      4000,
      [
        [2, 1],
        [33, 1],
      ],
    ],
    [
      4000,
      [
        [300, 1],
        [700, 4],
      ],
    ],
    [
      30_000,
      [
        [10, 1],
        [24, 2],
      ],
    ],
  ])("with %i groups and the capacities and bursts %j", (groups, pairs) =>
    expectClose(burstsOf(...pairs), groups),
  );

  test.each([
    [1, 1],
    [5, 1],
    [100, 1],
    [100, 3],
  ])("on a clock, with capacity %i and burst %i", (...pair) => {
    const bursts = burstsOf(pair);
    const shortfall =
      referenceGuarantee(bursts, 5000, true) - pacedGuarantee({ groups: 3, bursts, onClock: true });
    expect(shortfall).toBeGreaterThan(0);
    expect(shortfall).toBeLessThan(0.005);
  });
});

test.each([false, true])("a vast capacity guarantees nearly all (on a clock: %s)", (onClock) => {
  for (const capacity of [1e6, 1e9, 9e15]) {
    const guarantee = pacedGuarantee({
      groups: 100_000,
      bursts: burstsOf([capacity, 1], [capacity, 2]),
      onClock,
    });
    expect([guarantee > 0.99, guarantee <= 1]).toEqual([true, true]);
  }
});

test("with capacity 1 it is Algorithm 1, and has its guarantee", () => {
  fc.assert(
    fc.property(
      arbitraryInstance({ lefts: 30, rights: 8, groups: 12, capacities: [[1]] }),
      fc.nat(),
      (instance, seed) => {
        const [own, papers] = ["paced", "kesselheim"].map((name) =>
          play(instance, name, { seed }).steps.map(({ accepted }) => accepted),
        );
        expect(own).toEqual(papers);
      },
    ),
  );
  for (const groups of [3, 7, 500]) {
    const guarantee = pacedGuarantee({ groups, bursts: burstsOf([1, 1]) });
    expect(guarantee).toBeCloseTo(fixedSkipGuarantee(groups, Math.floor(groups / Math.E)), 12);
  }
});

test("a burst counts positive edges of one group, up to the capacity", () => {
  const instance = defineInstance({
    right: ["a", "b", "c", "idle"],
    capacity: { a: 9, b: 2, c: 9, idle: 4 },
    groups: {
      g: { x: { a: 1, b: 1, c: 1, idle: 0 }, y: { a: 1, b: 1, c: 0 }, z: { b: 1 } },
      h: { w: { a: 1, c: 1 } },
    },
  });
  expect(factsOf(instance).bursts).toEqual([
    { right: "a", capacity: 9, burst: 2 },
    { right: "b", capacity: 2, burst: 2 },
    { right: "c", capacity: 9, burst: 1 },
  ]);
  expect(pacedGuarantee({ ...factsOf(instance), bursts: undefined })).toBeNull();
});

test.each([
  [(seen) => seen("allowed").allow("r", 1.5), /cannot be allowed 1.5 seats/],
  [(seen) => seen("allowed").allow("nobody", 1), /no right vertex/],
  [(seen) => seen("allowed").edgeAt("r"), /numbers no seats/],
  [(seen) => seen("heaviest").allow("r", 1), /only the matching "allowed"/],
])("a misuse of allowances is named (%#)", (misuse, words) => {
  const instance = pack(defineInstance({ right: ["r"], groups: { g: { x: { r: 1 } } } }));
  const policy = definePolicy({ name: "odd", start: ({ matching }) => misuse(matching) });
  expect(() => play(instance, policy)).toThrow(words);
});
