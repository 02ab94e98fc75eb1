import { type PackedInstance, randomStreams } from "@groupmatch/core";
import { evaluate, type Score, type ScoringOptions } from "@groupmatch/evaluate";
import { runWork, trialWork } from "@groupmatch/evaluate/internal";
import type { WorkOptions } from "@groupmatch/jobs";
import type { Policy } from "@groupmatch/policies";
import { onInstance } from "./on-instance.ts";

/** Scores exactly if that takes no more than `exact`, and otherwise samples for about `work`. */
export function scoreWithin(
  work: number,
  instance: PackedInstance,
  policy: Policy,
  options: WorkOptions,
  exact = work,
): Promise<Score> {
  const { graph, groups } = instance;
  const share = policy.structure
    ? 1
    : trialWork(graph, groups.count, policy) / runWork(graph, groups.count, policy);
  return scoreOn(instance, policy, { ...options, effort: { exact, sampled: work * share } });
}

/** Scores one policy on an instance that the adversary made. A fault of the policy carries that instance. */
export async function scoreOn(instance: PackedInstance, policy: Policy, options: ScoringOptions) {
  return (await onInstance(instance, () => evaluate(instance, [policy], options))).results[0];
}

/** Derives a seed for one purpose, so that no score is drawn from the trials that chose its instance. */
export const seedFor = (seed: number, purpose: string): number =>
  Math.floor(randomStreams(seed, purpose)(0).uniform() * 1e12);
