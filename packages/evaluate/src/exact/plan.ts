import type { Diagnostic, PackedInstance } from "@groupmatch/core";
import { quote } from "@groupmatch/core";
import { hasUniformOrder, sum } from "@groupmatch/core/internal";
import type { Policy } from "@groupmatch/policies";
import { Runs } from "../runs.ts";
import { JOB_WORK, runWork } from "../work.ts";
import { type CurvePart, CurveParts } from "./curve-parts.ts";
import { MOST_EXACT_GROUPS } from "./curve-scorer.ts";

/** How to score a policy exactly, or that it is sampled: by choice, or because of an obstacle. */
export type ExactPlan =
  | { readonly kind: "curve"; readonly work: number; readonly parts: CurvePart[] }
  | {
      readonly kind: "runs";
      readonly work: number;
      readonly orders: number;
      readonly perJob: number;
    }
  | { readonly kind: "none"; readonly obstacle?: Diagnostic };

const REMEDY = "sample instead, with --trials N or --precision WIDTH";

export const endlessChoices = (policy: Policy): Diagnostic => ({
  code: "not-exact",
  message: `the policy ${quote(policy.name)} has too many random choices to be scored exactly`,
  remedy: REMEDY,
});

/** Plans within `mostWork` for each policy. */
export function planExact(
  instance: PackedInstance,
  policies: readonly Policy[],
  mostWork: number,
): ExactPlan[] {
  const { graph, groups, arrivals } = instance;
  const curves = new CurveParts(instance);
  const runs = new Runs(graph, arrivals);

  const tooMany = (policy: Policy, limit: string): ExactPlan => {
    const message = `${groups.count} groups are too many to score ${quote(policy.name)} exactly`;
    const obstacle = { code: "not-exact", message: `${message}: ${limit}`, remedy: REMEDY };
    return { kind: "none", obstacle };
  };

  return policies.map((policy) => {
    if (policy.structure && hasUniformOrder(arrivals)) {
      if (groups.count > MOST_EXACT_GROUPS) {
        return tooMany(policy, `the limit is ${MOST_EXACT_GROUPS}`);
      }
      const parts = curves.list(policy.structure);
      const work = sum(parts.map((part) => part.work));
      if (work > mostWork) return tooMany(policy, "on a graph this large the limit is lower");
      return { kind: "curve", work, parts };
    }
    const orders = runs.orderCount(instance);
    const each = runWork(graph, groups.count, policy);
    const everyOrder = "it has to be played on every order, so the limit is about 10";
    if (orders * each > mostWork) return tooMany(policy, everyOrder);
    const work = runs.runCount(policy, instance) * each;
    if (work === Infinity) return { kind: "none", obstacle: endlessChoices(policy) };
    if (work > mostWork) return tooMany(policy, everyOrder);
    return { kind: "runs", work, orders, perJob: Math.ceil((JOB_WORK * orders) / work) };
  });
}
