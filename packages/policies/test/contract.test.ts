import { capacityOf, defineInstance, edgeCount, namedEdge, solve } from "@groupmatch/core";
import { builtInPolicies, getPolicy, play, Referee } from "@groupmatch/policies";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  AWKWARD_NAMES,
  arbitraryInstance,
  namedCapacities,
} from "../../core/test/arbitrary-instance.ts";
import { liveGroups } from "./live-groups.ts";

const instances = arbitraryInstance({ lefts: 12, rights: 6, groups: 6, names: AWKWARD_NAMES });

const policies = [
  ...builtInPolicies,
  ...["paced", "paced+guard=0.3", "forecast", "forecast+guard=0.3", "ranking+guard=0.3"].map(
    (name) => getPolicy(name),
  ),
];

describe.each(policies.map((policy) => [policy.name, policy]))("%s", (_, policy) => {
  test("builds a matching of real, positive edges of the arriving groups", () => {
    fc.assert(
      fc.property(instances, fc.nat(), (instance, seed) => {
        const { graph } = instance;
        const { steps, weight } = play(instance, policy, { seed });
        const groups = liveGroups(instance);
        const edges = Array.from({ length: edgeCount(graph) }, (_, e) => namedEdge(graph, e));
        const accepted = steps.flatMap((step) => step.accepted);
        expect(steps.map((step) => step.group).sort()).toEqual(instance.groupNames);
        for (const step of steps) {
          for (const { seat: _, ...edge } of [...step.accepted, ...step.blocked]) {
            expect(edges).toContainEqual(edge);
            expect(edge.weight).toBeGreaterThan(0);
            expect(Object.keys(groups.get(step.group))).toContain(edge.left);
          }
        }
        expect(new Set(accepted.map((edge) => edge.left)).size).toBe(accepted.length);
        for (const [right, name] of instance.rightNames.entries()) {
          const load = accepted.filter((edge) => edge.right === name).length;
          expect(load).toBeLessThanOrEqual(capacityOf(graph, right));
        }
        expect(weight).toBeLessThanOrEqual(solve(instance).opt * (1 + 1e-9));
      }),
      { numRuns: 60 },
    );
  });

  test("decides live, where there is no future to see, as it does on the whole instance", () => {
    fc.assert(
      fc.property(instances, fc.nat(), (instance, seed) => {
        const { steps } = play(instance, policy, { seed });
        const told = policy.definition.onClock ? { horizon: 1 } : { groups: steps.length };
        const right = instance.rightNames.toReversed();
        const capacity = Object.fromEntries(namedCapacities(instance.graph));
        const referee = new Referee(policy, { right, capacity, ...told }, { seed });
        const groups = liveGroups(instance);
        const live = steps.map(({ group, time }) =>
          referee.arrive({ group, time, left: groups.get(group) }),
        );
        expect(live).toEqual(steps);
      }),
      { numRuns: 60 },
    );
  });

  test("plays an instance with no groups, and one with no edges", () => {
    expect(play(defineInstance({ right: [], groups: {} }), policy).steps).toEqual([]);
    expect(play(defineInstance({ right: ["a"], groups: { g: { x: {} } } }), policy).weight).toBe(0);
  });
});
