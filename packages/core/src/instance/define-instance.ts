import type { Demand } from "../demand/demand.ts";
import { placingErrors, refuse } from "../errors/input-error.ts";
import { quote } from "../errors/printable.ts";
import { refuseUnknownRight } from "../errors/unknown-right.ts";
import type { ArrivalModel } from "./arrival-model.ts";
import { type Capacities, listCapacities } from "./capacities.ts";
import type { InstanceGraph } from "./instance.ts";
import { InstanceBuilder } from "./instance-builder.ts";
import { toGraph } from "./to-graph.ts";

/** These are the edges of one left vertex, as `defineInstance` takes them. */
export type WeightsByRight<Right extends string> = { readonly [R in Right]?: number };
/** These are the groups as `defineInstance` takes them, each with its left vertices by name. */
export type GroupsByName<Right extends string> = Record<
  string,
  Record<string, WeightsByRight<Right>>
>;
/** These are the keys of an object, as texts. */
export type NamesIn<T> = `${keyof T & (string | number)}`;
/** These are the names of the left vertices in some groups. */
export type LeftNamesIn<G> = { [Name in keyof G]: NamesIn<G[Name]> }[keyof G];

// Inference lets extra keys through, so each unknown right vertex is given the type `never`.
/** This makes an edge to an undeclared right vertex a type error. */
export type OnlyKnownRights<G, Right> = {
  [Name in keyof G]: {
    [Left in keyof G[Name]]: {
      [R in keyof G[Name][Left]]: `${R & (string | number)}` extends Right ? number : never;
    };
  };
};

/**
 * Builds an instance from `{ right: [...], groups: { group: { left: { right: weight } } } }`.
 * Names become literal types, so an edge to a misspelt right vertex does not compile.
 */
export function defineInstance<
  const Right extends string,
  const G extends GroupsByName<Right>,
>(spec: {
  readonly right: readonly Right[];
  /** How many left vertices a right vertex takes, where that is not 1. */
  readonly capacity?: Capacities<NoInfer<Right>>;
  readonly groups: G & NoInfer<OnlyKnownRights<G, Right>>;
  readonly arrivals?: ArrivalModel<NoInfer<NamesIn<G>>>;
  /** With a demand, the groups are kinds, and what arrives are copies of them. */
  readonly demand?: Demand<NoInfer<NamesIn<G>>>;
}): InstanceGraph<LeftNamesIn<G>, Right, NamesIn<G>> {
  if (!spec?.right || !spec.groups) {
    const remedy = 'write it as in { right: ["a"], groups: { monday: { x: { a: 1 } } } }';
    refuse("bad-instance", "an instance needs both `right` and `groups`", remedy);
  }
  const builder = new InstanceBuilder();
  const capacities = listCapacities(spec.right, spec.capacity ?? {});
  for (const [i, name] of spec.right.entries()) builder.addRight(name, capacities[i]);
  for (const [group, lefts] of Object.entries<GroupsByName<string>[string]>(spec.groups)) {
    if (Object.keys(lefts).length === 0) {
      refuse("empty-group", `the group ${quote(group)} is empty`, "add a left vertex or remove it");
    }
    for (const [name, weights] of Object.entries(lefts)) {
      placingErrors(
        () => ({ file: `the left vertex ${quote(name)}` }),
        () => addEdges(builder, builder.addLeft(name, group), weights),
      );
    }
  }
  return toGraph(builder.pack(spec.arrivals, spec.demand)) as InstanceGraph<
    LeftNamesIn<G>,
    Right,
    NamesIn<G>
  >;
}

function addEdges(builder: InstanceBuilder, left: number, weights: WeightsByRight<string>): void {
  for (const [name, weight] of Object.entries(weights)) {
    const right = builder.rights.idOf(name) ?? refuseUnknownRight(name, builder.rights.names);
    builder.addEdge(left, right, weight as number);
  }
}
