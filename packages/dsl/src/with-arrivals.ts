import { type PackedInstance, quote, readingOrder, withArrivalModel } from "@groupmatch/core";
import { type CompileOptions, compile } from "./compile.ts";

/** Gives the instance under another arrival model. `model` is written as it would be after `arrivals`. */
export function withArrivals(
  instance: PackedInstance,
  model: string,
  options: CompileOptions,
): PackedInstance {
  const { groupNames } = instance;
  const groups = readingOrder(groupNames).map((group) => `left ${quote(groupNames[group])}`);
  const { arrivals } = compile([`arrivals ${model}`, ...groups].join("\n"), options).instance;
  return withArrivalModel(instance, arrivals);
}
