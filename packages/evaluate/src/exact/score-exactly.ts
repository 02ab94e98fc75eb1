import type { PackedInstance } from "@groupmatch/core";
import { sum } from "@groupmatch/core/internal";
import type { Policy, Structure } from "@groupmatch/policies";
import { ranges } from "../ranges.ts";
import { type RunScoreJobs, type ScoreJob, type ScoreResult, scoreTask } from "../score-task.ts";
import { skipChances } from "../skip-chances.ts";
import type { ExactPlan } from "./plan.ts";

/** Gives each policy's exact ratio, or null where it has no plan or makes too many random choices to list. */
export async function scoreExactly(
  policies: readonly Policy[],
  plans: readonly ExactPlan[],
  heading: { groups: number; opt: number },
  runScoreJobs: RunScoreJobs,
): Promise<(number | null)[]> {
  const { jobs, take, ratios } = exactScoring(policies, plans, heading);
  await runScoreJobs(jobs, take);
  return ratios();
}

/** Gives the same ratios as `scoreExactly`, with every job run on the calling thread. */
export function scoreExactlyInPlace(
  instance: PackedInstance,
  policies: readonly Policy[],
  plans: readonly ExactPlan[],
  opt: number,
): (number | null)[] {
  const { jobs, take, ratios } = exactScoring(policies, plans, {
    groups: instance.groups.count,
    opt,
  });
  const run = scoreTask.prepare(instance, policies);
  for (const job of jobs) take(run(job), job);
  return ratios();
}

/** Gives the jobs of the plans. `take` adds up their results, and `ratios` is called at the end. */
function exactScoring(
  policies: readonly Policy[],
  plans: readonly ExactPlan[],
  { groups, opt }: { groups: number; opt: number },
) {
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
  function take({ curve, share = 0 }: ScoreResult, job: ScoreJob): void {
    if (job.kind === "trials") return;
    for (const [skipped, part] of curve?.entries() ?? []) curves[job.policy][skipped] += part;
    const before = totals[job.policy];
    totals[job.policy] = before === null || share === null ? null : before + share;
  }

  const ratios = () =>
    plans.map((plan, policy) => {
      if (plan.kind !== "curve") return totals[policy];
      const chances = skipChances((policies[policy].structure as Structure).skip, groups);
      return sum(curves[ownerOf[policy]].map((share, skipped) => share * chances[skipped]));
    });
  return { jobs: jobs(), take, ratios };
}

export function curveOwner(policies: readonly Policy[], policy: number): number {
  const own = policies[policy].structure;
  if (!own) return policy;
  return policies.findIndex(
    ({ structure }) => structure?.kind === own.kind && structure.matching === own.matching,
  );
}
