import { type Diagnostic, InputError, type PackedInstance, quote } from "@groupmatch/core";
import { sum } from "@groupmatch/core/internal";
import type { Policy, Structure } from "@groupmatch/policies";
import { chooseMethod, followsOneOrder, type Method } from "../method.ts";
import type { ScoringOptions } from "../options.ts";
import { JOB_WORK, orderWork } from "../work.ts";
import { type CurvePart, CurveParts } from "./curve-parts.ts";
import { MOST_EXACT_GROUPS } from "./curve-scorer.ts";

/** A plan says how to score a policy exactly. The kind "none" means sampling, by choice or because of an obstacle. */
export type ExactPlan =
  | { readonly kind: "curve"; readonly work: number; readonly parts: CurvePart[] }
  | (Extract<Method, { kind: "runs" }> & { readonly perJob: number })
  | { readonly kind: "none"; readonly obstacle?: Diagnostic; readonly cause?: "choices" };

export const SAMPLE_INSTEAD = "sample instead, with options.trials or options.precision";

export const endlessChoices = (policy: Policy): Diagnostic => ({
  code: "not-exact",
  message: `the policy ${quote(policy.name)} has too many random choices to be scored exactly`,
  remedy: SAMPLE_INSTEAD,
});

const LIMITS = {
  groups: `the limit is ${MOST_EXACT_GROUPS}`,
  graph: "on a graph this large the limit is lower",
  orders: "it has to be played on every order, so the limit is about 10",
};

/** Throws the first obstacle to an exact score, unless `exact` tolerates so many among all policies. */
export function refuseObstacles(
  obstacles: readonly Diagnostic[],
  policies: number,
  exact: ScoringOptions["exact"],
): void {
  const tolerated = exact === true ? 0 : exact ? policies - 1 : policies;
  if (obstacles.length > Math.max(0, tolerated)) throw new InputError(obstacles[0]);
}

/** Plans an exact score for each policy, and allows each of them `mostWork`. */
export function planExact(
  instance: PackedInstance,
  policies: readonly Policy[],
  mostWork: number,
  mostPaths?: number,
): ExactPlan[] {
  const curves = new CurveParts(instance);
  const workOfSets = (structure: Structure) => sum(curves.list(structure).map(({ work }) => work));
  return policies.map((policy) => {
    if (followsOneOrder(policy, instance.arrivals)) {
      return { kind: "runs", orders: 1, work: orderWork(instance.graph), perJob: 1 };
    }
    const method = chooseMethod(instance, policy, mostWork, { workOfSets, mostPaths });
    if (method.kind === "sets") {
      return { kind: "curve", work: method.work, parts: curves.list(method.structure) };
    }
    if (method.kind === "runs") {
      return { ...method, perJob: Math.ceil((JOB_WORK * method.orders) / method.work) };
    }
    if (method.obstacle === "choices")
      return { kind: "none", obstacle: endlessChoices(policy), cause: "choices" };
    const tooMany = `${instance.groups.count} groups are too many to score ${quote(policy.name)} exactly`;
    const message = `${tooMany}: ${LIMITS[method.obstacle]}`;
    return { kind: "none", obstacle: { code: "not-exact", message, remedy: SAMPLE_INSTEAD } };
  });
}
