import { refuse } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import { FamilySearch } from "../family/family-search.ts";
import { STRESS_STAGES } from "../stages.ts";
import { LOOK_WORK, ROUND_WORK, SLOW_WORK } from "../work.ts";
import { coverageOf, rowsOf } from "./coverage.ts";
import { explainWitnesses } from "./explain-witnesses.ts";
import { huntOn, huntStarts } from "./hunt-on.ts";
import { findLowest } from "./lowest.ts";
import type { StressOptions } from "./options.ts";
import { planStress, type StressPlan } from "./plan-stress.ts";
import type { StressResult } from "./result.ts";
import { findSimplest } from "./simplest.ts";
import { brokenMembers } from "./verdict.ts";

/** Once the claim is broken, so many more rounds look for a worse witness. */
const ROUNDS_AFTER_BREAK = 6;
/** One trial may take this share of the time, and never more than a second. */
const TRIAL_SHARE = 0.01;

/** Goes through the stages of a stress test. */
export async function runStress(
  spec: Policy | string,
  options: StressOptions,
): Promise<StressResult> {
  const plan = await planStress(spec, options);
  const { policy, twin, seed } = plan;
  const { isTimed, seconds } = plan.budget;
  const searching = {
    ...plan,
    policies: twin ? [policy, twin] : [policy],
    isTimed,
    exactWork: LOOK_WORK.exactInStress,
    mostTrialWork: isTimed ? Math.min(1, TRIAL_SHARE * seconds) * 1e9 : SLOW_WORK.untimedTrial,
  };
  return FamilySearch.run(searching, async (search) => {
    await explore(plan, search);
    const lacksHunts = !(await hunt(plan, search));
    await race(plan, search);
    const lowest = await findLowest(plan, search);
    const simplest = lowest.isBroken ? await findSimplest(plan, search, lowest) : undefined;

    const names = new Set(plan.families.map(({ attack }) => attack.name));
    for (const { family } of search.members) names.delete(family.attack.name);
    return {
      holds: lowest.claim === null ? null : !lowest.isBroken,
      ...(await explainWitnesses(plan, lowest, simplest)),
      needsCapacities: lowest.isBroken && lowest.member.shape.capacity > 1 && plan.seats === 1,
      attacks: rowsOf(search.members),
      untried: [...names, ...(lacksHunts ? ["hunts"] : [])],
      coverage: coverageOf(plan, search),
      seed,
    };
  });
}

const hasBroken = ({ members }: FamilySearch): boolean => brokenMembers(members).length > 0;

/** Tries the members of the attacks, until the claim is broken or their time or their count is used up. */
async function explore(plan: StressPlan, search: FamilySearch): Promise<void> {
  const { budget, candidates = Infinity, families } = plan;
  const beforeHunts = budget.begin(STRESS_STAGES.exploreBeforeHunts);
  const stage = budget.begin(STRESS_STAGES.explore);
  await search.begin(families, stage);
  const searchable = families.filter(({ dimensions }) => dimensions > 0).length;
  for (let roundsLeft = ROUNDS_AFTER_BREAK; roundsLeft > 0 && !stage.isOver; ) {
    const tried = search.evaluations / (candidates * searchable + families.length);
    plan.onProgress(STRESS_STAGES.explore.endsAt * Math.min(1, tried));
    if (beforeHunts.isOver && huntStarts(search.members).length > 0) break;
    if (!(await search.explore(stage))) break;
    if (hasBroken(search)) roundsLeft--;
  }
  budget.signal?.throwIfAborted();
  if (search.members.length === 0) {
    refuse(
      "too-slow",
      "the policy finished no attack in time",
      "raise options.time, or give options.budget",
    );
  }
}

/** Hunts from the closest small members. It returns false if a hunt was called for but the time was up. */
async function hunt(plan: StressPlan, search: FamilySearch): Promise<boolean> {
  if (huntStarts(search.members).length === 0 || hasBroken(search)) return true;
  const stage = plan.budget.begin(STRESS_STAGES.hunt);
  if (stage.isOver) return false;
  const found = await huntOn(plan, search, stage.secondsLeft);
  await search.begin(found, plan.budget.begin(STRESS_STAGES.race));
  plan.onProgress(STRESS_STAGES.hunt.endsAt);
  return found.length > 0 || !plan.budget.isTimed;
}

/** Gives the rest of the time to the members that may lie below the claim. */
async function race(plan: StressPlan, search: FamilySearch): Promise<void> {
  const [from, to] = [STRESS_STAGES.hunt.endsAt, STRESS_STAGES.race.endsAt];
  const stage = plan.budget.begin(STRESS_STAGES.race);
  while (!stage.isOver && !hasBroken(search) && (await search.race(ROUND_WORK.racing, stage))) {
    plan.onProgress(from + (to - from) * Math.min(1, stage.shareOfWorkUsed));
  }
}
