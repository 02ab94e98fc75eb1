import { explain, findLosingRun } from "@groupmatch/evaluate";
import type { Policy } from "@groupmatch/policies";
import { inTime } from "../on-instance.ts";
import { STRESS_STAGES } from "../stages.ts";
import { type FoundWitness, slowedTo } from "./found-witness.ts";
import type { StressPlan } from "./plan-stress.ts";
import type { StressResult, StressWitness } from "./result.ts";

/** Says where the weight goes on each witness. Unless the claim holds, it also finds a run that goes wrong. */
export async function explainWitnesses(
  { policy, twin, seed, budget }: StressPlan,
  lowest: FoundWitness,
  simplest: FoundWitness | undefined,
): Promise<StressWitness & Pick<StressResult, "simplest" | "losingRun">> {
  const stage = budget.begin(STRESS_STAGES.explain);
  const on = async <T>({ member, instance }: FoundWitness, work: (limited: Policy) => T) =>
    stage.isOver ? undefined : inTime(slowedTo(policy, member), instance, stage.timeLimits, work);

  async function described(witness: FoundWitness): Promise<StressWitness> {
    const { member, instance, score, claim } = witness;
    const { name: attack, description } = member.family.attack;
    const parameters = member.family.changesIn(member.values);
    const shares = (await on(witness, (it) => explain(instance, it, score.ratio, { seed }))) ?? {
      won: score.ratio,
      skipped: 0,
      blocked: 0,
      neverProposed: 0,
      method: "sampled",
    };
    return { ...score, claim, attack, description, parameters, shares, instance };
  }

  const shown = simplest ?? (lowest.claim === null ? lowest : undefined);
  const losingRun =
    shown && (await on(shown, (it) => findLosingRun(shown.instance, it, { reference: twin })));
  const simple = simplest && (await described(simplest));
  return {
    ...(simple && simplest === lowest ? simple : await described(lowest)),
    ...(simple && { simplest: simple }),
    ...(losingRun && { losingRun }),
  };
}
