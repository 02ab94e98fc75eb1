import { type PackedInstance, quote, refuse } from "@groupmatch/core";
import { checkPolicy } from "@groupmatch/evaluate";
import { findTwin } from "@groupmatch/evaluate/internal";
import { getPolicy, type Policy } from "@groupmatch/policies";
import { curveFor, fitsGroups } from "@groupmatch/policies/internal";
import { familyOf, settled } from "../attacks/family-of.ts";
import { type DescribedAttack, described, LIBRARY } from "../attacks/library.ts";
import { MOST_SEATS } from "../attacks/with-seats.ts";
import { demandCount } from "../draft/limits.ts";
import { SearchedFamily } from "../family/searched-family.ts";
import { onEachInstance, onInstance } from "../on-instance.ts";
import { checkOptions } from "../start/check-options.ts";
import type { StressOptions } from "./options.ts";

/** The options of a stress test, with nothing left open. */
export interface StressPlan extends Pick<StressOptions, "executor" | "signal"> {
  readonly policy: Policy;
  /** The built-in policy that mostly decides as this one does. */
  readonly twin: Policy | undefined;
  readonly families: readonly SearchedFamily[];
  /** A small instance, for whatever needs one before the search has any. */
  readonly sample: PackedInstance;
  /** The ratio that the policy must keep where it has this guarantee; null if none is claimed there. */
  claimOf(guarantee: number | null): number | null;
  readonly seed: number;
  readonly seats: number;
  readonly budget: number | undefined;
  /** Infinity if there is no limit. */
  readonly seconds: number;
  /** Until this share of the time has passed. */
  secondsUntil(share: number): number;
  onProgress(done: number): void;
}

const DEFAULT_SECONDS = 40;
const CHECKING_WORK = 1e6;
/** The twin is sought on ordinary graphs with so many groups, in so many trials each. */
const TWIN_GROUPS = [5, 6, 8, 9, 11, 13, 14, 19, 22, 30];
const TWIN_TRIALS = 6;
/** With a slow policy, only the first of those fit into this share of the time. */
const TWIN_SHARE = 0.03;
/** Without a range, a user's `groups` is also tried with each smaller number down to this. */
const FEWEST_GROUPS = 2;

export async function planStress(
  spec: Policy | string,
  options: StressOptions,
): Promise<StressPlan> {
  const began = performance.now();
  const { atLeast, time, budget, capacity, seed = 1, onProgress = () => {} } = options;
  checkOptions({ time, budget });
  demandCount("options.capacity", capacity, MOST_SEATS);
  if (atLeast !== undefined && !(atLeast >= 0 && atLeast <= 1)) {
    refuse("bad-option", `options.atLeast cannot be ${atLeast}`, "give a ratio from 0 to 1");
  }
  const policy = getPolicy(spec);
  const seconds = time ?? (budget === undefined ? DEFAULT_SECONDS : Infinity);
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
  await onInstance(samples[0], () => checkPolicy(samples[0], policy, CHECKING_WORK));
  const secondsUntil = (share: number) => share * seconds - (performance.now() - began) / 1e3;
  function* inTime() {
    const until = performance.now() + TWIN_SHARE * seconds * 1e3;
    for (const sample of samples) if (performance.now() < until) yield sample;
  }
  return {
    policy,
    twin: onEachInstance(inTime(), (each) => findTwin(policy, each, TWIN_TRIALS)),
    families: attacks.map((attack) => new SearchedFamily(attack, budget)),
    sample: samples[0],
    claimOf: (guarantee) => atLeast ?? guarantee,
    seed,
    seats: capacity ?? 1,
    budget,
    seconds,
    secondsUntil,
    executor: options.executor,
    signal: options.signal,
    onProgress,
  };
}

/** The attack with those of the pins that name a whole parameter of it. */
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

/** Members of the attack `random` that the policy's guard can take. Refuses a guard that takes none. */
function ordinaryGraphs({ guard }: Policy): PackedInstance[] {
  const family = familyOf(LIBRARY.find(({ name }) => name === "random") as DescribedAttack);
  if (!guard)
    return TWIN_GROUPS.map((groups) => family.member(settled(family, { groups })).instance);
  // No guarantee is harder to keep with fewer groups.
  const groups = guard.curve?.length ?? (fitsGroups(guard, 2) ? 2 : 1);
  curveFor(guard, groups);
  return [family.member({ ...settled(family, { size: 1 }), groups }).instance];
}
