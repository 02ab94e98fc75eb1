import { InputError, outcomeOf, type PackedInstance } from "@groupmatch/core";
import { runJobs, withSession } from "@groupmatch/jobs";
import { factsOf, type Policy } from "@groupmatch/policies";
import { bestOnlineWeight, playsByTable, tableSteps } from "@groupmatch/policies/internal";
import { checkPolicy } from "../check-policy.ts";
import { endlessChoices, refuseObstacles } from "../exact/plan.ts";
import type { ScoringOptions } from "../options.ts";
import { jobRanges } from "../ranges.ts";
import { differenceOf, type Evaluation, type Score, withLimit } from "../score.ts";
import { MOST_WORK, OUTCOME_WORK, orderWork, QUICK_WORK } from "../work.ts";
import { optByTable, scoreByTable } from "./by-table.ts";
import { boundOnOpt, lawOf } from "./demand-size.ts";
import { emptyListed, type Listed, mergeListed, planListing } from "./list-outcomes.ts";
import { type OutcomeJob, outcomeTask, type RunOutcomeJobs } from "./outcome-task.ts";
import { bestPicker, type Picker } from "./pick-outcomes.ts";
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

/** A sample's OPT is divided by its picker's scale, which none exceeds, so it is at most this. */
const LARGEST = 1;
/** With a `precision`, sampling begins with at most so many trials. */
const FIRST_ROUND = 200;

/** This says how the policies are scored on a demand. */
interface DemandPlan {
  /** The policies with these numbers are scored on every outcome, which takes `listingWork` in all. */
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
  const { seed = 1 } = options;
  const facts = factsOf(instance);
  const headings = policies.map((it) => ({ policy: it.name, guarantee: it.guarantee(facts) }));
  const tabled = policies.findIndex(playsByTable);
  const expectedWeight = tabled === -1 ? undefined : bestOnlineWeight(instance);
  const plan = planDemand(instance, policies, options);
  const { listed, rest, sampled } =
    boundOnOpt(instance) === 0
      ? { listed: emptyListed(policies.length), rest: [] as number[], sampled: undefined }
      : await runPlan(instance, policies, plan, options);
  const picker = sampled && bestPicker(instance);

  const played = headings.map((heading, i): Score => {
    if (!sampled || !rest.includes(i))
      return listedScore(listed as Listed, plan.listed.indexOf(i), heading);
    const trials = sampled.opt.count;
    return {
      ...sampledTypicalScore(sampled, rest.indexOf(i), LARGEST, { ...heading, trials }),
      // Where every outcome has been solved, none can be missed.
      ...(picker?.opt === undefined && allowance(sampled, LARGEST)),
    };
  });
  const exactOpt = listed?.opt ?? picker?.opt;
  const found =
    exactOpt === undefined
      ? sampledOpt(sampled as Sampled, (picker as Picker).scale, LARGEST)
      : { opt: exactOpt };
  const opt =
    expectedWeight === undefined ? found : optByTable(found, played[tabled], expectedWeight);
  const scores = played.map((score, i) =>
    expectedWeight !== undefined && playsByTable(policies[i])
      ? scoreByTable(score, expectedWeight, found)
      : score,
  );
  const results = scores.map((score, i) => {
    const versusFirst =
      sampled && rest.includes(0) && rest.includes(i)
        ? pairedDifference(sampled, rest.indexOf(i), LARGEST)
        : differenceOf(score, scores[0], undefined);
    return withLimit(i === 0 ? score : { ...score, versusFirst }, policies[i], facts);
  });
  return { ...opt, groups: facts.groups, seed, results };
}

/** Lists the outcomes for the planned policies, and samples them for the rest, whose numbers it gives too. */
function runPlan(
  instance: PackedInstance,
  policies: readonly Policy[],
  plan: DemandPlan,
  options: ScoringOptions,
): Promise<{ listed?: Listed; rest: number[]; sampled?: Sampled }> {
  const isAllListed = plan.listed.length === policies.length;
  const work = plan.listingWork + (isAllListed ? 0 : plan.trials * plan.trialWork);
  // A slow table keeps the work on this thread, since each other thread would have to fill a table of its own.
  const staysInPlace = policies.some(playsByTable) && tableSteps(instance) > QUICK_WORK;
  const executor = staysInPlace ? undefined : options.executor;
  return withSession(
    outcomeTask,
    { instance, policies, work },
    { ...options, executor },
    async (session) => {
      let done = 0;
      const run: RunOutcomeJobs = (jobs, take) =>
        runJobs(session, jobs, options.signal, (result, job) => {
          take(result);
          done += workOf(job, plan);
          options.onProgress?.(Math.min(1, done / work));
        });
      const listed = plan.listingWork > 0 ? await listAll(plan, run) : undefined;
      const rest = [...policies.keys()].filter((i) => !listed?.policies[plan.listed.indexOf(i)]);
      if (listed && rest.length === 0) return { listed, rest };
      const endless = rest.find((i) => !playsByTable(policies[i]));
      if (options.exact === true && endless !== undefined) {
        throw new InputError(endlessChoices(policies[endless]));
      }
      return { listed, rest, sampled: await sample(rest, plan, options, run) };
    },
  );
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
  // Where nothing can be won, every policy is exact at no cost.
  const works =
    boundOnOpt(instance) === 0
      ? policies.map(() => 0)
      : isSampled
        ? []
        : planListing(instance, policies, mostWork);
  // A policy that has a table is exact as soon as every outcome can be solved.
  const outcomes = lawOf(instance).outcomeCount;
  const solving = outcomes * (OUTCOME_WORK + orderWork(outcome.graph));
  const isSolved = !isSampled && solving <= mostWork && policies.some(playsByTable);
  refuseObstacles(
    works.flatMap((work, i) =>
      typeof work === "number" || (isSolved && playsByTable(policies[i])) ? [] : [work],
    ),
    policies.length,
    exact,
  );
  const listed = [...works.keys()].filter((i) => typeof works[i] === "number");
  const rest = policies.filter((_, i) => !listed.includes(i));
  const sampling = planTrials(outcome, rest, options);
  return {
    listed,
    listingWork: listed.reduce((total, i) => total + (works[i] as number), isSolved ? solving : 0),
    outcomes,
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
    const [low, high] = intervalOf(ratio, LARGEST);
    return high - low > precision;
  };
  let [done, wanted] = [0, trials];
  do {
    await run(jobs(done, wanted), ({ sampled }) => mergeSampled(total, sampled as Sampled));
    [done, wanted] = [wanted, Math.ceil(1.25 * wanted)];
  } while (total.policies.some(isWide));
  return total;
}
