import { type GuardedPolicy, type GuardOptions, type Policy, refuse } from "@groupmatch/core";
import { printPolicy } from "../description.ts";
import { clockCurveFor } from "./clock-curve.ts";
import { curveFor, guaranteeOf } from "./curve.ts";

/** Makes the policy the advisor of a guard, which the referee runs. Any guard that the policy had is replaced. */
export function withGuard(policy: Policy, given: GuardOptions): GuardedPolicy {
  const options = checkedOptions(given);
  const advisor = policy.guard?.advisor ?? policy;
  const playing = { onClock: advisor.playing?.onClock, guard: options };
  const guard = { ...options, advisor };
  return {
    name: printPolicy({ name: advisor.name, settings: {}, playing }),
    definition: advisor.definition,
    settings: advisor.settings,
    playing,
    structure: undefined,
    guard,
    with: (settings) => withGuard(advisor.with(settings), options),
    start() {
      throw new Error("a guarded policy cannot be started inside another: guard the outer one");
    },
    guarantee(facts) {
      const proven =
        playing.onClock || facts.onClock
          ? clockCurveFor(guard).guarantee
          : guaranteeOf(curveFor(guard, facts.groups));
      return facts.uniformOrder ? proven : null;
    },
  };
}

function checkedOptions({
  guarantee,
  curve,
  start,
}: Partial<Record<keyof GuardOptions, unknown>>): GuardOptions {
  const isChance = (value: unknown): value is number =>
    typeof value === "number" && value >= 0 && value <= 1;
  if ((guarantee === undefined) === (curve === undefined)) {
    refuse(
      "bad-guard",
      "a guard needs either a guarantee or a curve",
      "give options.guarantee or options.curve",
    );
  }
  if (start !== undefined && !(isChance(start) && curve === undefined)) {
    refuse(
      "bad-guard",
      `this guard cannot have the start ${String(start)}`,
      "give a number from 0 to 1, with options.guarantee",
    );
  }
  if (curve === undefined) {
    if (isChance(guarantee)) return isChance(start) ? { guarantee, start } : { guarantee };
    refuse(
      "bad-guard",
      `a guard cannot guarantee ${String(guarantee)}`,
      "give a ratio such as 0.3; 0.3678 can always be had",
    );
  }
  const faulty = Array.isArray(curve)
    ? curve.findIndex((value, t) => !isChance(value) || value > (curve[t - 1] ?? 1))
    : 0;
  if (faulty === -1) return { curve: [...(curve as number[])] };
  const remedy = "give chances from 1 down to 0 that never rise, one for each group";
  return refuse(
    "bad-guard",
    `the guard's curve cannot have this value at step ${faulty + 1}`,
    remedy,
  );
}
