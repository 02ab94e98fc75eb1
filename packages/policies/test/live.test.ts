import { definePolicy, play, Referee } from "@groupmatch/policies";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  AWKWARD_NAMES,
  arbitraryInstance,
  namedCapacities,
} from "../../core/test/arbitrary-instance.ts";
import { liveGroups } from "./live-groups.ts";

const instances = arbitraryInstance({ lefts: 12, rights: 6, groups: 6, names: AWKWARD_NAMES });

/** Its steps show every edge that it was given. */
const mirror = definePolicy({
  name: "mirror",
  start: () => (arrival) => ({ accepted: [], blocked: arrival.edges }),
});

describe("the referee", () => {
  const expectAsPlayed = (policy) =>
    fc.assert(
      fc.property(instances, fc.nat(), (instance, seed) => {
        const { steps } = play(instance, policy, { seed });
        const capacity = Object.fromEntries(namedCapacities(instance.graph));
        const setting = { right: instance.rightNames, capacity, groups: steps.length };
        const referee = new Referee(policy, setting, { seed });
        const groups = liveGroups(instance);
        const live = steps.map(({ group }) => referee.arrive({ group, left: groups.get(group) }));
        expect(live).toEqual(steps);
      }),
      { numRuns: 60 },
    );

  test("decides as `play` does, whatever the names", () => {
    expectAsPlayed("binomial");
  });

  test("serves a policy that keeps two matchings, and adds groups late", () => {
    const start = (setting) => {
      const [backwards, forwards] = [0, 1].map(() => setting.matching("heaviest"));
      const held = [];
      return (arrival) => {
        forwards.add(arrival);
        if (held.unshift(arrival) < 3) return arrival.propose(forwards.edgesOf(arrival));
        for (const earlier of held.splice(0)) backwards.add(earlier);
        return arrival.propose(backwards.edgesOf(arrival));
      };
    };
    expectAsPlayed(definePolicy({ name: "late", start }));
  });

  test("refuses a group that repeats an earlier vertex, and keeps none of its others", () => {
    const referee = new Referee(mirror, { right: ["a", "b"], groups: 9 });
    referee.arrive({ group: "g", left: { x: { a: 1 } } });
    const repeating = { group: "h", left: { w: { a: 9 }, x: {} } };
    expect(() => referee.arrive(repeating)).toThrow(/"x" is declared/);
    expect(referee.arrive({ group: "h", left: { w: { b: 2 } } }).blocked).toEqual([
      { left: "w", right: "b", weight: 2 },
    ]);
  });

  test("takes no weight that an object only inherits", () => {
    const x = Object.assign(Object.create({ a: 9 }), { b: 1 });
    const referee = new Referee(mirror, { right: ["a", "b"], groups: 1 });
    expect(referee.arrive({ group: "g", left: { x } }).blocked).toEqual([
      { left: "x", right: "b", weight: 1 },
    ]);
  });

  test.each([
    ["twice", (seen, a) => [seen.add(a), seen.add(a)], /"g" is already in/],
    ["never", (seen, a) => seen.edgesOf(a), /"g" has not been added/],
    [
      "as a copy",
      (seen, a) => seen.add({ ...a }),
      /takes only the arrival itself, since it reads the edges/,
    ],
  ])("faults a policy that adds a group %s", (_, misuse, cause) => {
    const start = (setting) => (arrival) => misuse(setting.matching("heaviest"), arrival);
    const referee = new Referee(definePolicy({ name: "mine", start }), { right: [], groups: 1 });
    expect(() => referee.arrive({ group: "g", left: { x: {} } })).toThrow(cause);
  });
});
