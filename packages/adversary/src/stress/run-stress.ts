import { refuse } from "@groupmatch/core";
import { explain } from "@groupmatch/evaluate";
import type { Policy } from "@groupmatch/policies";
import { FamilySearch } from "../family/family-search.ts";
import { onInstance } from "../on-instance.ts";
import { coverageOf, rowsOf } from "./coverage.ts";
import { huntOn, huntStarts } from "./hunt-on.ts";
import type { StressOptions } from "./options.ts";
import { planStress, type StressPlan } from "./plan-stress.ts";
import type { StressResult } from "./result.ts";
import { brokenMembers } from "./verdict.ts";
import { findWitness, slowedTo } from "./witness.ts";

/** The share of the time at which each stage ends. What remains is for the witness. */
const ENDS = { search: 0.66, searchBeforeHunts: 0.56, hunts: 0.68, race: 0.86 };
/** Once the claim is broken, so many more rounds look for a worse witness. */
const ROUNDS_AFTER_BREAK = 6;
const EXACT_WORK = 3e6;
/** The most that one trial may take: a share of the time or, with none, this much work. */
const TRIAL_SHARE = 0.01;
const UNTIMED_TRIAL_WORK = 3e8;
const RACE_ROUND_WORK = 5e8;
/** With a budget, the race gets this much work beside that of the search. */
const RACE_SHARE = 0.4;

/** The stages of a stress test: search, hunt, race and shrink. */
export async function runStress(
  spec: Policy | string,
  options: StressOptions,
): Promise<StressResult> {
  const plan = await planStress(spec, options);
  const { policy, twin, seed, seconds } = plan;
  const isTimed = seconds < Infinity;
  const searching = {
    ...plan,
    policies: twin ? [policy, twin] : [policy],
    isTimed,
    exactWork: EXACT_WORK,
    mostTrialWork: isTimed ? TRIAL_SHARE * Math.min(seconds, 100) * 1e9 : UNTIMED_TRIAL_WORK,
  };
  const { search, witness, lacksHunts } = await FamilySearch.run(searching, async (search) => {
    await explore(plan, search);
    const lacksHunts = !(await hunt(plan, search));
    await race(plan, search);
    return { search, lacksHunts, witness: await findWitness(plan, search) };
  });

  const { member, instance, score, claim, isBroken } = witness;
  const { name, description } = member.family.attack;
  const names = new Set(plan.families.map(({ attack }) => attack.name));
  for (const { attack } of search.families) names.delete(attack.name);
  return {
    ...score,
    holds: claim === null ? null : !isBroken,
    claim,
    attack: name,
    description,
    parameters: member.family.changesIn(member.values),
    needsCapacities: isBroken && member.shape.capacity > 1 && plan.seats === 1,
    shares: await onInstance(instance, () =>
      explain(instance, slowedTo(policy, member), score.ratio, { seed }),
    ),
    attacks: rowsOf(search.members),
    untried: [...names, ...(lacksHunts ? ["hunts"] : [])],
    coverage: coverageOf(plan, search),
    seed,
    instance,
  };
}

const hasBroken = ({ members }: FamilySearch): boolean => brokenMembers(members).length > 0;

const stopAt = ({ signal, secondsUntil }: StressPlan, share: number) => ({
  signal,
  isLate: () => secondsUntil(share) <= 0,
});

/** Tries the members of the attacks, until the claim is broken or their time or budget is used up. */
async function explore(plan: StressPlan, search: FamilySearch): Promise<void> {
  const { seconds, budget = Infinity, families } = plan;
  const hasHunts = () => huntStarts(search.members).length > 0;
  await search.begin(families, stopAt(plan, ENDS.search));
  const searchable = families.filter(({ dimensions }) => dimensions > 0).length;
  for (let roundsLeft = ROUNDS_AFTER_BREAK; roundsLeft > 0; ) {
    const timeUsed = seconds < Infinity ? 1 - plan.secondsUntil(1) / seconds : 0;
    const budgetUsed = (ENDS.search * search.evaluations) / (budget * searchable + families.length);
    plan.onProgress(Math.min(ENDS.search, Math.max(timeUsed, budgetUsed)));
    const isPastHuntsStart = plan.secondsUntil(ENDS.searchBeforeHunts) <= 0;
    const stop = stopAt(plan, ENDS.search);
    if (stop.isLate() || (isPastHuntsStart && hasHunts()) || !(await search.explore(stop))) break;
    if (hasBroken(search)) roundsLeft--;
  }
  if (search.members.length === 0) {
    refuse(
      "too-slow",
      "the policy finished no attack in time",
      "raise options.time, or give options.budget",
    );
  }
}

/** Changes the closest small members freely. Returns false if that was called for, and the time is up. */
async function hunt(plan: StressPlan, search: FamilySearch): Promise<boolean> {
  if (huntStarts(search.members).length === 0 || hasBroken(search)) return true;
  const seconds = plan.secondsUntil(ENDS.hunts);
  if (seconds <= 0) return false;
  await search.begin(await huntOn(plan, search, seconds), { signal: plan.signal });
  plan.onProgress(ENDS.hunts);
  return true;
}

/** Gives the rest of the time to the members that may lie below the claim. */
async function race(plan: StressPlan, search: FamilySearch): Promise<void> {
  const stop = stopAt(plan, ENDS.race);
  const isTimed = plan.budget === undefined;
  const workBefore = search.work;
  const work = isTimed ? Infinity : Math.max(RACE_SHARE * workBefore, 2 * RACE_ROUND_WORK);
  while (search.work < workBefore + work && !stop.isLate()) {
    if (hasBroken(search)) return;
    if (!(await search.race(RACE_ROUND_WORK, stop))) return;
    const done = isTimed
      ? 1 - plan.secondsUntil(1) / plan.seconds
      : ENDS.hunts + ((ENDS.race - ENDS.hunts) * (search.work - workBefore)) / work;
    plan.onProgress(Math.min(ENDS.race, done));
  }
}
