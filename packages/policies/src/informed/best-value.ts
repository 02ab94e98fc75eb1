// Scoring reads the value of `best-online` off its table.
import { capacityOf, type PackedInstance, type Policy } from "@groupmatch/core";
import { indexNames } from "../index-names.ts";
import { toldDemandOf } from "../referee/told-demand.ts";
import { bestOnline } from "../rules/best-online.ts";
import { type DemandSetting, shapeOf } from "./table-shape.ts";
import { tableFor } from "./value-table.ts";

function settingOf(instance: PackedInstance): DemandSetting | undefined {
  const demand = toldDemandOf(instance)?.known();
  const index = indexNames(instance.rightNames);
  return (
    demand && { demand, capacityOf: (right) => capacityOf(instance.graph, index.get(right) ?? 0) }
  );
}

/** Says whether a policy plays by the table, with no guard to override it. */
export const playsByTable = ({ definition, guard }: Policy): boolean =>
  definition === bestOnline.definition && !guard;

/** Gives the steps that filling the table and playing `runs` runs by it take. Without a demand, it gives Infinity. */
export function tableSteps(instance: PackedInstance, runs = 0): number {
  const setting = settingOf(instance);
  if (!setting) return Infinity;
  const { steps, runSteps } = shapeOf(setting);
  return steps + runs * runSteps;
}

/** Gives the weight that `best-online` wins on average, or throws an `InputError` if its table is too large. */
export const bestOnlineWeight = (instance: PackedInstance): number =>
  tableFor(settingOf(instance) as DemandSetting).expectedWeight;
