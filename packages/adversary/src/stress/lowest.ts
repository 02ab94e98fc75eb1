// A stress test's verdict rests on the member that lies lowest, which is made small and scored again.
import type { Values } from "@groupmatch/dsl";
import type { Stage } from "../budget.ts";
import type { FamilySearch } from "../family/family-search.ts";
import { type Member, worstOf } from "../family/member.ts";
import { partsOf } from "../family/shape.ts";
import { keepsMargin, shrinkValues, type WillDo } from "../family/shrink-values.ts";
import { DEFAULT_TOLERANCE } from "../plan.ts";
import { seedFor } from "../score-within.ts";
import { STRESS_STAGES } from "../stages.ts";
import { shrinkKeepingRatio } from "../witness/shrink.ts";
import { shrinkerOfAttack } from "../witness/shrinker.ts";
import { LOOK_WORK, SHRINK_WORK } from "../work.ts";
import { claimOn, type FoundWitness, scorerOfParts } from "./found-witness.ts";
import type { StressPlan } from "./plan-stress.ts";
import { breaks, brokenMembers, WITNESS_RISK } from "./verdict.ts";

/** Shrinking the witness of a broken claim may raise its ratio by this, and by a quarter of the shortfall at most. */
const MOST_TOLERANCE = 0.01;
/** A fresh score is made of so many looks, so that workers can share it. */
const FRESH_LOOKS = 8;
/** Single vertices and edges are dropped from an exact witness with up to so many edges. */
const MOST_EDGES_TO_DROP = 1000;

export async function findLowest(plan: StressPlan, search: FamilySearch): Promise<FoundWitness> {
  const confirmed = await confirm(search, plan.budget.begin(STRESS_STAGES.confirm));
  const { worst, isBroken } = confirmed;
  // A sampled member that keeps its claim is not shrunk, since a smaller one would only lie further above the claim.
  const isShrunk = isBroken || worst.exact !== null || worst.claim === null;
  const gap = isBroken ? -worst.margin : 0;
  const tolerance = Math.max(DEFAULT_TOLERANCE, Math.min(MOST_TOLERANCE, gap / 4)) / 2;
  const member = isShrunk ? await withSmallerValues(plan, search, confirmed, tolerance) : worst;
  const witness = {
    member,
    instance: search.instanceOf(member),
    score: member.score,
    claim: member.claim,
    isBroken: isBroken || (member.exact !== null && failsFreshTest(member)),
  };
  plan.budget.signal?.throwIfAborted();
  const isSmall = member.exact !== null && member.shape.edges <= MOST_EDGES_TO_DROP;
  return isSmall ? withPartsDropped(plan, witness, tolerance) : witness;
}

interface Confirmed {
  readonly worst: Member;
  readonly isBroken: boolean;
}

/** Picks the worst member. If the search has not broken the claim, fresh trials on that member may. */
async function confirm(search: FamilySearch, stage: Stage): Promise<Confirmed> {
  const broken = brokenMembers(search.members);
  const chosen = broken.length > 0 ? plainestOf(broken) : worstOf(search.members);
  const fresh = broken.length > 0 ? undefined : await scoredAgain(search, chosen, stage);
  const worst = fresh ?? chosen;
  const isBroken = broken.length > 0 || (fresh !== undefined && failsFreshTest(fresh));

  const mayDropCapacities = isBroken && worst.shape.capacity > 1 && "capacity" in worst.values;
  const values = mayDropCapacities && worst.family.settle({ ...worst.values, capacity: 1 });
  const plain = values && (await scoredAgain(search, worst, stage, values));
  return { worst: plain && failsFreshTest(plain) ? plain : worst, isBroken };
}

/** Picks the smallest of the members that are about as bad as the worst, without capacities if any has none. */
function plainestOf(broken: readonly Member[]): Member {
  const plain = broken.filter(({ shape }) => shape.capacity === 1);
  const pool = plain.length > 0 ? plain : broken;
  const { cautiousMargin } = worstOf(pool);
  return pool
    .filter((member) => member.cautiousMargin <= cautiousMargin + MOST_TOLERANCE)
    .reduce((a, b) => (partsOf(b.shape) < partsOf(a.shape) ? b : a));
}

