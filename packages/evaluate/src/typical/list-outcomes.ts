// A small demand is scored exactly, by scoring each of its outcomes exactly. Copies of one kind differ
// in their names, and so in their ties, so the outcomes of a line are listed in every arrangement.
import { type Diagnostic, optimum, type PackedInstance, quote } from "@groupmatch/core";
import { copiesOf } from "@groupmatch/core/internal";
import type { Policy } from "@groupmatch/policies";
import { planExact, SAMPLE_INSTEAD } from "../exact/plan.ts";
import { scoreExactlyInPlace } from "../exact/score-exactly.ts";
import { MOST_WORK, OUTCOME_WORK } from "../work.ts";
import { largestOutcome, lawOf } from "./demand-size.ts";

/** These are sums over some outcomes, in which each counts by its chance. */
export interface Listed {
  opt: number;
  /** This is the chance that OPT is above 0. */
  positive: number;
  /** For each chosen policy, this has the sums of ALG and of ALG / OPT. It is null if its runs proved endless. */
  readonly policies: ({ won: number; ratio: number } | null)[];
}

export const emptyListed = (policies: number): Listed => ({
  opt: 0,
  positive: 0,
  policies: Array.from({ length: policies }, () => ({ won: 0, ratio: 0 })),
});

export function mergeListed(total: Listed, more: Listed): void {
  total.opt += more.opt;
  total.positive += more.positive;
  for (const [i, added] of more.policies.entries()) {
    const before = total.policies[i];
    total.policies[i] = before &&
      added && { won: before.won + added.won, ratio: before.ratio + added.ratio };
  }
}

/** Gives the work of scoring each policy on all outcomes, or else why that takes more than `mostWork`. */
export function planListing(
  instance: PackedInstance,
  policies: readonly Policy[],
  mostWork: number,
): (number | Diagnostic)[] {
  const { outcomeCount, places } = lawOf(instance);
  const tooLarge = ({ name }: Policy): Diagnostic => ({
    code: "not-exact",
    message: `a demand of ${places.length} arrivals has too many outcomes and orders to score ${quote(name)} exactly`,
    remedy: SAMPLE_INSTEAD,
  });
  const each = mostWork / outcomeCount - OUTCOME_WORK;
  if (!(each > 0)) return policies.map(tooLarge);
  return planExact(largestOutcome(instance), policies, each).map((plan, i) => {
    if (plan.kind !== "none") return outcomeCount * (plan.work + OUTCOME_WORK);
    return plan.cause === "choices" && plan.obstacle ? plan.obstacle : tooLarge(policies[i]);
  });
}

/** Scores the outcomes with the numbers `from` up to `to`. */
export function listOutcomes(
  instance: PackedInstance,
  policies: readonly Policy[],
  { from, to }: { from: number; to: number },
): Listed {
  const law = lawOf(instance);
  const total = emptyListed(policies.length);
  for (let rank = from; rank < to; rank++) {
    const { kinds, chance } = law.listed(rank);
    const outcome = copiesOf(instance, kinds);
    const opt = optimum(outcome.graph);
    if (opt === 0) continue;
    const plans = planExact(outcome, policies, MOST_WORK);
    const scored = scoreExactlyInPlace(outcome, policies, plans, opt).map((ratio) =>
      ratio === null ? null : { won: chance * opt * ratio, ratio: chance * ratio },
    );
    mergeListed(total, { opt: chance * opt, positive: chance, policies: scored });
  }
  return total;
}
