// A policy's twin is the built-in policy that accepts the same edges on the same orders and seeds.
import { edgeCount, type PackedInstance } from "@groupmatch/core";
import { scramble } from "@groupmatch/core/internal";
import { builtInPolicies, isBuiltIn, type Policy } from "@groupmatch/policies";
import type { Outcome } from "@groupmatch/policies/internal";
import { structureFault } from "./check-policy.ts";
import { Runs, skipLength } from "./runs.ts";
import { runWork } from "./work.ts";

/** Hashes the edges that a run accepts. Runs that accept different edges almost never have the same signature. */
export function signatureOf(outcomes: readonly Outcome[]): number {
  let signature = 0;
  for (const { accepted } of outcomes) {
    for (const edge of accepted) signature = (signature + scramble(edge + 1)) | 0;
  }
  return signature;
}

/**
 * Finds the twin of a policy. The two agree on an instance if they accept the same edges in all `trials`.
 *
 * @param use - A twin for "comparing" is the one that agrees on most instances. A twin for "scoring" must have a
 * structure and agree on all. It also agrees where the policy plays that structure with a skip that it draws in its
 * own way.
 */
export function findTwin(
  policy: Policy,
  instances: Iterable<PackedInstance>,
  trials: number,
  use: "comparing" | "scoring",
): Policy | undefined {
  const isForScoring = use === "scoring";
  let rivals: { twin: Policy; agreements: number }[] | undefined;
  for (const instance of mayHaveTwin(policy) ? instances : []) {
    rivals ??= possibleTwins(policy, instance)
      .filter(({ structure }) => structure || !isForScoring)
      .map((twin) => ({ twin, agreements: 0 }));
    const own = signaturesOf(policy, instance, trials);
    const work = trials * runWork(instance.graph, instance.groups.count, policy);
    const isPlayed = ({ structure }: Policy) =>
      isForScoring && structure && structureFault(instance, policy, structure, work) === undefined;
    rivals = rivals.flatMap(({ twin, agreements }) => {
      const agrees = signaturesOf(twin, instance, trials) === own || isPlayed(twin);
      return agrees || !isForScoring ? { twin, agreements: agreements + (agrees ? 1 : 0) } : [];
    });
    if (rivals.length === 0) break;
  }
  const best = rivals?.toSorted((a, b) => b.agreements - a.agreements)[0];
  return best?.agreements ? best.twin : undefined;
}

const mayHaveTwin = (policy: Policy): boolean =>
  !isBuiltIn(policy) && !policy.guard && !policy.structure;

function signaturesOf(policy: Policy, instance: PackedInstance, trials: number): string {
  const signatures: number[] = [];
  const runs = new Runs(instance);
  // Each size has draws of its own, so that one lucky seed cannot agree everywhere.
  const seed = edgeCount(instance.graph);
  runs.sample(policy, instance, seed, 0, trials, (_, run) => signatures.push(signatureOf(run)));
  return String(signatures);
}

const MOST_PATHS = 1024;

/** Lists the built-in policies at their defaults, and then again with the skip that this policy shows. */
function possibleTwins(policy: Policy, instance: PackedInstance): Policy[] {
  const runs = new Runs(instance);
  if (runs.pathCount(policy, instance, MOST_PATHS) === Infinity) return [...builtInPolicies];
  let skip = 0;
  runs.forEachPath(policy, instance, (_, outcomes, chance) => {
    skip += chance * skipLength(outcomes);
  });
  const p = Number((skip / instance.groups.count).toPrecision(12));
  const adjusted = builtInPolicies.flatMap((builtIn) => {
    const { parameters = {} } = builtIn.definition;
    if ("p" in parameters) return [builtIn.with({ p })];
    return "skip" in parameters && Number.isInteger(skip) ? [builtIn.with({ skip })] : [];
  });
  return [...builtInPolicies, ...adjusted];
}
