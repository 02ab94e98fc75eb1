import { jobRanges } from "../ranges.ts";
import type { RunScoreJobs, ScoreJob } from "../score-task.ts";
import { confidenceBound, emptyTallies, mergeTally, type PolicyTallies, Z_95 } from "./tally.ts";

export interface Sampling {
  /** This is the work of one trial, which sets the size of a job. */
  readonly trialWork: number;
  /** So many trials are run. With `precision`, they are only the first round. */
  readonly trials: number;
  readonly precision?: number;
}

/** Samples a tally for each chosen policy. With `precision`, a policy gets more rounds until that is met. */
export async function scoreBySampling(
  chosen: number[],
  { opt, seed, trialWork, trials, precision = Infinity }: Sampling & { opt: number; seed: number },
  runScoreJobs: RunScoreJobs,
): Promise<Map<number, PolicyTallies>> {
  const tallies = new Map(chosen.map((policy) => [policy, emptyTallies()]));
  const talliesOf = (policy: number) => tallies.get(policy) as PolicyTallies;
  const widthOf = (policy: number) =>
    confidenceBound(talliesOf(policy).own, Z_95) - confidenceBound(talliesOf(policy).own, -Z_95);

  function* jobs(policies: number[], from: number, to: number): Iterable<ScoreJob> {
    for (const range of jobRanges(from, to, trialWork)) {
      yield { kind: "trials", policies, seed, opt, ...range };
    }
  }
  let open = chosen;
  for (let done = 0, wanted = trials; open.length > 0; wanted = Math.ceil(1.25 * wanted)) {
    const policies = open;
    await runScoreJobs(jobs(policies, done, wanted), (result) => {
      for (const [i, { own, versusFirst }] of result.tallies?.entries() ?? []) {
        mergeTally(talliesOf(policies[i]).own, own);
        mergeTally(talliesOf(policies[i]).versusFirst, versusFirst);
      }
    });
    done = wanted;
    open = open.filter((policy) => widthOf(policy) > precision);
  }
  return tallies;
}
