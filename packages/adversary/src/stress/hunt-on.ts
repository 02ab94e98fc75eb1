import type { PackedInstance } from "@groupmatch/core";
import { hasUniformOrder } from "@groupmatch/core/internal";
import { factsOf } from "@groupmatch/policies";
import type { AttackInstance } from "../attacks/library.ts";
import { instanceOf } from "../draft/candidate.ts";
import type { Freedom } from "../draft/limits.ts";
import { search } from "../search/search.ts";
import { startHunt } from "../start/start-hunt.ts";
import type { StressPlan } from "./plan-stress.ts";
import { closestFirst, type Scored } from "./score-attacks.ts";

const HUNTS = 3;
const CHAINS = 4;
// Larger candidates are scored too slowly, or with too much noise, for a short hunt to gain on them.
const MOST_GROUPS = 8;
const MOST_CELLS = 200;
/** A policy this slow would score next to no candidate. */
const MOST_DECISION_WORK = 2 ** 21;

const isSmall = ({ groups, leftNames, rightNames, arrivals }: PackedInstance): boolean =>
  groups.count <= MOST_GROUPS &&
  leftNames.length * rightNames.length <= MOST_CELLS &&
  hasUniformOrder(arrivals);

/** Attacks that differ only in scale mostly score the very same. */
const isAlike = (a: Scored, b: Scored): boolean =>
  a.attack === b.attack || Math.abs(a.score.ratio - b.score.ratio) < 1e-12;

/** Hunts on from the small attacks that came closest to the claim, for so many seconds in all. */
export async function huntOn(
  plan: StressPlan,
  scored: readonly Scored[],
  seconds: number,
  onProgress: (done: number) => void,
): Promise<AttackInstance[]> {
  const { policy, seed, budget, executor, signal } = plan;
  if (seconds <= 0 || (plan.decisionWork ?? 0) > MOST_DECISION_WORK) return [];
  const starts = closestFirst(scored.filter(({ instance }) => isSmall(instance)))
    .filter((each, i, all) => all.findIndex((other) => isAlike(each, other)) === i)
    .slice(0, HUNTS);
  const found: AttackInstance[] = [];
  for (const { attack, description, instance } of starts) {
    const hunt = await startHunt(instance, policy, {
      ...freedomOn(plan, instance),
      seed,
      budget,
      executor,
      signal,
      chains: CHAINS,
      time: seconds / starts.length,
      onProgress: (done) => onProgress((found.length + done) / starts.length),
    });
    // The policy's guarantee is what is in doubt, so meeting it must not end the search.
    const { best } = await search({ ...hunt, floor: null });
    signal?.throwIfAborted();
    found.push({
      attack: `hunt from ${attack}`,
      description: `A hunt changed this attack: ${description}`,
      parameters: {},
      instance: instanceOf(hunt.start, best),
    });
  }
  return found;
}

/** A guarantee may hold only for single arrivals or vertex weights, and then the hunt keeps to those. */
function freedomOn({ policy, claimOn }: StressPlan, instance: PackedInstance): Freedom {
  const facts = factsOf(instance);
  const isGuaranteed =
    policy.guarantee(facts) !== null && claimOn(instance) === policy.guarantee(facts);
  const needs = (fact: "singleArrivals" | "vertexWeighted") =>
    isGuaranteed && policy.guarantee({ ...facts, [fact]: false }) === null;
  return {
    vary: "all",
    groups: facts.groups,
    addRight: 1,
    ...(needs("singleArrivals") ? { maxSize: 1 } : { addLeft: 2 }),
    ...(needs("vertexWeighted") && { weights: "vertex" }),
  };
}
