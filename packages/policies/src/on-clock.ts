import type { Policy } from "@groupmatch/core";
import { getPolicy } from "./built-in.ts";
import { playedAs } from "./playing.ts";

/**
 * Gives a policy that is told the clock and not the number of groups, as its guard is too. Its scores
 * and guarantees are then those of a live run that has only a horizon. Playing it throws an
 * `InputError` if it asks for the number of groups.
 *
 * @example
 * ```ts
 * const { results } = await evaluate(instance, [onClock(guard("greedy", { guarantee: 0.3 }))]);
 * ```
 */
export const onClock = (policy: Policy | string): Policy =>
  playedAs(getPolicy(policy), { onClock: true });
