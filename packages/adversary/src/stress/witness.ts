import { hasUniformOrder, type PackedInstance } from "@groupmatch/core";
import type { Score } from "@groupmatch/evaluate";
import { mergeTally } from "@groupmatch/evaluate/internal";
import { factsOf, type Policy } from "@groupmatch/policies";
import { limitsOf } from "../draft/limits.ts";
import type { FamilySearch } from "../family/family-search.ts";
import { type Member, worstOf } from "../family/member.ts";
import { partsOf } from "../family/shape.ts";
import { shrinkValues } from "../family/shrink-values.ts";
import { DEFAULT_TOLERANCE } from "../plan.ts";
import { scoreWithin } from "../score-within.ts";
import { Deadline } from "../search/deadline.ts";
import { shrink } from "../witness/shrink.ts";
import { hasAdjacentTie } from "../witness/ties.ts";
import type { StressPlan } from "./plan-stress.ts";
import { breaks, brokenMembers, WITNESS_RISK } from "./verdict.ts";

/** What a stress test ends with. The instance is the member's, or a part of it. */
export interface StressWitness {
  readonly member: Member;
  readonly instance: PackedInstance;
  readonly score: Score;
  readonly claim: number | null;
  readonly isBroken: boolean;
}

type Test = { readonly plan: StressPlan; readonly search: FamilySearch };

/** Shrinking a broken claim may give up this much of the ratio, and a quarter of the gap at most. */
const MOST_TOLERANCE = 0.01;
/** A fresh score is made of so many looks, so that workers can share it. */
const FRESH_LOOKS = 8;
const CHECKING_WORK = 1e7;
const LEAST_FRESH_WORK = 8e8;
/** Single vertices and edges are dropped from an exact witness with up to so many edges. */
const MOST_EDGES_TO_DROP = 1000;
const DROPPING_WORK = 1e9;

/** The worst member, made small and scored afresh. */
export async function findWitness(plan: StressPlan, search: FamilySearch): Promise<StressWitness> {
  const { signal } = plan;
  const broken = brokenMembers(search.members);
  const test = { plan, search };
  let worst = broken.length > 0 ? plainestOf(broken) : await afresh(test, worstOf(search.members));
  const isBroken = broken.length > 0 || failsFreshTest(worst);
  if (isBroken && worst.shape.capacity > 1) worst = await withoutCapacities(test, worst);

  // A sample that keeps its claim is left as it is, since a smaller one would only be less close.
  const isShrunk = isBroken || worst.exact !== null || worst.claim === null;
  const gap = isBroken ? -worst.margin : 0;
  const tolerance = Math.max(DEFAULT_TOLERANCE, Math.min(MOST_TOLERANCE, gap / 4)) / 2;
  const member = isShrunk ? await shrunk(test, worst, tolerance, isBroken) : worst;
  const instance = search.instanceOf(member);
  const witness = {
    member,
    instance,
    score: member.score,
    claim: member.claim,
    isBroken: isBroken || (member.exact !== null && failsFreshTest(member)),
  };
  signal?.throwIfAborted();
  const isSmall = member.exact !== null && member.shape.edges <= MOST_EDGES_TO_DROP;
  return isSmall ? withPartsDropped(plan, witness, tolerance) : witness;
}

/** The smallest of those that are about as bad as the worst, without capacities if any has none. */
function plainestOf(broken: readonly Member[]): Member {
  const plain = broken.filter(({ shape }) => shape.capacity === 1);
  const pool = plain.length > 0 ? plain : broken;
  const { cautiousMargin } = worstOf(pool);
  return pool
    .filter((member) => member.cautiousMargin <= cautiousMargin + MOST_TOLERANCE)
    .reduce((a, b) => (partsOf(b.shape) < partsOf(a.shape) ? b : a));
}

/** For a member whose trials played no part in choosing it. */
const failsFreshTest = (member: Member): boolean =>
  breaks(member.score, member.claim, WITNESS_RISK);

/** The member of the same family at these values, on as many fresh trials as `like` has had work. */
async function afresh(test: Test, like: Member, values = like.values): Promise<Member> {
  const { signal, secondsUntil, seconds } = test.plan;
  const inTime = Math.max(secondsUntil(0.95), 0.02 * seconds) * 1e9;
  const work = Math.min(Math.max(LEAST_FRESH_WORK, 1.5 * like.work), inTime) / FRESH_LOOKS;
  const look = (count: number, looks: { work: number; exactWork: number; checks?: boolean }) =>
    test.search.lookAfresh(like, Array(count).fill(values), looks, { signal });
  const checking = { work: CHECKING_WORK, exactWork: 4 * like.work, checks: true };
  const [first = like] = await look(1, checking);
  if (first.exact !== null || first === like) return first;
  const count = Math.max(1, Math.min(FRESH_LOOKS, Math.floor((FRESH_LOOKS * work) / first.work)));
  for (const more of await look(count, { work, exactWork: 0 })) mergeTally(first.tally, more.tally);
  return first;
}

