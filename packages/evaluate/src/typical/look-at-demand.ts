import type { PackedInstance } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import type { Look, LookOptions } from "../look-result.ts";
import { emptyTally } from "../sampled/tally.ts";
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
  const [work] = planListing(instance, [policy], Math.max(options.exactWork, 2 * options.work));
  if (typeof work === "number") {
    const all = { from: 0, to: lawOf(instance).outcomeCount };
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
