import { sum } from "@groupmatch/core/internal";
import type { Policy, Structure } from "@groupmatch/policies";
import { ranges } from "../ranges.ts";
import type { RunScoreJobs, ScoreJob } from "../score-task.ts";
import { skipChances } from "../skip-chances.ts";
import type { ExactPlan } from "./plan.ts";

/** Each policy's exact ratio; null where it has no plan, or its runs proved endless. */
export async function scoreExactly(
  policies: readonly Policy[],
  plans: readonly ExactPlan[],
  { groups, opt }: { groups: number; opt: number },
  runScoreJobs: RunScoreJobs,
): Promise<(number | null)[]> {
  // Policies that differ only in their skip share a curve, which the first of them computes.
  const ownerOf = plans.map((_, policy) => curveOwner(policies, policy));
  const curves = plans.map((plan) => new Float64Array(plan.kind === "curve" ? groups + 1 : 0));
  const totals = plans.map((plan): number | null => (plan.kind === "none" ? null : 0));

  function* jobs(): Iterable<ScoreJob> {
    for (const [policy, plan] of plans.entries()) {
      if (plan.kind === "curve" && ownerOf[policy] === policy) {
        for (const part of plan.parts) yield { kind: "curve", policy, opt, ...part };
      }
      if (plan.kind !== "runs") continue;
      for (const range of ranges(0, plan.orders, plan.perJob)) {
        if (totals[policy] !== null) yield { kind: "runs", policy, opt, ...range };
      }
    }
  }
  await runScoreJobs(jobs(), ({ curve, share = 0 }, job) => {
    if (job.kind === "trials") return;
    for (const [skipped, part] of curve?.entries() ?? []) curves[job.policy][skipped] += part;
    const before = totals[job.policy];
    totals[job.policy] = before === null || share === null ? null : before + share;
  });

  return plans.map((plan, policy) => {
    if (plan.kind !== "curve") return totals[policy];
    const chances = skipChances((policies[policy].structure as Structure).skip, groups);
    return sum(curves[ownerOf[policy]].map((share, skipped) => share * chances[skipped]));
  });
}

export function curveOwner(policies: readonly Policy[], policy: number): number {
  const own = policies[policy].structure;
  if (!own) return policy;
  return policies.findIndex(
    ({ structure }) => structure?.kind === own.kind && structure.matching === own.matching,
  );
}
