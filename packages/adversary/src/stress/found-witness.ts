import type { PackedInstance } from "@groupmatch/core";
import type { Score } from "@groupmatch/evaluate";
import { factsOf, type Policy } from "@groupmatch/policies";
import type { Stage } from "../budget.ts";
import type { Member } from "../family/member.ts";
import { inTime } from "../on-instance.ts";
import { scoreWithin } from "../score-within.ts";
import { SLOW_WORK } from "../work.ts";
import type { StressPlan } from "./plan-stress.ts";

/** A stress test may end with this instance. It is the instance of `member`, or was shrunk from that. */
export interface FoundWitness {
  readonly member: Member;
  readonly instance: PackedInstance;
  readonly score: Score;
  readonly claim: number | null;
  readonly isBroken: boolean;
}

export const claimOn = ({ policy, claimOf }: StressPlan, instance: PackedInstance): number | null =>
  claimOf(policy.guarantee(factsOf(instance)));

/** Gives the policy with a higher `decisionWork`, if its trials on this member were much slower than estimated. */
export function slowedTo(policy: Policy, { shape, trialWork }: Member): Policy {
  const decisionWork = trialWork / (shape.groups + shape.edges / 20);
  if (decisionWork <= 2 * (policy.definition.decisionWork ?? SLOW_WORK.decision)) return policy;
  const definition = Object.create(policy.definition, { decisionWork: { value: decisionWork } });
  return { ...policy, definition };
}

/**
 * Gives a function that scores instances shrunk from the member, on this thread. That function gives no score if the
 * stage leaves no time for one.
 */
export function scorerOfParts(plan: StressPlan, member: Member, stage: Stage) {
  const policy = slowedTo(plan.policy, member);
  return (instance: PackedInstance, effort: { exact: number; sampled: number }, seed: number) =>
    inTime(policy, instance, stage.timeLimits, (limited) =>
      scoreWithin(effort.sampled, instance, limited, { seed }, effort.exact),
    );
}
