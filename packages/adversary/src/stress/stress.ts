import { type PackedInstance, refuse } from "@groupmatch/core";
import { explain, type Score, type Shares } from "@groupmatch/evaluate";
import { runWork } from "@groupmatch/evaluate/internal";
import type { Policy } from "@groupmatch/policies";
import type { AttackInstance } from "../attacks/library.ts";
import { onInstance } from "../on-instance.ts";
import { huntOn } from "./hunt-on.ts";
import type { StressOptions } from "./options.ts";
import { paced, planStress, type StressPlan } from "./plan-stress.ts";
import { closestFirst, type Scored, scoreAttacks } from "./score-attacks.ts";
import { confirmSuspects, isBroken, shrinkWorst, worstOf } from "./verdict.ts";

/** The instance of an attack that came closest to the claim or, with none, had the lowest ratio. */
export interface AttackRow extends Score {
  readonly attack: string;
  /** Those that differ from the attack's defaults. */
  readonly parameters: Readonly<Record<string, number>>;
  readonly groups: number;
  /** The ratio that the policy must keep there; null if none is claimed. */
  readonly claim: number | null;
}

/** The worst instance found, shrunk. Its score is exact or from fresh draws. */
export interface StressResult extends Score {
  /** False if the claim is broken, and null if there is none. True proves nothing. */
  readonly holds: boolean | null;
  readonly claim: number | null;
  readonly attack: string;
  /** What that attack is built to exploit. */
  readonly description: string;
  readonly shares: Shares;
  /** Lowest ratio first. The lowest of many samples is too low by chance; the verdict allows for that. */
  readonly attacks: AttackRow[];
  /** The attacks that the time did not reach, and "hunts" if it reached none of those. */
  readonly untried: string[];
  readonly seed: number;
  readonly instance: PackedInstance;
}

const FEWEST_ATTACKS = 10;

/** Runs a library of attacks on a policy, hunts on from the worst of them, and gives a verdict. */
export async function stress(
  spec: Policy | string,
  options: StressOptions = {},
): Promise<StressResult> {
  const plan = await planStress(spec, options);
  const { work, seed } = plan;
  const between = (from: number, to: number) => (done: number) =>
    plan.onProgress(from + done * (to - from));

  const attacked = await scoreAttacks(plan, affordable(plan), {
    stage: "attacks",
    work,
    seconds: plan.secondsUntil(0.5),
    onProgress: between(0, 0.25),
  });
  if (attacked.length === 0) {
    refuse("too-slow", "the policy finished no attack in time", "raise --time, or give a --budget");
  }
  // Where an attack seems to have broken the claim already, a short hunt is enough.
  const huntSeconds = plan.secondsUntil(0.7) / (attacked.some(isBroken) ? 4 : 1);
  const found = await huntOn(plan, attacked, huntSeconds, between(0.25, 0.75));
  const hunted = await scoreAttacks(plan, found, { stage: "hunts", work, seconds: Infinity });
  const scored = [...attacked, ...hunted];
  const confirmed = await confirmSuspects(plan, scored);
  plan.onProgress(0.85);
  const worst = await shrinkWorst(plan, worstOf(confirmed));

  const { instance, score, claim, attack, description } = worst;
  const policy = paced(plan.policy, plan.decisionWork);
  const rows = rowsOf(
    scored.map((each) => confirmed.find((again) => again.instance === each.instance) ?? each),
  );
  const names = new Set(plan.attacks.map((each) => each.attack));
  const untried = [...names].filter((name) => !rows.some((row) => row.attack === name));
  return {
    ...score,
    holds: claim === null ? null : !isBroken(worst),
    claim,
    attack,
    description,
    shares: await onInstance(instance, () => explain(instance, policy, score.ratio, { seed })),
    attacks: rows,
    untried: [...untried, ...(found.length === 0 ? ["hunts"] : [])],
    seed,
    instance,
  };
}

/** The cheapest first, and without those of the library on which a slow policy would use up the time. */
function affordable(plan: StressPlan): AttackInstance[] {
  const policy = paced(plan.policy, plan.decisionWork);
  const workOf = ({ instance }: AttackInstance) =>
    runWork(instance.graph, instance.groups.count, policy);
  return plan.attacks
    .toSorted((a, b) => workOf(a) - workOf(b))
    .filter(
      (each, rank) =>
        rank < FEWEST_ATTACKS || plan.ownAttacks.has(each.attack) || workOf(each) <= plan.work,
    );
}

function rowsOf(scored: readonly Scored[]): AttackRow[] {
  const rows = [...new Set(scored.map(({ attack }) => attack))].map((attack) => {
    const [{ score, parameters, instance, claim }] = closestFirst(
      scored.filter((each) => each.attack === attack),
    );
    return { attack, parameters, groups: instance.groups.count, ...score, claim };
  });
  return rows.sort((a, b) => a.ratio - b.ratio);
}
