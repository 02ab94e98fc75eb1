import { checkDemand } from "../demand/demand.ts";
import { type ArrivalModel, checkArrivalModel } from "./arrival-model.ts";
import type { Instance, PackedInstance } from "./instance.ts";
import { pack } from "./pack.ts";

/**
 * Gives the same graph and groups under another arrival model.
 *
 * @throws An `InputError` if the model does not fit the groups.
 */
export function withArrivalModel<L extends string, R extends string, G extends string>(
  instance: Instance<L, R, G>,
  arrivals: ArrivalModel,
): PackedInstance<L, R, G> {
  const packed = pack(instance);
  checkArrivalModel(arrivals, packed.groupNames);
  if (packed.demand) checkDemand(packed.demand, packed.groupNames, arrivals);
  return { ...packed, arrivals };
}
