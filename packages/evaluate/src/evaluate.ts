import { InputError, type Instance, optimum, type PackedInstance, pack } from "@groupmatch/core";
import { runJobs, withSession } from "@groupmatch/jobs";
import { defaultPolicies, factsOf, getPolicy, type Policy } from "@groupmatch/policies";
import { atP, SearchForP } from "./best-p.ts";
import { checkPolicy } from "./check-policy.ts";
import { endlessChoices } from "./exact/plan.ts";
import { scoreExactly } from "./exact/score-exactly.ts";
import { checkScoringOptions, type ScoringOptions } from "./options.ts";
import { planScoring, workOfJob } from "./plan-scoring.ts";
import { scoreBySampling } from "./sampled/score-by-sampling.ts";
import type { PolicyTallies } from "./sampled/tally.ts";
import {
  differenceOf,
  type Evaluation,
  exactScore,
  type Score,
  sampledScore,
  withLimit,
} from "./score.ts";
import { type RunScoreJobs, scoreTask } from "./score-task.ts";
import { evaluateDemand } from "./typical/evaluate-demand.ts";
import { type Draws, drawOf, evaluateDraws } from "./typical/evaluate-draws.ts";

/**
 * Scores policies by their expected weight as a share of the optimum. A score is exact where that
 * is quick. Sampled policies all see the same orders. With a demand or with `Draws`,
 * the score is over all outcomes, and they see the same outcomes too.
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
  given: Instance | Draws,
  specs?: readonly (Policy | string)[],
  options: ScoringOptions = {},
): Promise<Evaluation> {
  checkScoringOptions(options);
  const { seed = 1 } = options;
  const scored = "instanceOf" in given ? given : pack(given);
  const listed =
    specs ?? defaultPolicies("instanceOf" in scored ? drawOf(scored, seed, 0) : scored);
  const policies = listed.map((spec) => getPolicy(spec));
  if (policies.length === 1 && policies[0].playing?.atBestP)
    return evaluateAtBestP(scored, policies[0], options);
  if ("instanceOf" in scored) return evaluateDraws(scored, policies, options);
  return (scored.demand ? evaluateDemand : evaluateInstance)(scored, policies, options);
}

async function evaluateInstance(
  instance: PackedInstance,
  policies: readonly Policy[],
  options: ScoringOptions,
): Promise<Evaluation> {
  const { seed = 1, signal, onProgress } = options;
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

/**
 * Searches for the p at which a policy scores best. With a structure, all values of p share one curve, so the search
 * can afford more of them.
 */
async function evaluateAtBestP(
  instance: Instance | Draws,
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

function compared(scores: Score[], tallies?: Map<number, PolicyTallies>): Score[] {
  return scores.map((score, index) => {
    if (index === 0) return score;
    return {
      ...score,
      versusFirst: differenceOf(score, scores[0], tallies?.get(index)?.versusFirst),
    };
  });
}
