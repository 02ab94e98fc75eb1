import { defineInstance, pack } from "@groupmatch/core";
import fc from "fast-check";

export const WEIGHTS = {
  whole: fc.integer({ min: 0, max: 1000 }),
  tied: fc.integer({ min: 0, max: 2 }),
  tenths: fc.constantFrom(0.1, 0.2, 0.3, 0.7, 1 / 3),
  huge: fc.integer({ min: 1, max: 9 }).map((below) => 2 ** 50 - below),
  wide: fc.constantFrom(5e-324, 1e-300, 3e-300, 1e-9, 0.1, 1, 1e15, 1e300),
};

export const AWKWARD_NAMES = fc.oneof(
  fc.string({ unit: "grapheme", maxLength: 4 }),
  fc.constantFrom("__proto__", "constructor", "", " a ", "a,b", 'a"b', "a\nb", "a\r\nb", "a\tb"),
  fc.constantFrom("=1+1", "'=1", "-1", "@a", "007", "1e3", "e", "for", "r[1]", "<a&b>", "a;b", "#"),
);

/** Small packed instances, half of them with capacities. Every package's property tests draw from here. */
export function arbitraryInstance({
  lefts = 6,
  rights = 4,
  groups = 4,
  weights = Object.values(WEIGHTS),
  names = undefined,
  capacities = [[1], [1, 2, 2, 3, 1e9]],
} = {}) {
  const nameList = (prefix, most) =>
    names
      ? fc.uniqueArray(names, { minLength: most, maxLength: most })
      : fc.constant(Array.from({ length: most }, (_, i) => `${prefix}${i}`));
  return fc
    .tuple(
      fc.constantFrom(...weights),
      fc.integer({ min: 1, max: rights }),
      fc.constantFrom(...capacities),
    )
    .chain(([weight, width, seats]) => {
      const row = fc.array(fc.option(weight, { freq: 3 }), { minLength: width, maxLength: width });
      const vertex = fc.record({ group: fc.nat(groups - 1), row });
      return fc.record({
        vertices: fc.array(vertex, { maxLength: lefts, size: "max" }),
        leftNames: nameList("l", lefts),
        rightNames: nameList("r", width),
        groupNames: nameList("g", groups),
        seats: fc.array(fc.constantFrom(...seats), { minLength: width, maxLength: width }),
      });
    })
    .map(({ vertices, leftNames, rightNames, groupNames, seats }) => {
      const byGroup = Object.create(null);
      for (const [left, { group, row }] of vertices.entries()) {
        const edges = row.map((weight, right) => [rightNames[right], weight]);
        byGroup[groupNames[group]] ??= Object.create(null);
        byGroup[groupNames[group]][leftNames[left]] = Object.fromEntries(
          edges.filter(([, weight]) => weight !== null),
        );
      }
      const capacity = Object.fromEntries(rightNames.map((name, right) => [name, seats[right]]));
      return pack(defineInstance({ right: rightNames, capacity, groups: byGroup }));
    });
}

export function* permutations(items) {
  if (items.length === 0) yield [];
  for (const [index, item] of items.entries()) {
    for (const rest of permutations(items.toSpliced(index, 1))) yield [item, ...rest];
  }
}

/** The instances, each with some arrival model. */
export function withArrivals(instances) {
  const clock = (distribution) => ({ kind: "clock", horizon: 10, distribution });
  return instances.chain((instance) => {
    const order = instance.groupNames.toReversed();
    return fc
      .constantFrom(
        { kind: "uniform" },
        clock({ kind: "uniform" }),
        clock({ kind: "exponential", rate: 1e-7 }),
        clock({ kind: "normal", mean: 3, deviation: 0.5 }),
        clock({ kind: "empirical", times: [3, 0.25, 9] }),
        { kind: "mallows", order, dispersion: 0.5 },
        { kind: "biased", biases: order.slice(1).map((group) => ({ group, weight: 2 })) },
        { kind: "orders", orders: [{ weight: 3, groups: order }] },
      )
      .map((arrivals) => ({ ...instance, arrivals }));
  });
}

/** The capacities above 1, by name. */
export const namedCapacities = ({ rightNames, capacity }) =>
  rightNames.flatMap((name, right) => (capacity?.[right] > 1 ? [[name, capacity[right]]] : []));
