import type { PackedInstance } from "@groupmatch/core";
import { compile } from "@groupmatch/dsl";
import { type Attack, descriptionOf } from "./attack.ts";
import { families, records } from "./texts.js";

/** One instance of an attack. */
export interface AttackInstance {
  readonly attack: string;
  readonly description: string;
  /** The parameters that differ from the attack's defaults. */
  readonly parameters: Readonly<Record<string, number>>;
  readonly instance: PackedInstance;
}

/** Few enough groups to score any policy exactly. */
const FEW_GROUPS = [2, 6];

const recordInstances = (): AttackInstance[] =>
  records.map(({ name, text }) => ({
    attack: "records",
    description: `The worst instance that a hunt has found for a built-in policy: ${name}.`,
    parameters: {},
    instance: compile(text).instance,
  }));

function instanceWith(attack: Attack, parameters: Record<string, number>) {
  const program = compile(attack.text, { file: attack.name, set: parameters });
  const hasParameter = (name: string) => program.parameters.get(name)?.type === "int";
  const { instance } = program;
  return {
    attack: attack.name,
    description: descriptionOf(attack),
    parameters,
    instance,
    hasParameter,
  };
}

/** Each attack as it is written and with few groups or else with `count` of them, and the records. */
export function attackInstances(own: readonly Attack[], count?: number): AttackInstance[] {
  const attacks = [...own, ...families];
  const written = attacks.map((attack) => instanceWith(attack, {}));
  const smaller = (count === undefined ? FEW_GROUPS : [count]).flatMap((groups) =>
    attacks
      .filter(
        (_, i) =>
          written[i].hasParameter("groups") &&
          (groups === count
            ? written[i].instance.groups.count !== groups
            : written[i].instance.groups.count > groups),
      )
      .map((attack) => instanceWith(attack, { groups })),
  );
  return [...written, ...smaller, ...recordInstances()];
}

/** The library's instances that `fit`, with so many groups and as large a `size` as does. */
export function fittingInstances(
  groups: number,
  mostSize: number,
  fits: (instance: PackedInstance) => boolean,
): PackedInstance[] {
  const members = families.flatMap((attack) => {
    const { instance, hasParameter } = instanceWith(attack, {});
    if (!hasParameter("groups")) return [instance];
    if (!hasParameter("size")) return [instanceWith(attack, { groups }).instance];
    let largest: PackedInstance[] = [];
    for (let size = 1; size <= mostSize; size++) {
      const next = instanceWith(attack, { groups, size }).instance;
      if (!fits(next)) break;
      largest = [next];
    }
    return largest;
  });
  return [...members, ...recordInstances().map(({ instance }) => instance)].filter(fits);
}
