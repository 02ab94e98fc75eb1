// How a guarded run is played again from its journal, whatever state its advisor is in.
import type { Decide, Policy } from "../policy.ts";
import type { Advise } from "./packed-referee.ts";
import type { Step } from "./step.ts";

export interface Replay {
  readonly recorded: Step;
  /**
   * "repeats": it must give the recorded advice again. "watches": it has failed before and may now
   * decide otherwise, but is shown the group so that it has seen as much. "absent": it is not asked.
   */
  readonly advisor: "repeats" | "watches" | "absent";
}

/** Where the advisor gives no advice that counts, the recorded decision stands for it. */
export function replaying({ recorded, advisor }: Replay, tolerant: Advise): Advise {
  return (ask, read) => {
    const advice = advisor === "absent" || recorded.stalled ? undefined : tolerant(ask, read);
    if (advice && advisor === "repeats") return advice;
    return recorded.overridden ? undefined : read(recorded.skipped ? "skip" : recorded);
  };
}

/** The policy, with a guard's advisor started at the first arrival at which its `start` does not fail. */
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
