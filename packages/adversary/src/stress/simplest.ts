// The lowest ratio says how bad a flaw is, and the simplest witness says what it is. This search gives up
// any part of the ratio for a simpler instance, as long as the claim stays broken. The verdict has been
// given by then, so nothing here can raise a false alarm.
import { edgeCount, type PackedInstance } from "@groupmatch/core";
import type { Score } from "@groupmatch/evaluate";
import type { Stage } from "../budget.ts";
import type { FamilySearch } from "../family/family-search.ts";
import type { Member } from "../family/member.ts";
import { shrinkValues } from "../family/shrink-values.ts";
import { seedFor } from "../score-within.ts";
import { STRESS_STAGES } from "../stages.ts";
import { digitsOf } from "../witness/digits.ts";
import { weightsOf } from "../witness/edits.ts";
import { shrinkerOfAttack } from "../witness/shrinker.ts";
import { SHRINK_WORK } from "../work.ts";
import { claimOn, type FoundWitness, scorerOfParts } from "./found-witness.ts";
import type { StressPlan } from "./plan-stress.ts";
import { breaks, brokenMembers, WITNESS_RISK } from "./verdict.ts";

/** The search starts from the lowest witness, and from the simplest broken members of so many attacks. */
const MOST_ATTACKS = 3;
/**
 * A simpler witness must stay this far below the claim, so that a reader can see the gap. Where the lowest witness has
 * less than twice this gap, half of its gap is enough.
 */
const VISIBLE_GAP = 1e-3;

export async function findSimplest(
  plan: StressPlan,
  search: FamilySearch,
  lowest: FoundWitness,
): Promise<FoundWitness> {
  const stage = plan.budget.begin(STRESS_STAGES.simplify);
  const gap = Math.min(VISIBLE_GAP, ((lowest.claim ?? 0) - lowest.score.ratio) / 2);
  // Many instances are tried on the same draws, so even twice a sample's interval must lie below the claim.
  const isClearlyBelow = ({ ratio, high }: Score, claim: number | null) =>
    claim !== null && ratio + 2 * (high - ratio) < claim - gap;

  let simplest = lowest;
  for (const start of new Set([...simplestMembers(search, lowest.member), lowest.member])) {
    if (stage.isOver) break;
    const willDo = ({ score, claim, shape }: Member) =>
      isClearlyBelow(score, claim) && shape.capacity <= start.shape.capacity;
    const values = await shrinkValues(search, start, willDo, stage);
    const from = search.instanceOf({ ...start, values });
    const found = await withFewestParts(plan, start, from, stage, isClearlyBelow);
    if (found && bySimplicity(measuresOf(found), measuresOf(simplest)) < 0) simplest = found;
  }
  plan.budget.signal?.throwIfAborted();
  return simplest;
}

/** Gives the simplest broken member of each attack, simplest first. None has capacities that `lowest` does without. */
function simplestMembers({ members }: FamilySearch, lowest: Member): Member[] {
  const measures = ({ shape }: Member) => [shape.groups, shape.edges];
  const byAttack = new Map<string, Member>();
  for (const member of brokenMembers(members).sort((a, b) =>
    bySimplicity(measures(a), measures(b)),
  )) {
    const { name } = member.family.attack;
    const addsCapacities = member.shape.capacity > 1 && lowest.shape.capacity === 1;
    if (!addsCapacities && !byAttack.has(name)) byAttack.set(name, member);
  }
  return [...byAttack.values()].slice(0, MOST_ATTACKS);
}

/** Drops groups, vertices, edges and digits. The result must break the claim exactly, or on fresh draws. */
async function withFewestParts(
  plan: StressPlan,
  member: Member,
  from: PackedInstance,
  stage: Stage,
  isClearlyBelow: (score: Score, claim: number | null) => boolean,
): Promise<FoundWitness | undefined> {
  const scoreOf = scorerOfParts(plan, member, stage);
  const shrinker = shrinkerOfAttack(from, plan.policy, stage, (each) =>
    scoreOf(each, SHRINK_WORK.keepingBreak, seedFor(plan.seed, "parts")),
  );
  const willDo = (score: Score, each: PackedInstance) => isClearlyBelow(score, claimOn(plan, each));
  await shrinker.dropParts(willDo);
  await shrinker.narrowGaps(willDo);
  await shrinker.roundWeights(willDo);
  await shrinker.dropParts(willDo);

  const instance = shrinker.smallest;
  const effort = { exact: SHRINK_WORK.last, sampled: SHRINK_WORK.last / 2 };
  const score = await scoreOf(instance, effort, seedFor(plan.seed, "simplest"));
  const claim = claimOn(plan, instance);
  const isBroken = score !== undefined && breaks(score, claim, WITNESS_RISK);
  return isBroken ? { member, instance, score, claim, isBroken } : undefined;
}

/** A witness is simpler for fewer groups, then for fewer edges, then for an exact score, and then for fewer digits. */
const measuresOf = ({ instance, score }: FoundWitness): number[] => [
  instance.groups.count,
  edgeCount(instance.graph),
  Number(score.method !== "exact"),
  weightsOf(instance).reduce((digits, weight) => digits + digitsOf(weight), 0),
];

const bySimplicity = (a: readonly number[], b: readonly number[]): number =>
  a.map((measure, i) => measure - b[i]).find((difference) => difference !== 0) ?? 0;
