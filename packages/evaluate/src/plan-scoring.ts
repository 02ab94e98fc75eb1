import type { PackedInstance } from "@groupmatch/core";
import { sum } from "@groupmatch/core/internal";
import type { Policy } from "@groupmatch/policies";
import { type ExactPlan, planExact, refuseObstacles } from "./exact/plan.ts";
import { curveOwner } from "./exact/score-exactly.ts";
import { mostUnaskedWork, type ScoringOptions } from "./options.ts";
import type { Sampling } from "./sampled/score-by-sampling.ts";
import type { ScoreJob } from "./score-task.ts";
import {
  MOST_WORK,
  QUICK_WORK,
  sampleWork,
  slowTrialWork,
  trialWork as workOfTrial,
} from "./work.ts";

/** A plan says how each policy is scored, and how much work that takes in all. */
export interface ScoringPlan {
  /** There is one plan for each policy. A policy whose plan has the kind "none" is sampled. */
  readonly exact: readonly ExactPlan[];
  readonly sampling: Sampling;
  readonly work: number;
}

const USUAL_FEWEST_TRIALS = 30;
const MOST_UNASKED_TRIALS = 100_000;

export function planScoring(
  instance: PackedInstance,
  policies: readonly Policy[],
  options: ScoringOptions,
): ScoringPlan {
  const { precision, effort } = options;
  const exact = chooseExactPlans(instance, policies, options);
  const { graph, groups } = instance;
  const trialWork = policies.reduce(
    (most, policy) => Math.max(most, workOfTrial(graph, groups.count, policy)),
    1,
  );
  const affordable = Math.floor((effort?.sampled ?? sampleWork(policies)) / trialWork);
  const unasked = precision === undefined ? Math.min(MOST_UNASKED_TRIALS, affordable) : 0;
  const sampled = policies.filter((_, index) => exact[index].kind === "none");
  const inTime = mostUnaskedWork(options) / slowTrialWork(graph, groups.count, sampled);
  // The fewest trials are an even number, since two trials show a spread and keep two cores busy.
  const fewest = Math.min(USUAL_FEWEST_TRIALS, Math.max(2, 2 * Math.floor(inTime / 2)));
  const trials = options.trials ?? Math.max(fewest, unasked);
  const works = exact.map((plan, index) => {
    if (plan.kind === "none") return trialWork * Math.max(trials, (precision ?? 1) ** -2);
    return plan.kind === "runs" || curveOwner(policies, index) === index ? plan.work : 0;
  });
  return { exact, sampling: { trialWork, trials, precision }, work: sum(works) };
}

export function workOfJob({ exact, sampling }: ScoringPlan, job: ScoreJob): number {
  if (job.kind === "curve") return job.work;
  if (job.kind === "trials") return (job.to - job.from) * sampling.trialWork * job.policies.length;
  const plan = exact[job.policy];
  return plan.kind === "runs" ? ((job.to - job.from) * plan.work) / plan.orders : 0;
}

function chooseExactPlans(
  instance: PackedInstance,
  policies: readonly Policy[],
  { exact, trials, precision, effort }: ScoringOptions,
): ExactPlan[] {
  if (trials !== undefined || precision !== undefined) {
    return policies.map(() => ({ kind: "none" }));
  }
  const plans = planExact(instance, policies, exact ? MOST_WORK : (effort?.exact ?? QUICK_WORK));
  const obstacles = plans.flatMap((plan) => (plan.kind === "none" && plan.obstacle) || []);
  refuseObstacles(obstacles, plans.length, exact);
  return plans;
}
