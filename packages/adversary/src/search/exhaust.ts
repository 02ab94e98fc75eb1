import { sum } from "@groupmatch/core/internal";
import { groupingWork, JOB_WORK } from "@groupmatch/evaluate/internal";
import { runJobs, withSession } from "@groupmatch/jobs";
import type { Limits } from "../draft/limits.ts";
import type { HuntPlan } from "../plan.ts";
import type { Deadline } from "./deadline.ts";
import { countGroupings, prefixesOf } from "./every-grouping.ts";
import {
  type Exhausted,
  type ExhaustiveState,
  extended,
  type OnState,
  type SearchResult,
} from "./state.ts";
import { type ExhaustJob, exhaustTask } from "./tasks.ts";

const MOST_VERTICES = 26;

/** How many groupings there are, and the work of scoring all of them exactly. */
export function exhaustiveCost(plan: Pick<HuntPlan, "start" | "policy" | "limits">) {
  const { start, limits } = plan;
  const lefts = start.leftNames.length;
  if (limits.variesWeights || lefts > MOST_VERTICES) return { count: Infinity, work: Infinity };
  const isLegal = (groups: number) => groups >= limits.leastGroups && groups <= limits.mostGroups;
  const counts = countGroupings(lefts, limits.maxSize).map((count, groups) =>
    isLegal(groups) ? count : 0,
  );
  const works = counts.map((count, groups) => count && count * groupingWork(groups, plan));
  return { count: sum(counts), work: sum(works) };
}

/** Scores every grouping. The given one comes first, so a search cut short is no worse than it. */
export async function exhaust(
  plan: HuntPlan,
  from: ExhaustiveState,
  deadline: Deadline,
  onState: OnState,
): Promise<SearchResult> {
  const { start, policy, limits, executor } = plan;
  const lefts = start.leftNames.length;
  const { count, work } = exhaustiveCost(plan);
  const { length, perJob } = cutOf(lefts, limits, work);
  const after = from.lastPrefix ?? undefined;
  const opening: ExhaustJob = { limits, prefixes: [from.sweeping.groupOf] };
  let state = from;

  function* jobs(): Generator<ExhaustJob> {
    if (!after) yield opening;
    let prefixes: number[][] = [];
    for (const prefix of prefixesOf(lefts, limits, after?.length ?? length, after)) {
      if (prefixes.push(prefix) < perJob) continue;
      yield { limits, prefixes };
      prefixes = [];
    }
    if (prefixes.length > 0) yield { limits, prefixes };
  }

  function take(part: Exhausted, job: ExhaustJob): void {
    const before = state.sweeping;
    const evaluations = before.evaluations + (job === opening ? 0 : part.evaluations);
    const worst = (part.ratio ?? Infinity) < (before.ratio ?? Infinity) ? part : before;
    state = {
      strategy: "exhaustive",
      history: extended(state.history, { evaluations, ratio: worst.ratio ?? Infinity }),
      lastPrefix: job === opening ? null : job.prefixes[job.prefixes.length - 1],
      sweeping: { ...worst, evaluations, isExact: before.isExact && part.isExact },
    };
    onState(state, evaluations / count);
  }

  const on = { instance: start, policies: [policy], work };
  await deadline.run(() =>
    withSession(exhaustTask, on, { executor }, (session) =>
      runJobs(session, jobs(), deadline.signal, take),
    ),
  );
  const { evaluations, groupOf, isExact } = state.sweeping;
  return { best: { groupOf }, evaluations, state, isComplete: isExact && evaluations === count };
}

/** The length of prefix that cuts the work into parts well below a job's, and how many make a job. */
function cutOf(lefts: number, { maxSize, mostGroups }: Limits, work: number) {
  for (let length = 1; ; length++) {
    const prefixes = sum(countGroupings(length, maxSize).slice(0, mostGroups + 1));
    const perJob = Math.floor((JOB_WORK * prefixes) / work);
    if (perJob >= 8 || length >= lefts) {
      return { length, perJob: Math.max(1, Math.min(perJob, 256)) };
    }
  }
}
