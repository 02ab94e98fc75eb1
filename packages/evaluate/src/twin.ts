// A policy's twin is the built-in policy that accepts the same edges on the same orders and seeds.
import { edgeCount, type PackedInstance } from "@groupmatch/core";
import { scramble } from "@groupmatch/core/internal";
import { builtInPolicies, isBuiltIn, type Policy } from "@groupmatch/policies";
import type { Outcome } from "@groupmatch/policies/internal";
import { structureFault } from "./check-policy.ts";
import { Runs, skipLength } from "./runs.ts";
import { runWork } from "./work.ts";

/** Two runs have the same signature if they accept the same edges, and all but never otherwise. */
export function signatureOf(outcomes: readonly Outcome[]): number {
  let signature = 0;
  for (const { accepted } of outcomes) {
    for (const edge of accepted) signature = (signature + scramble(edge + 1)) | 0;
  }
  return signature;
}

/** The built-in policy that accepts the same edges as this one, in all `trials`, on most instances. */
export function findTwin(
  policy: Policy,
  instances: Iterable<PackedInstance>,
  trials: number,
): Policy | undefined {
  let rivals: { twin: Policy; agreements: number }[] | undefined;
  for (const instance of mayHaveTwin(policy) ? instances : []) {
    rivals ??= possibleTwins(policy, instance).map((twin) => ({ twin, agreements: 0 }));
    const own = signaturesOf(policy, instance, trials);
    for (const rival of rivals) {
      if (signaturesOf(rival.twin, instance, trials) === own) rival.agreements++;
    }
  }
  const best = rivals?.toSorted((a, b) => b.agreements - a.agreements)[0];
  return best?.agreements ? best.twin : undefined;
}

/**
 * A built-in policy whose structure scores this one rightly on every instance. The two accept the
 * same edges or, where this one draws its skip in a way of its own, it plays that structure.
 */
export function findScoringTwin(
  policy: Policy,
  instances: Iterable<PackedInstance>,
  trials: number,
): Policy | undefined {
  let twins: Policy[] | undefined;
  for (const instance of mayHaveTwin(policy) ? instances : []) {
    const { graph, groups } = instance;
    const own = signaturesOf(policy, instance, trials);
    const work = trials * runWork(graph, groups.count, policy);
    twins = (twins ?? possibleTwins(policy, instance)).filter(
      (twin) =>
        twin.structure &&
        (signaturesOf(twin, instance, trials) === own ||
          structureFault(instance, policy, twin.structure, work) === undefined),
    );
    if (twins.length === 0) break;
  }
  return twins?.[0];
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

/** The built-in policies at their defaults, and then with the skip that this policy shows. */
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
