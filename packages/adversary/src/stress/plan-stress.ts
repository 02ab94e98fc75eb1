import { type PackedInstance, quote, refuse } from "@groupmatch/core";
import { checkPolicy } from "@groupmatch/evaluate";
import { findTwin } from "@groupmatch/evaluate/internal";
import { getPolicy, type Policy, play } from "@groupmatch/policies";
import { curveFor, fitsGroups } from "@groupmatch/policies/internal";
import { familyOf, settled } from "../attacks/family-of.ts";
import { type DescribedAttack, described, LIBRARY } from "../attacks/library.ts";
import { MOST_SEATS } from "../attacks/with-seats.ts";
import { Budget } from "../budget.ts";
import { demandCount } from "../draft/limits.ts";
import { SearchedFamily } from "../family/searched-family.ts";
import { shapeOf } from "../family/shape.ts";
import type { Timing } from "../family/size-limit.ts";
import { inTime, onEachInstance } from "../on-instance.ts";
import { STRESS_STAGES } from "../stages.ts";
import { checkOptions } from "../start/check-options.ts";
import { LOOK_WORK } from "../work.ts";
import type { StressOptions } from "./options.ts";

/** This holds the options of a stress test, with every default filled in. */
export interface StressPlan extends Pick<StressOptions, "executor"> {
  readonly policy: Policy;
  /** The twin is the built-in policy that mostly decides as the tested one does, if there is any. */
  readonly twin: Policy | undefined;
  readonly families: readonly SearchedFamily[];
  /** This small instance serves wherever one is needed before the search has any. */
  readonly sample: PackedInstance;
  /** Gives the ratio that the policy must keep where it has this guarantee, or null if none is claimed there. */
  claimOf(guarantee: number | null): number | null;
  readonly seed: number;
  readonly seats: number;
  /** Each attack and each hunt may try so many candidates. */
  readonly candidates: number | undefined;
  readonly budget: Budget;
  /** In a timed test, one run on the sample took this long. */
  readonly timing: Timing | undefined;
  /** Reports progress, which is never less than the share of the time that has passed. */
  onProgress(done: number): void;
}

const DEFAULT_SECONDS = 40;
/** The twin is sought on ordinary graphs with so many groups, in so many trials each. */
const TWIN_GROUPS = [5, 6, 8, 9, 11, 13, 14, 19, 22, 30];
const TWIN_TRIALS = 6;
/** If a user's attack has a parameter `groups` with no range, each smaller number down to this is tried too. */
const FEWEST_GROUPS = 2;

export async function planStress(
  spec: Policy | string,
  options: StressOptions,
): Promise<StressPlan> {
  const { atLeast, time, budget, capacity, seed = 1, signal, onProgress } = options;
  checkOptions({ time, budget });
  demandCount("options.capacity", capacity, MOST_SEATS);
  if (atLeast !== undefined && !(atLeast >= 0 && atLeast <= 1)) {
    refuse("bad-option", `options.atLeast cannot be ${atLeast}`, "give a ratio from 0 to 1");
  }
  const policy = getPolicy(spec);
  const whole = new Budget(time ?? (budget === undefined ? DEFAULT_SECONDS : Infinity), signal);
  const own = (options.attacks ?? []).map(described);
  // A search passes over values that give an error, but an error at the defaults is the user's to mend.
  for (const attack of own) {
    if (!familyOf(attack).member({}).instance.demand) continue;
    const message = `the attack ${quote(attack.name)} has a demand, and a witness is one instance`;
    refuse("has-demand", message, 'search it by a hunt with options.vary = "params"');
  }
  const pins = {
    ...(capacity !== undefined && { capacity: 1 }),
    ...(policy.guard?.curve && { groups: policy.guard.curve.length }),
  };
  const attacks = [...own.map(withRangeOfGroups), ...LIBRARY].map((it) => pinned(it, pins));

  const samples = ordinaryGraphs(policy);
  const timing = await checkAndTime(policy, samples[0], whole);
  return {
    policy,
    twin: await twinOf(policy, samples, whole),
    families: attacks.map((attack, i) => new SearchedFamily(attack, budget, i < own.length)),
    sample: samples[0],
    claimOf: (guarantee) => atLeast ?? guarantee,
    seed,
    seats: capacity ?? 1,
    candidates: budget,
    budget: whole,
    timing: whole.isTimed ? timing : undefined,
    executor: options.executor,
    onProgress: (done) => onProgress?.(Math.min(1, Math.max(done, whole.shareUsed))),
  };
}

/** Checks the policy and then times one run of it. In that order, the run does not pay for starting a program. */
async function checkAndTime(policy: Policy, sample: PackedInstance, budget: Budget) {
  const { timeLimits } = budget.begin(STRESS_STAGES.checkPolicy);
  let began = performance.now();
  await inTime(policy, sample, timeLimits, (limited) => {
    checkPolicy(sample, limited, LOOK_WORK.first);
    began = performance.now();
    play(sample, limited);
  });
  return { shape: shapeOf(sample), trialWork: 1 + (performance.now() - began) * 1e6 };
}

/** A slow policy is compared with the built-in ones only on as many samples as its time allows. */
function twinOf(policy: Policy, samples: readonly PackedInstance[], budget: Budget) {
  const stage = budget.begin(STRESS_STAGES.findTwin);
  function* whileInTime() {
    for (const sample of samples) if (!stage.isOver) yield sample;
  }
  return inTime(policy, samples[samples.length - 1], stage.timeLimits, (limited) =>
    onEachInstance(whileInTime(), (each) => findTwin(limited, each, TWIN_TRIALS, "comparing")),
  );
}

/** Pins each whole parameter of the attack that `pins` names, unless the attack pins it itself. */
function pinned(attack: DescribedAttack, pins: Record<string, number>): DescribedAttack {
  const parameters = familyOf(attack).parametersAt({});
  const used = Object.entries(pins).filter(([name]) => parameters.get(name)?.type === "int");
  return { ...attack, set: { ...Object.fromEntries(used), ...attack.set } };
}

function withRangeOfGroups(attack: DescribedAttack): DescribedAttack {
  const family = familyOf(attack);
  const { type, value = 0, range } = family.parametersAt({}).get("groups") ?? {};
  if (type !== "int" || range || Number(value) <= FEWEST_GROUPS) return attack;
  return { ...attack, text: family.withRange("groups", FEWEST_GROUPS, Number(value)) };
}

/** Gives members of the attack `random` that the policy's guard can take, and refuses a guard that takes none. */
function ordinaryGraphs({ guard }: Policy): PackedInstance[] {
  const family = familyOf(LIBRARY.find(({ name }) => name === "random") as DescribedAttack);
  if (!guard)
    return TWIN_GROUPS.map((groups) => family.member(settled(family, { groups })).instance);
  // A guard with no curve gets two groups, or else one, since fewer groups never make a guarantee harder to keep.
  const groups = guard.curve?.length ?? (fitsGroups(guard, 2) ? 2 : 1);
  curveFor(guard, groups);
  return [family.member({ ...settled(family, { size: 1 }), groups }).instance];
}
