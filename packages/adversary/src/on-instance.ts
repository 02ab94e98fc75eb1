import type { PackedInstance } from "@groupmatch/core";
import { withInstance } from "@groupmatch/policies/internal";

/** Runs `work`. The instance is of the hunt's making, so a policy's fault has to carry it. */
export async function onInstance<T>(instance: PackedInstance, work: () => T): Promise<Awaited<T>> {
  try {
    return await work();
  } catch (error) {
    throw withInstance(error, () => instance);
  }
}

/** The same for work that takes one instance after another. The fault carries the latest. */
export function onEachInstance<T>(
  instances: Iterable<PackedInstance>,
  work: (instances: Iterable<PackedInstance>) => T,
): T {
  let latest: PackedInstance | undefined;
  function* watched() {
    for (latest of instances) yield latest;
  }
  try {
    return work(watched());
  } catch (error) {
    throw latest ? withInstance(error, () => latest as PackedInstance) : error;
  }
}
