import { InputError, outcomeOf, type PackedInstance } from "@groupmatch/core";
import { runJobs, withSession } from "@groupmatch/jobs";
import { factsOf, type Policy } from "@groupmatch/policies";
import { checkPolicy } from "../check-policy.ts";
import { endlessChoices, refuseObstacles } from "../exact/plan.ts";
import type { ScoringOptions } from "../options.ts";
import { jobRanges } from "../ranges.ts";
import { differenceOf, type Evaluation, type Score, withLimit } from "../score.ts";
import { MOST_WORK, QUICK_WORK } from "../work.ts";
import { lawOf } from "./demand-size.ts";
import { emptyListed, type Listed, mergeListed, planListing } from "./list-outcomes.ts";
import { type OutcomeJob, outcomeTask, type RunOutcomeJobs } from "./outcome-task.ts";
import { bestPicker } from "./pick-outcomes.ts";
import { intervalOf } from "./ratio-tally.ts";
import { emptySampled, mergeSampled, type Sampled } from "./sample-outcomes.ts";
import {
  allowance,
  listedScore,
  pairedDifference,
  planTrials,
  sampledOpt,
  sampledTypicalScore,
} from "./typical-scores.ts";

/** With a `precision`, sampling begins with at most so many trials. */
const FIRST_ROUND = 200;

/** This says how the policies are scored on a demand. */
interface DemandPlan {
  /** These policies are scored on every outcome, with this much work in all. */
  readonly listed: readonly number[];
  readonly listingWork: number;
  readonly outcomes: number;
  readonly trialWork: number;
  readonly trials: number;
}

/** Scores policies over the outcomes of a demand: on all of them where they are few, and else on some. */
export async function evaluateDemand(
  instance: PackedInstance,
  policies: readonly Policy[],
  options: ScoringOptions,
): Promise<Evaluation> {
  const { seed = 1, signal, onProgress } = options;
  const facts = factsOf(instance);
  const headings = policies.map((it) => ({ policy: it.name, guarantee: it.guarantee(facts) }));
  const plan = planDemand(instance, policies, options);
  const isAllListed = plan.listed.length === policies.length;
  const work = plan.listingWork + (isAllListed ? 0 : plan.trials * plan.trialWork);

  const { opt, scores, differences } = await withSession(
    outcomeTask,
    { instance, policies, work },
    options,
    async (session) => {
      let done = 0;
      const run: RunOutcomeJobs = (jobs, take) =>
        runJobs(session, jobs, signal, (result, job) => {
          take(result);
          done += workOf(job, plan);
          onProgress?.(Math.min(1, done / work));
        });

      const listed = plan.listed.length > 0 ? await listAll(plan, run) : undefined;
      const exact = headings.map(
        (heading, i) => listed && listedScore(listed, plan.listed.indexOf(i), heading),
      );
      const rest = [...policies.keys()].filter((i) => !exact[i]);
      if (options.exact === true && rest.length > 0) {
        throw new InputError(endlessChoices(policies[rest[0]]));
      }
      if (listed && rest.length === 0)
        return { opt: { opt: listed.opt }, scores: exact as Score[], differences: [] };

      const sampled = await sample(rest, plan, options, run);
      const picker = bestPicker(instance);
      const known = listed?.opt ?? picker.opt;
      const trials = sampled.opt.count;
      const sampledAt = (i: number) => ({
        ...sampledTypicalScore(sampled, rest.indexOf(i), 1, { ...headings[i], trials }),
        ...(picker.opt === undefined && allowance(sampled, 1)),
      });
      return {
        opt: known === undefined ? sampledOpt(sampled, picker.scale) : { opt: known },
        scores: exact.map((score, i) => score ?? sampledAt(i)),
        differences: exact.map((score, i) =>
          score || exact[0] ? undefined : pairedDifference(sampled, rest.indexOf(i), 1),
        ),
      };
    },
  );
  const results = scores.map((score, i) => {
    const versusFirst = differences[i] ?? differenceOf(score, scores[0], undefined);
    return withLimit(i === 0 ? score : { ...score, versusFirst }, policies[i], facts);
  });
  return { ...opt, groups: facts.groups, seed, results };
}

function planDemand(
  instance: PackedInstance,
  policies: readonly Policy[],
  options: ScoringOptions,
): DemandPlan {
  const { exact, trials, precision, effort } = options;
  const outcome = outcomeOf(instance, options.seed);
  for (const policy of policies) checkPolicy(outcome, policy);
  const mostWork = exact ? MOST_WORK : (effort?.exact ?? QUICK_WORK);
  const isSampled = trials !== undefined || precision !== undefined;
  const works = isSampled ? [] : planListing(instance, policies, mostWork);
  refuseObstacles(
    works.filter((work) => typeof work !== "number"),
    policies.length,
    exact,
  );
  const listed = [...works.keys()].filter((i) => typeof works[i] === "number");
  const rest = policies.filter((_, i) => !listed.includes(i));
  const sampling = planTrials(outcome, rest, options);
  return {
    listed,
    listingWork: listed.reduce((total, i) => total + (works[i] as number), 0),
    outcomes: lawOf(instance).outcomeCount,
    trialWork: sampling.trialWork,
    trials: trials ?? Math.min(sampling.trials, precision === undefined ? Infinity : FIRST_ROUND),
  };
}

function workOf(job: OutcomeJob, { listingWork, outcomes, trialWork }: DemandPlan): number {
  if (job.kind === "draws") return 0;
  return (job.to - job.from) * (job.kind === "listed" ? listingWork / outcomes : trialWork);
}

async function listAll(plan: DemandPlan, run: RunOutcomeJobs): Promise<Listed> {
  const { listed: policies, listingWork, outcomes } = plan;
  const total = emptyListed(policies.length);
  function* jobs(): Iterable<OutcomeJob> {
    for (const range of jobRanges(0, outcomes, listingWork / outcomes)) {
      yield { kind: "listed", policies, ...range };
    }
  }
  await run(jobs(), ({ listed }) => mergeListed(total, listed as Listed));
  return total;
}

/** With a `precision`, all policies get more rounds until each interval is that narrow. */
async function sample(
  policies: readonly number[],
  { trials, trialWork }: DemandPlan,
  { seed = 1, precision = Infinity }: ScoringOptions,
  run: RunOutcomeJobs,
): Promise<Sampled> {
  const total = emptySampled(policies.length);
  function* jobs(from: number, to: number): Iterable<OutcomeJob> {
    for (const range of jobRanges(from, to, trialWork)) {
      yield { kind: "outcomes", policies, seed, ...range };
    }
  }
  const isWide = ({ ratio }: Sampled["policies"][number]) => {
    const [low, high] = intervalOf(ratio, 1);
    return high - low > precision;
  };
  let [done, wanted] = [0, trials];
  do {
    await run(jobs(done, wanted), ({ sampled }) => mergeSampled(total, sampled as Sampled));
    [done, wanted] = [wanted, Math.ceil(1.25 * wanted)];
  } while (total.policies.some(isWide));
  return total;
}
