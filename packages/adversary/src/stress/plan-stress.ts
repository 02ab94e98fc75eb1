import { type PackedInstance, refuse } from "@groupmatch/core";
import { evaluate } from "@groupmatch/evaluate";
import { decisionsIn } from "@groupmatch/evaluate/internal";
import type { Executor } from "@groupmatch/jobs";
import { factsOf, getPolicy, type Policy } from "@groupmatch/policies";
import { curveFor, fitsGroups, isBuiltIn } from "@groupmatch/policies/internal";
import type { AttackInstance } from "../attacks/library.ts";
import { withSeats } from "../attacks/with-seats.ts";
import { onInstance } from "../on-instance.ts";
import { checkOptions } from "../start/check-options.ts";
import type { StressOptions } from "./options.ts";

/** The options of a stress test, with nothing left open. */
export interface StressPlan {
  readonly policy: Policy;
  /** What a decision was measured to take, if the policy is slower than it says. */
  readonly decisionWork: number | undefined;
  readonly attacks: readonly AttackInstance[];
  /** The names of the attacks that the user added. */
  readonly ownAttacks: ReadonlySet<string>;
  /** The ratio that the policy must keep on an instance; null if none is claimed there. */
  claimOn(instance: PackedInstance): number | null;
  readonly seed: number;
  readonly budget: number | undefined;
  /** For scoring one attack. Later stages spend multiples of it. */
  readonly work: number;
  /** Until this share of the time has passed; Infinity if there is no limit. */
  secondsUntil(share: number): number;
  readonly executor: Executor | undefined;
  readonly signal: AbortSignal | undefined;
  onProgress(done: number): void;
}

const DEFAULT_SECONDS = 40;
const WORK_PER_SECOND = 2.5e6;
const WORK_WITHOUT_TIME = 3e7;
/** Up to this, the usual estimates serve. */
const SLOW_DECISION = 2 ** 14;

export async function planStress(
  spec: Policy | string,
  options: StressOptions,
): Promise<StressPlan> {
  const began = performance.now();
  const { atLeast, time, budget, seed = 1, executor, signal, onProgress = () => {} } = options;
  checkOptions({ time, budget });
  if (atLeast !== undefined && !(atLeast >= 0 && atLeast <= 1)) {
    refuse("bad-option", `--at-least cannot be ${atLeast}`, "give a ratio from 0 to 1");
  }
  const policy = getPolicy(spec);
  const seconds = time ?? (budget === undefined ? DEFAULT_SECONDS : Infinity);
  const own = options.attacks ?? [];
  const { guard } = policy;
  const attacks = (await import("../attacks/library.ts"))
    .attackInstances(own, guard?.curve?.length)
    .filter(({ instance }) => !guard || fitsGroups(guard, instance.groups.count))
    .map((attack) => ({ ...attack, instance: withSeats(attack.instance, options.capacity ?? 1) }));
  if (guard && attacks.length === 0) curveFor(guard, 2);
  const ordinary = attacks.findLast(
    ({ attack, parameters }) => attack === "random" && !parameters.groups,
  );
  const isTimed = seconds < Infinity && !isBuiltIn(policy) && !policy.structure;
  return {
    policy,
    decisionWork:
      isTimed && ordinary ? await slowDecisionWork(policy, ordinary.instance) : undefined,
    attacks,
    ownAttacks: new Set(own.map(({ name }) => name)),
    claimOn: (instance) => atLeast ?? policy.guarantee(factsOf(instance)),
    seed,
    budget,
    work: seconds < Infinity ? WORK_PER_SECOND * Math.min(seconds, 400) : WORK_WITHOUT_TIME,
    secondsUntil: (share) => share * seconds - (performance.now() - began) / 1e3,
    executor,
    signal,
    onProgress,
  };
}

/** Estimates from sizes alone would let a slow policy run far over its time. */
async function slowDecisionWork(
  policy: Policy,
  instance: PackedInstance,
): Promise<number | undefined> {
  const timeOf = async (trials: number) => {
    const began = performance.now();
    await onInstance(instance, () => evaluate(instance, [policy], { trials }));
    return performance.now() - began;
  };
  // The quickest of several, since warming up and other processes only ever add time.
  const quickestOf = async (trials: number) =>
    Math.min(await timeOf(trials), await timeOf(trials), await timeOf(trials));
  // Each call also checks the policy, which the difference leaves out.
  const fixed = await quickestOf(1);
  let [trials, milliseconds] = [1, 0];
  while (milliseconds < Math.max(30, fixed / 2) && trials < 2 ** 12) {
    trials *= 4;
    milliseconds = (await quickestOf(trials)) - fixed;
  }
  const work = (milliseconds * 1e6) / trials / decisionsIn(instance.graph, instance.groups.count);
  const stated = policy.definition.decisionWork ?? SLOW_DECISION / 2;
  return work > 2 * stated ? 2 ** Math.round(Math.log2(work)) : undefined;
}

/** The policy, with work sized by what its decisions were measured to take. */
export function paced(policy: Policy, decisionWork: number | undefined): Policy {
  if (decisionWork === undefined) return policy;
  const definition = Object.create(policy.definition, { decisionWork: { value: decisionWork } });
  return { ...policy, definition };
}
