// A policy's twin is the built-in policy that accepts the same edges on the same orders and seeds.
import type { PackedInstance } from "@groupmatch/core";
import { scramble } from "@groupmatch/core/internal";
import { builtInPolicies, type Policy } from "@groupmatch/policies";
import { isBuiltIn, type Outcome, withInstance } from "@groupmatch/policies/internal";
import { Runs, skipLength } from "./runs.ts";

/** Two runs have the same signature if they accept the same edges, and all but never otherwise. */
export function signatureOf(outcomes: readonly Outcome[]): number {
  let signature = 0;
  for (const { accepted } of outcomes) {
    for (const edge of accepted) signature = (signature + scramble(edge + 1)) | 0;
  }
  return signature;
}

/**
 * The built-in policy that accepts the same edges as this one, in all `trials`, on most of the
 * instances. It must do so on one at least or, if `isStrict`, on all.
 */
export function findTwin(
  policy: Policy,
  instances: Iterable<PackedInstance>,
  { trials, isStrict }: { trials: number; isStrict: boolean },
): Policy | undefined {
  if (isBuiltIn(policy) || policy.guard || policy.structure) return undefined;
  let tried = 0;
  let rivals: { twin: Policy; departures: number }[] | undefined;
  for (const instance of instances) {
    tried++;
    const runs = new Runs(instance.graph, instance.arrivals);
    const signaturesOf = (player: Policy) => {
      const signatures: number[] = [];
      runs.sample(player, instance, tried, 0, trials, (_, run) =>
        signatures.push(signatureOf(run)),
      );
      return String(signatures);
    };
    try {
      rivals ??= possibleTwins(policy, runs, instance).map((twin) => ({ twin, departures: 0 }));
      const own = signaturesOf(policy);
      for (const rival of rivals) {
        if (signaturesOf(rival.twin) !== own) rival.departures++;
      }
    } catch (error) {
      throw withInstance(error, () => instance);
    }
    if (isStrict) rivals = rivals.filter(({ departures }) => departures === 0);
    if (rivals.length === 0) return undefined;
  }
  const best = rivals?.toSorted((a, b) => a.departures - b.departures)[0];
  return best && best.departures < tried ? best.twin : undefined;
}

const MOST_PATHS = 1024;

/** The built-in policies at their defaults, and then with the skip that this policy shows. */
function possibleTwins(policy: Policy, runs: Runs, instance: PackedInstance): Policy[] {
  if (runs.pathCount(policy, instance, MOST_PATHS) === Infinity) return [...builtInPolicies];
  let skip = 0;
  runs.forEachPath(policy, instance, (outcomes, chance) => {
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
