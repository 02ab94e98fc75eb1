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
