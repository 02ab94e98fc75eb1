import type { PackedInstance } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import {
  OutOfTime,
  type TimeLimits,
  withInstance,
  withinTime,
} from "@groupmatch/policies/internal";

export type { TimeLimits };

/** Runs `work`, and adds the instance to any fault of the policy, since the hunt made it and the user has no copy. */
export async function onInstance<T>(instance: PackedInstance, work: () => T): Promise<Awaited<T>> {
  try {
    return await work();
  } catch (error) {
    throw withInstance(error, () => instance);
  }
}

/** Runs `work` as `onInstance` does, with the policy under time limits. It gives undefined if a limit cuts it off. */
export async function inTime<T>(
  policy: Policy,
  instance: PackedInstance,
  limits: TimeLimits | undefined,
  work: (limited: Policy) => T,
): Promise<Awaited<T> | undefined> {
  const limited = limits ? withinTime(policy, instance.graph, limits) : policy;
  try {
    return await onInstance(instance, () => work(limited));
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}

/** Runs `work` over one instance after another, and adds the latest instance to any fault of the policy. */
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
