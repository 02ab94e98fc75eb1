import { InputError, type Instance, optimum, pack } from "@groupmatch/core";
import { runJobs, withSession } from "@groupmatch/jobs";
import { defaultPolicies, type Facts, factsOf, getPolicy, type Policy } from "@groupmatch/policies";
import { atP, SearchForP } from "./best-p.ts";
import { checkPolicy } from "./check-policy.ts";
import { endlessChoices } from "./exact/plan.ts";
import { scoreExactly } from "./exact/score-exactly.ts";
import { checkScoringOptions, type ScoringOptions } from "./options.ts";
import { planScoring, workOfJob } from "./plan-scoring.ts";
import { scoreBySampling } from "./sampled/score-by-sampling.ts";
import type { PolicyTallies } from "./sampled/tally.ts";
import { differenceOf, exactScore, type Score, sampledScore } from "./score.ts";
import { type RunScoreJobs, scoreTask } from "./score-task.ts";

/** This is the result of `evaluate`. */
export interface Evaluation {
  /** This is OPT, the weight of the heaviest matching. */
  readonly opt: number;
  /** The instance has so many groups. */
  readonly groups: number;
  /** This is the seed of the sampled orders. */
  readonly seed: number;
  /** There is one score for each policy, in their order. */
  readonly results: Score[];
}

/**
 * Scores policies by their expected weight as a share of the optimum. A score is exact where that
 * is quick. Sampled policies all see the same orders.
 *
 * @param specs - These are policies, or texts such as `"binomial:p=0.3"`. The default is
 * `defaultPolicies(instance)`.
 *
 * @throws An `InputError` for a bad instance, policy or option, and a `PolicyError` if a policy
 * throws or breaks a rule.
 *
 * @example
 * ```ts
 * const { results } = await evaluate(instance, ["binomial", "greedy"], { trials: 1000, seed: 7 });
 * ```
 */
export async function evaluate(
  given: Instance,
  specs?: readonly (Policy | string)[],
  options: ScoringOptions = {},
): Promise<Evaluation> {
  checkScoringOptions(options);
  const { seed = 1, signal, onProgress } = options;
  const instance = pack(given);
  const policies = (specs ?? defaultPolicies(instance)).map((spec) => getPolicy(spec));
  if (policies.length === 1 && policies[0].playing?.atBestP)
    return evaluateAtBestP(instance, policies[0], options);
  const opt = optimum(instance.graph);
  const facts = factsOf(instance);
  const guarantees = policies.map((policy) => policy.guarantee(facts));
  const heading = { opt, groups: facts.groups, seed };
  if (opt === 0) {
    const scores = policies.map((policy, index) => exactScore(policy.name, 1, guarantees[index]));
    return { ...heading, results: compared(scores) };
  }
  for (const policy of policies) checkPolicy(instance, policy);

  const plan = planScoring(instance, policies, options);
  const { work } = plan;
  return withSession(scoreTask, { instance, policies, work }, options, async (session) => {
    let done = 0;
    const runScoreJobs: RunScoreJobs = (jobs, take) =>
      runJobs(session, jobs, signal, (result, job) => {
        take(result, job);
        done += workOfJob(plan, job);
        onProgress?.(Math.min(1, done / work));
      });

    const ratios = await scoreExactly(policies, plan.exact, heading, runScoreJobs);
    const rest = [...ratios.keys()].filter((index) => ratios[index] === null);
    if (options.exact === true && rest.length > 0) {
      throw new InputError(endlessChoices(policies[rest[0]]));
    }
    const tallies = await scoreBySampling(rest, { ...plan.sampling, opt, seed }, runScoreJobs);

    const scores = policies.map((policy, index) => {
      const [ratio, guarantee] = [ratios[index], guarantees[index]];
      if (ratio !== null) return exactScore(policy.name, ratio, guarantee);
      return sampledScore(policy.name, (tallies.get(index) as PolicyTallies).own, guarantee);
    });
    const results = compared(scores, tallies).map((score, i) =>
      withLimit(score, policies[i], facts),
    );
    return { ...heading, results };
  });
}

/** A structure's values of p share one curve, so it can afford more of them. */
async function evaluateAtBestP(
  instance: Instance,
  policy: Policy,
  options: ScoringOptions,
): Promise<Evaluation> {
  const search = new SearchForP();
  let best: Evaluation | undefined;
  for (const grid of policy.structure ? search.grids(3, 20) : search.grids(2, 10)) {
    const variants = grid.map((p) => atP(policy, p));
    const evaluation = await evaluate(instance, variants, options);
    for (const [i, { versusFirst: _, ...score }] of evaluation.results.entries()) {
      if (!search.offer(grid[i], score.ratio)) continue;
      best = { ...evaluation, results: [{ ...score, bestP: variants[i].settings.p }] };
    }
  }
  return best as Evaluation;
}

function withLimit(score: Score, policy: Policy, facts: Facts): Score {
  const limitedBy = score.guarantee === null ? undefined : policy.limitedBy?.(facts);
  return limitedBy ? { ...score, limitedBy } : score;
}

function compared(scores: Score[], tallies?: Map<number, PolicyTallies>): Score[] {
  return scores.map((score, index) => {
    if (index === 0) return score;
    return {
      ...score,
      versusFirst: differenceOf(score, scores[0], tallies?.get(index)?.versusFirst),
    };
  });
}
