import type { ArrivalClock } from "../arrivals/clock.ts";
import type { Policy } from "../policy.ts";

/** What a policy or a guard is told of a run's arrivals: the number of groups or the clock, never both. */
export type Told = { readonly groups: number } | { readonly clock: ArrivalClock };

/** Whether its runs need arrival times. */
export const seesTimes = ({ definition, isOnClock }: Policy): boolean =>
  definition.onClock === true || isOnClock === true;

/** How much of the run is over at an arrival, from 0 to 1. */
export const progressOf = (told: Told, step: number, time: number | undefined): number =>
  "groups" in told ? step / told.groups : told.clock.shareBy(time as number);
