import { hasUniformOrder, randomStreams } from "@groupmatch/core";
import { findTwin } from "@groupmatch/evaluate/internal";
import type { Policy } from "@groupmatch/policies";
import { type Candidate, instanceOf } from "../draft/candidate.ts";
import { Draft } from "../draft/draft.ts";
import { randomGrouping } from "../moves/grouping-starts.ts";
import { onEachInstance } from "../on-instance.ts";
import type { HuntPlan } from "../plan.ts";

/** No twin is sought past so many pairs of vertices, where a few hundred candidates are too small a sample. */
const MOST_CELLS = 2500;
const RANDOM_CANDIDATES = 300;
const TRIALS = 6;

/**
 * Seeks a built-in policy with a structure that decides as the hunted one does, in every run on the given candidates
 * and on many random ones. Such a twin scores a candidate hundreds of times sooner.
 */
export function twinForHunt(
  { start, policy, limits, seed }: Pick<HuntPlan, "start" | "policy" | "limits" | "seed">,
  given: readonly Candidate[],
): Policy | undefined {
  const [lefts, rights] = [start.leftNames.length, start.rightNames.length];
  if (lefts * rights > MOST_CELLS || lefts === 0 || !hasUniformOrder(start.arrivals))
    return undefined;
  const random = randomStreams(seed, "twin")(0);
  function* instances() {
    for (const candidate of given) yield instanceOf(start, candidate);
    const draft = new Draft(lefts, rights, limits);
    draft.assign(given[0]);
    for (let made = 0; made < RANDOM_CANDIDATES; made++) {
      draft.weights?.randomise(random);
      if (limits.variesGrouping) draft.grouping.assign(randomGrouping(lefts, limits, random));
      draft.keep();
      yield instanceOf(start, draft.toCandidate());
    }
  }
  return onEachInstance(instances(), (each) => findTwin(policy, each, TRIALS, "scoring"));
}