/** The same member with every capacity 1, if that breaks the claim too. */
async function withoutCapacities(test: Test, member: Member): Promise<Member> {
  const values =
    "capacity" in member.values && member.family.settle({ ...member.values, capacity: 1 });
  const plain = values ? await afresh(test, member, values) : member;
  return plain !== member && failsFreshTest(plain) ? plain : member;
}

/** The member with smaller values and a fresh score, if that gives the same verdict. */
async function shrunk(
  test: Test,
  worst: Member,
  tolerance: number,
  isBroken: boolean,
): Promise<Member> {
  const { signal, secondsUntil, seconds } = test.plan;
  const allowed = Math.min(0.15 * seconds, Math.max(0.03 * seconds, secondsUntil(0.92)));
  const until = performance.now() + allowed * 1e3;
  const stop = { signal, isLate: () => performance.now() > until };
  const shrinking = {
    tolerance:
      worst.exact === null
        ? Math.max(tolerance, Math.min(2 * worst.error, -worst.margin / 4))
        : tolerance,
    // A guarantee rises as an instance shrinks, and meeting a higher one says less.
    allows: ({ margin, error, shape, score }: Member) =>
      shape.capacity <= worst.shape.capacity &&
      (isBroken ? margin + error < 0 : score.low <= worst.score.high + tolerance),
  };
  const values = await shrinkValues(test.search, worst, shrinking, stop);
  const isAsBad = (member: Member) =>
    isBroken ? failsFreshTest(member) : member.margin <= worst.cautiousMargin + MOST_TOLERANCE;
  for (const each of new Set([values, worst.values])) {
    const member = await afresh(test, worst, each);
    if (isAsBad(member)) return member;
  }
  // The search's own trials have broken the claim, and the time allowed too few to do so again.
  return worst;
}

/** An exact witness without the vertices, edges and digits that it does not need. */
async function withPartsDropped(
  plan: StressPlan,
  witness: StressWitness,
  tolerance: number,
): Promise<StressWitness> {
  const { instance, score, claim, member } = witness;
  const policy = slowedTo(plan.policy, member);
  const deadline = new Deadline(Math.max(1, plan.secondsUntil(0.97)), plan.signal);
  const vary = hasUniformOrder(instance.arrivals) ? "grouping" : "weights";
  const shrinking = {
    policy,
    limits: limitsOf(instance, { vary }),
    seed: plan.seed,
    tolerance,
    shrinkWork: DROPPING_WORK,
    keepsTies: hasAdjacentTie(instance),
    ownsNames: false,
    signal: deadline.signal,
  };
  let smaller = witness;
  deadline.afterRound();
  await deadline.run(async () => {
    const shrunk = await shrink(shrinking, { instance, score, tolerance: null }, (each) =>
      scoreWithin(DROPPING_WORK, each, policy, { signal: plan.signal }),
    );
    const newClaim = plan.claimOf(plan.policy.guarantee(factsOf(shrunk.instance)));
    smaller = { ...witness, instance: shrunk.instance, score: shrunk.score, claim: newClaim };
  });
  plan.signal?.throwIfAborted();
  const isSameVerdict =
    smaller.score.method === "exact" &&
    (smaller.claim === null) === (claim === null) &&
    (!witness.isBroken || breaks(smaller.score, smaller.claim, 0));
  return isSameVerdict
    ? { ...smaller, isBroken: breaks(smaller.score, smaller.claim, 0) }
    : witness;
}

/** Up to this many nanoseconds for a decision, the usual estimates serve. */
const SLOW_DECISION = 2 ** 13;

/** The policy, with its work sized by what its trials on this member took. */
export function slowedTo(policy: Policy, { shape, trialWork }: Member): Policy {
  const decisionWork = trialWork / (shape.groups + shape.edges / 20);
  if (decisionWork <= 2 * (policy.definition.decisionWork ?? SLOW_DECISION)) return policy;
  const definition = Object.create(policy.definition, { decisionWork: { value: decisionWork } });
  return { ...policy, definition };
}
