import type { Policy } from "@groupmatch/core";
import type { ArrivalClock } from "../arrivals/clock.ts";

/** What a policy or a guard is told of a run's arrivals: the number of groups or the clock, never both. */
export type Told = { readonly groups: number } | { readonly clock: ArrivalClock };

/** Gives what the guard and the policy are each told of a run. A live run may have no count. */
export function toldOf(
  { definition, playing }: Policy,
  groups: number | undefined,
  clock: ArrivalClock,
): { guard: Told; policy: Told } {
  const guard = groups === undefined || playing?.onClock ? { clock } : { groups };
  return { guard, policy: definition.onClock === true ? { clock } : guard };
}

/** Says whether the policy's runs need arrival times. */
export const seesTimes = ({ definition, playing }: Policy): boolean =>
  definition.onClock === true || playing?.onClock === true;

/** How much of the run is over at an arrival, from 0 to 1. */
export const progressOf = (told: Told, step: number, time: number | undefined): number =>
  "groups" in told ? step / told.groups : told.clock.shareBy(time as number);
