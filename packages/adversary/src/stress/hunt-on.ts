import { hasUniformOrder, type PackedInstance } from "@groupmatch/core";
import { print } from "@groupmatch/dsl";
import { runWork } from "@groupmatch/evaluate/internal";
import { factsOf } from "@groupmatch/policies";
import { instanceOf } from "../draft/candidate.ts";
import type { Freedom } from "../draft/limits.ts";
import type { FamilySearch } from "../family/family-search.ts";
import { claimed, type Member, worstFirst } from "../family/member.ts";
import { SearchedFamily } from "../family/searched-family.ts";
import { search as runSearch } from "../search/search.ts";
import { startHunt } from "../start/start-hunt.ts";
import { HUNT_WORK, SLOW_WORK } from "../work.ts";
import type { StressPlan } from "./plan-stress.ts";

const HUNTS = 2;
const CHAINS = 4;
// Larger candidates are scored too slowly, or with too much noise, for a short hunt to gain on them.
const MOST_GROUPS = 6;
const MOST_CELLS = 200;

/**
 * Picks the worst small members for hunts to start from, each of another attack. It passes over a member on which the
 * policy plays as a twin that is proven to keep the claim, since a hunt would find nothing there.
 */
export function huntStarts(members: readonly Member[]): Member[] {
  const small = claimed(members).filter(
    ({ shape, trialWork, seemsSafe }) =>
      !seemsSafe &&
      shape.groups <= MOST_GROUPS &&
      shape.leftVertices * shape.rightVertices <= MOST_CELLS &&
      trialWork <= SLOW_WORK.huntedTrial,
  );
  const byAttack = new Map<string, Member>();
  for (const member of small.sort(worstFirst)) {
    const { name } = member.family.attack;
    if (!byAttack.has(name) && byAttack.size < HUNTS) byAttack.set(name, member);
  }
  return [...byAttack.values()];
}

/** Hunts from each start by changing its edges and groups, for so many seconds in all. Each hunt gives a new attack. */
export async function huntOn(
  plan: StressPlan,
  search: FamilySearch,
  seconds: number,
): Promise<SearchedFamily[]> {
  const { policy, seed, candidates: budget, executor } = plan;
  const { signal } = plan.budget;
  const starts = huntStarts(search.members);
  const found: SearchedFamily[] = [];
  for (const start of starts) {
    const instance = search.instanceOf(start);
    if (!hasUniformOrder(instance.arrivals)) continue;
    const options = { seed, budget, executor, signal, chains: CHAINS };
    const time = seconds / starts.length;
    // A hunt goes by estimates, and cannot stop within its first round. So that round must fit as measured.
    const slowdown = start.trialWork / runWork(instance.graph, instance.groups.count, policy);
    if (2 * CHAINS * HUNT_WORK.mostExactScore * slowdown > time * 1e9) continue;
    // The guarantee and the likeness to a twin are what is in doubt, so the search trusts neither.
    const freedom = freedomOn(plan, instance);
    const hunt = await startHunt(instance, policy, { ...freedom, ...options, time }, false);
    const { best } = await runSearch({ ...hunt, floor: null });
    signal?.throwIfAborted();
    const { name, description } = start.family.attack;
    found.push(
      new SearchedFamily({
        name: `hunt from ${name}`,
        description: `A hunt changed this attack: ${description}`,
        text: print(instanceOf(hunt.start, best)),
      }),
    );
  }
  return found;
}

/** A guarantee may hold only for single arrivals or vertex weights, and then the hunt keeps to those. */
function freedomOn({ policy, claimOf }: StressPlan, instance: PackedInstance): Freedom {
  const facts = factsOf(instance);
  const guarantee = policy.guarantee(facts);
  const isGuaranteed = guarantee !== null && claimOf(guarantee) === guarantee;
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
