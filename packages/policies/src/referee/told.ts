import type { Policy } from "@groupmatch/core";
import type { ArrivalClock } from "../arrivals/clock.ts";
import type { ToldDemand } from "./told-demand.ts";

/**
 * A policy or a guard is told the number of groups or the clock, never both. A policy is also told
 * the demand, if there is one.
 */
export type Told = ({ readonly groups: number } | { readonly clock: ArrivalClock }) & {
  readonly demand?: ToldDemand;
};

/** Gives what the guard and the policy are each told of a run. A live run may have no count. */
export function toldOf(
  { definition, playing }: Policy,
  groups: number | undefined,
  clock: ArrivalClock,
  demand: ToldDemand | undefined,
): { guard: Told; policy: Told } {
  const guard = groups === undefined || playing?.onClock ? { clock } : { groups };
  return { guard, policy: { ...(definition.onClock === true ? { clock } : guard), demand } };
}

/** Says whether the policy's runs need arrival times. */
export const seesTimes = ({ definition, playing }: Policy): boolean =>
  definition.onClock === true || playing?.onClock === true;

/** Gives the share of the run that is over at an arrival, from 0 to 1. */
export const progressOf = (told: Told, step: number, time: number | undefined): number =>
  "groups" in told ? step / told.groups : told.clock.shareBy(time as number);
