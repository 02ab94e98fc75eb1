import type { HuntPlan } from "../plan.ts";
import { toCheckpoint } from "./checkpoint.ts";
import { Deadline } from "./deadline.ts";
import { exhaust } from "./exhaust.ts";
import { runChains } from "./run-chains.ts";
import { type OnState, progressOf, type SearchResult } from "./state.ts";

/** Searches from the plan's first state, within its time and budget. */
export async function search(plan: HuntPlan): Promise<SearchResult> {
  const { firstState: from, identity, onProgress } = plan;
  const deadline = new Deadline(plan.seconds, plan.signal);
  const onState: OnState = (state, done) => {
    deadline.afterRound();
    const share = Math.min(1, Math.max(done, deadline.shareUsed));
    onProgress?.(share, progressOf(state), () => toCheckpoint(identity, state));
  };
  if ("chains" in from) return runChains(plan, from, deadline, onState);
  if (!plan.hasOneCandidate) return exhaust(plan, from, deadline, onState);
  return {
    best: { groupOf: from.sweeping.groupOf },
    evaluations: 1,
    state: from,
    isComplete: true,
  };
}