/** Says whether a member breaks its claim. The test is valid only if its trials played no part in choosing it. */
const failsFreshTest = (member: Member): boolean =>
  breaks(member.score, member.claim, WITNESS_RISK);

/**
 * Scores the member of the same family at these values, on fresh trials for more work than `like` has had.
 * It is undefined if the time allows no trial.
 */
async function scoredAgain(
  search: FamilySearch,
  like: Member,
  stage: Stage,
  values: Values = like.values,
): Promise<Member | undefined> {
  const wanted = Math.max(LOOK_WORK.leastFresh, 1.5 * like.work);
  const work = Math.min(wanted, stage.secondsLeft * 1e9) / FRESH_LOOKS;
  const checking = { work: LOOK_WORK.checking, exactWork: 4 * like.work, checks: true };
  const [first] = await search.lookAfresh(like, [values], checking, stage);
  if (!first || first.exact !== null) return first;
  const count = Math.max(1, Math.min(FRESH_LOOKS, Math.floor((FRESH_LOOKS * work) / first.work)));
  const all = Array(count).fill(values);
  for (const more of await search.lookAfresh(like, all, { work, exactWork: 0 }, stage)) {
    if (!more) break;
    first.addTrialsOf(more);
  }
  return first;
}

/** Gives the member with smaller values and a fresh score, if that has the same verdict. */
async function withSmallerValues(
  { budget }: StressPlan,
  search: FamilySearch,
  { worst, isBroken }: Confirmed,
  tolerance: number,
): Promise<Member> {
  const noise = worst.exact === null ? Math.min(2 * worst.error, -worst.margin / 4) : 0;
  const isAsLow = keepsMargin(Math.max(tolerance, noise));
  // A guarantee rises as an instance shrinks, and meeting a higher one says less.
  const willDo: WillDo = (member, reference) =>
    isAsLow(member, reference) &&
    member.shape.capacity <= worst.shape.capacity &&
    (isBroken
      ? member.margin + member.error < 0
      : member.score.low <= worst.score.high + tolerance);
  const shrinking = budget.begin(STRESS_STAGES.shrinkValues);
  const values = await shrinkValues(search, worst, willDo, shrinking);

  const stage = budget.begin(STRESS_STAGES.scoreAgain);
  const isAsBad = (member: Member) =>
    isBroken ? failsFreshTest(member) : member.margin <= worst.cautiousMargin + MOST_TOLERANCE;
  for (const each of new Set([values, worst.values])) {
    const member = await scoredAgain(search, worst, stage, each);
    if (member && isAsBad(member)) return member;
  }
  // The search's own trials have broken the claim, and the time allowed too few to do so again.
  return worst;
}

/** Gives an exact witness without the vertices, edges and digits that its ratio does not need. */
async function withPartsDropped(
  plan: StressPlan,
  witness: FoundWitness,
  tolerance: number,
): Promise<FoundWitness> {
  const stage = plan.budget.begin(STRESS_STAGES.shrinkParts);
  const scoreOf = scorerOfParts(plan, witness.member, stage);
  const seed = seedFor(plan.seed, "parts");
  const shrinker = shrinkerOfAttack(witness.instance, plan.policy, stage, (each) =>
    scoreOf(each, SHRINK_WORK.keepingRatio, seed),
  );
  const instance = await shrinkKeepingRatio(shrinker, witness.score.ratio, tolerance);
  const score = await scoreOf(instance, { exact: SHRINK_WORK.last, sampled: 0 }, seed);
  plan.budget.signal?.throwIfAborted();
  if (score?.method !== "exact" || score.ratio > witness.score.ratio + tolerance + 1e-9) {
    return witness;
  }
  const claim = claimOn(plan, instance);
  const isBroken = breaks(score, claim, 0);
  const isSameVerdict =
    (claim === null) === (witness.claim === null) && (isBroken || !witness.isBroken);
  return isSameVerdict ? { ...witness, instance, score, claim, isBroken } : witness;
}
