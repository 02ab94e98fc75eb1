import type { Clock, Policy } from "../policy.ts";

/** What is known of a run's arrivals before it starts. A live run may not know how many will come. */
export interface Known {
  readonly groups: number | undefined;
  readonly clock: Clock;
}

/** What a policy is told of them: the number of groups or the clock, never both. */
export type Told = Pick<Known, "groups"> | Pick<Known, "clock">;

export const toldTo = ({ definition }: Policy, { groups, clock }: Known): Told =>
  definition.onClock === true ? { clock } : { groups };
