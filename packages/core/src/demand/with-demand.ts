import { refuse } from "../errors/input-error.ts";
import type { Instance, PackedInstance } from "../instance/instance.ts";
import { pack } from "../instance/pack.ts";
import { checkDemand, type Demand } from "./demand.ts";

/**
 * Gives the instance with its groups as the kinds of a demand. A number asks for so many arrivals, each
 * a copy of a uniformly chosen group.
 *
 * @throws An `InputError` if a chance is impossible or names no group.
 * @example
 * ```ts
 * const anotherDay = withDemand(log, 500);
 * const rare = withDemand(kinds, { lines: [{ count: 3, chances: { high: 0.01, low: 0.99 } }] });
 * ```
 */
export function withDemand<L extends string, R extends string, G extends string>(
  instance: Instance<L, R, G>,
  given: number | Demand<NoInfer<G>>,
): PackedInstance<L, R, G> {
  const packed = pack(instance);
  const demand = typeof given === "number" ? { lines: [{ count: given }] } : given;
  checkDemand(demand, packed.groupNames, packed.arrivals);
  return { ...packed, demand };
}

/** Throws an `InputError` if work that needs one instance is given a demand. */
export function refuseDemand({ demand }: PackedInstance, work: string): void {
  if (!demand) return;
  const message = `${work} needs one instance, and this one has a demand`;
  refuse("has-demand", message, "take one outcome of it, from outcomeOf");
}
