import { type PackedInstance, randomStreams } from "@groupmatch/core";
import { evaluate, type Score } from "@groupmatch/evaluate";
import { runWork, trialWork } from "@groupmatch/evaluate/internal";
import type { WorkOptions } from "@groupmatch/jobs";
import type { Policy } from "@groupmatch/policies";
import { onInstance } from "./on-instance.ts";

/** Scores exactly if that takes no more than `work`, and otherwise samples for about as long. */
export async function scoreWithin(
  work: number,
  instance: PackedInstance,
  policy: Policy,
  options: WorkOptions,
): Promise<Score> {
  const { graph, groups } = instance;
  const share = policy.structure
    ? 1
    : trialWork(graph, groups.count, policy) / runWork(graph, groups.count, policy);
  const effort = { exact: work, sampled: work * share };
  const { results } = await onInstance(instance, () =>
    evaluate(instance, [policy], { ...options, effort }),
  );
  return results[0];
}

/** The seed for one purpose, so that no score is drawn from the trials that chose its instance. */
export const seedFor = (seed: number, purpose: string): number =>
  Math.floor(randomStreams(seed, purpose)(0).uniform() * 1e12);
