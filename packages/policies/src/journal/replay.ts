// These functions play a guarded run again from its journal, whatever state its advisor is in.
import type { Decide, Policy } from "@groupmatch/core";
import type { Advise } from "../referee/packed-referee.ts";
import type { Step } from "../referee/step.ts";
import type { Entry } from "./lines.ts";

/**
 * This says what a run knows of its guard's advisor.
 *
 * - A `sound` one has never failed, so on a restart it must give the journal's decisions again.
 * - One that has `failed` may have been left in a state that cannot be repeated. On a restart it is
 *   shown each group, so that it has seen as much, but the journal's decisions stand.
 * - One that is `absent` has failed during a restart, with the given `fault`, and has not been shown
 *   the groups since. It is asked again from the next new group on, and then counts as failed.
 */
export type AdvisorState =
  { readonly kind: "sound" | "failed" } | { readonly kind: "absent"; readonly fault: string };

/** Gives the state in which the advisor meets an entry, or goes on after a new one. */
export const stateAt = (state: AdvisorState, { step, missed }: Entry): AdvisorState =>
  state.kind === "sound" && (step.fault !== undefined || missed) ? { kind: "failed" } : state;

/** Gives the advice for a replayed step. Unless a sound advisor gives its own, the recorded decision is used. */
export function replaying(recorded: Step, { kind }: AdvisorState, tolerant: Advise): Advise {
  return (ask, read) => {
    const advice = kind === "absent" || recorded.stalled ? undefined : tolerant(ask, read);
    if (advice && kind === "sound") return advice;
    return recorded.overridden ? undefined : read(recorded.skipped ? "skip" : recorded);
  };
}

/** Gives the policy with its guard's advisor started only at an arrival: the first at which its `start` does not fail. */
export function startingLate(policy: Policy): Policy {
  if (!policy.guard) return policy;
  const { advisor } = policy.guard;
  const start: Policy["start"] = (setting) => {
    let decide: Decide | undefined;
    return (arrival) => {
      decide ??= advisor.start(setting);
      return decide(arrival);
    };
  };
  return { ...policy, guard: { ...policy.guard, advisor: { ...advisor, start } } };
}
