import type { PackedInstance } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import { bestOnlineWeight, playsByTable, tableSteps } from "@groupmatch/policies/internal";
import type { Look, LookOptions } from "../look-result.ts";
import { emptyTally } from "../sampled/tally.ts";
import { OUTCOME_WORK, QUICK_WORK } from "../work.ts";
import { largestOutcome, lawOf } from "./demand-size.ts";
import { listOutcomes, planListing } from "./list-outcomes.ts";
import { plainPicker } from "./pick-outcomes.ts";
import { asTally } from "./ratio-tally.ts";
import { emptySampled, record, sampleOutcomes } from "./sample-outcomes.ts";
import { planTrials } from "./typical-scores.ts";

const FEWEST_TRIALS = 3;

/** This is `lookAt` for an instance with a demand. Its work is always estimated, and never timed. */
export function lookAtDemand(instance: PackedInstance, policy: Policy, options: LookOptions): Look {
  const { trialWork } = planTrials(largestOutcome(instance), [policy], {});
  const usual = { deviation: 0.5, departs: false, trialWork };
  const outcomes = lawOf(instance).outcomeCount;
  const all = { from: 0, to: outcomes };
  const solving =
    outcomes * OUTCOME_WORK + (playsByTable(policy) ? tableSteps(instance) : Infinity);
  if (solving <= QUICK_WORK) {
    const { opt } = listOutcomes(instance, [], all);
    const exact = opt > 0 ? Math.min(1, bestOnlineWeight(instance) / opt) : 1;
    return { ...usual, tally: emptyTally(), exact, work: solving };
  }
  const [work] = planListing(instance, [policy], Math.max(options.exactWork, 2 * options.work));
  if (typeof work === "number") {
    const {
      opt,
      policies: [sums],
    } = listOutcomes(instance, [policy], all);
    if (sums) return { ...usual, tally: emptyTally(), exact: opt > 0 ? sums.won / opt : 1, work };
  }
  const to = Math.max(FEWEST_TRIALS, Math.floor(options.work / trialWork));
  const [sampled, picker] = [emptySampled(1), plainPicker(instance)];
  const trials = { policies: [0], seed: options.seed, from: 0, to };
  for (const sample of sampleOutcomes(instance, [policy], trials, picker))
    record(sampled, sample, picker.scale);
  return { ...usual, tally: asTally(sampled.policies[0].ratio), exact: null, work: to * trialWork };
}
