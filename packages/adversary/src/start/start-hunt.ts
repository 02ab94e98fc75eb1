import { type Instance, outcomeOf } from "@groupmatch/core";
import { checkPolicy } from "@groupmatch/evaluate";
import { getPolicy, type Policy } from "@groupmatch/policies";
import { codeOf, playedAs } from "@groupmatch/policies/internal";
import { limitsOf } from "../draft/limits.ts";
import { provenFloor } from "../floor.ts";
import { onInstance } from "../on-instance.ts";
import type { HuntOptions } from "../options.ts";
import { DEFAULT_SECONDS, DEFAULT_TOLERANCE, type HuntPlan } from "../plan.ts";
import { fingerprint } from "../search/checkpoint.ts";
import { attackStarts } from "./attack-starts.ts";
import { checkOptions } from "./check-options.ts";
import { firstCandidate } from "./first-candidate.ts";
import { exhaustiveState, freshState, resumedState } from "./first-state.ts";
import { twinForHunt } from "./hunt-twin.ts";
import { randomInstance, type Size } from "./random-instance.ts";
import { withSpareVertices } from "./with-spare-vertices.ts";

/**
 * Checks the options and makes a plan of them, with their defaults. Later stages see only the plan. `trustsTwin` lets a
 * twin's scores guide the search.
 */
export async function startHunt(
  from: Instance | Size,
  spec: Policy | string,
  options: HuntOptions,
  trustsTwin = true,
): Promise<HuntPlan> {
  checkOptions(options);
  const { seed = 1, budget = Infinity, strategy, resume } = options;
  const policy = options.best ? playedAs(getPolicy(spec), { atBestP: true }) : getPolicy(spec);
  const { policyVersion = policy.definition.revision } = options;
  const isFromNothing = "left" in from;
  const vary = options.vary ?? (isFromNothing ? "all" : "grouping");
  const freedom = { ...options, vary, groups: options.groups ?? policy.guard?.curve?.length };
  const given = isFromNothing ? randomInstance(from, freedom, seed) : outcomeOf(from, seed);
  const start = withSpareVertices(given, freedom);
  const limits = limitsOf(start, freedom);
  await onInstance(start, () => checkPolicy(start, policy));

  const nameAt = (version: string | undefined) =>
    policy.name +
    (version === undefined ? "" : ` (${version.slice(0, 12)})`) +
    (options.best ? " at its best p" : "");
  const identity = {
    instance: fingerprint(start),
    policy: nameAt(policyVersion),
    seed,
    limits: JSON.stringify(limits),
  };
  const earlierName = nameAt(
    options.policyVersion ?? codeOf(policy).earlierRevision ?? policyVersion,
  );
  const stored =
    resume?.of?.policy === earlierName ? { ...identity, policy: earlierName } : identity;
  const first = firstCandidate(start, limits, seed);
  const startsFromAttacks =
    isFromNothing && vary === "all" && !policy.structure && strategy !== "random";
  const { signal } = options;
  const attacks = startsFromAttacks
    ? await attackStarts({ start, policy, limits, seed, signal })
    : [];
  const state =
    resume === undefined
      ? freshState({ start, policy, limits }, [...attacks, first], options)
      : resumedState(resume, stored, options);
  const hasOneCandidate = limits.variesWeights
    ? first.weights?.length === 0
    : limits.mostGroups <= 1 || limits.leastGroups === first.groupOf.length;
  const mayUseTwin = trustsTwin && state.strategy === "anneal" && !hasOneCandidate && !options.best;
  const endsByItself = budget < Infinity || state.strategy === "exhaustive";

  return {
    start,
    policy,
    twin: mayUseTwin
      ? twinForHunt({ start, policy, limits, seed }, [first, ...attacks])
      : undefined,
    vary,
    limits,
    seed,
    floor: provenFloor(start, policy, limits),
    firstState: hasOneCandidate ? exhaustiveState(first) : state,
    attacks,
    hasOneCandidate,
    ownStrategy: typeof strategy === "object" ? strategy : undefined,
    budget,
    seconds: options.time ?? (endsByItself ? Infinity : DEFAULT_SECONDS),
    identity,
    shrinks: options.shrink ?? limits.variesWeights,
    tolerance: options.tolerance ?? DEFAULT_TOLERANCE,
    ownsNames: isFromNothing || options.addLeft !== undefined,
    executor: options.executor,
    signal,
    onProgress: options.onProgress,
  };
}
