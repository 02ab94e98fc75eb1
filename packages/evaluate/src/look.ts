import type { PackedInstance } from "@groupmatch/core";
import { matchAll, sum, weigh } from "@groupmatch/core/internal";
import type { Policy } from "@groupmatch/policies";
import { checkPolicy } from "./check-policy.ts";
import { planExact } from "./exact/plan.ts";
import { scoreExactlyInPlace } from "./exact/score-exactly.ts";
import type { Look, LookOptions } from "./look-result.ts";
import { usableStructure } from "./method.ts";
import { Runs } from "./runs.ts";
import { prepareTrials } from "./sampled/run-trials.ts";
import { addTrial, emptyTally, mergeTally } from "./sampled/tally.ts";
import { signatureOf } from "./twin.ts";
import { lookAtDemand } from "./typical/look-at-demand.ts";
import { orderWork, runWork } from "./work.ts";

const FEWEST_TRIALS = 3;
/** A browser's clock moves in steps of this many nanoseconds, so a shorter batch may seem to take no time. */
const CLOCK_STEP = 1e5;
/** After this much work, a timed look makes do with two trials. */
const PATIENCE = 5e7;
/** The twin is played in the first trials only, since it doubles their cost. */
const MOST_TWIN_TRIALS = 64;

/** Scores the first policy for about `options.work`, on the calling thread. A second policy is the first one's twin. */
export function lookAt(
  instance: PackedInstance,
  policies: readonly Policy[],
  options: LookOptions,
): Look {
  const { graph, groups } = instance;
  const [policy] = policies;
  if (instance.demand) return lookAtDemand(instance, policy, options);
  const best = matchAll("heaviest", graph);
  const opt = weigh(graph, best);
  if (opt === 0) {
    return { tally: emptyTally(), exact: 1, deviation: 0, departs: false, trialWork: 1, work: 1 };
  }
  const shares = new Float64Array(groups.count);
  for (const edge of best)
    shares[groups.partOf[graph.edgeLeft[edge]]] += graph.edgeWeight[edge] / opt;
  const deviation = Math.sqrt(sum(shares.map((share) => share * share))) / 2;
  if (options.checks) checkPolicy(instance, policy, options.work);

  const isPlayed = !usableStructure(policy, instance.arrivals);
  const estimate = policy.structure ? orderWork(graph) : runWork(graph, groups.count, policy);
  const sample = sampleOf(instance, policies, opt, options.seed);
  const began = performance.now();
  const spent = () =>
    options.isTimed ? 1 + (performance.now() - began) * 1e6 : sample.tally.count * estimate;
  // The quickest batch counts, since a pause of the machine only ever adds time.
  let trialWork = Infinity;
  for (let trials = 1; trials > 0; ) {
    const before = spent();
    sample.add(trials);
    trialWork = Math.min(
      trialWork,
      Math.max(options.isTimed ? CLOCK_STEP : 1, spent() - before) / trials,
    );
    const { count } = sample.tally;
    const affordable = Math.floor((options.work / spent() - 1) * count);
    trials = Math.min(4 * count, Math.max(Number(count < FEWEST_TRIALS), affordable));
    if (options.isTimed && count >= 2 && spent() > Math.max(PATIENCE, options.work)) break;
  }

  const { tally, departs } = sample;
  // The plan of an exact score goes by estimates, and the policy may have proved slower or quicker.
  const mostWork = Math.max(options.exactWork, 2 * spent()) * (isPlayed ? estimate / trialWork : 1);
  const exact = exactWithin(mostWork, instance, policy, opt);
  const work = spent() + (options.isTimed ? 0 : (exact?.work ?? 0));
  return { tally, exact: exact?.ratio ?? null, deviation, departs, trialWork, work };
}

/** Gives a sample of one policy's trials, to which `add` adds a few at a time. */
function sampleOf(
  instance: PackedInstance,
  [policy, twin]: readonly Policy[],
  opt: number,
  seed: number,
) {
  const runTrials = policy.structure && prepareTrials(instance, [policy], opt);
  const runs = new Runs(instance);
  return {
    tally: emptyTally(),
    departs: false,
    add(trials: number): void {
      const [from, to] = [this.tally.count, this.tally.count + trials];
      if (runTrials) {
        mergeTally(this.tally, runTrials({ policies: [0], seed, from, to })[0].own);
        return;
      }
      const signatures: number[] = [];
      const compared = twin && !this.departs ? Math.min(trials, MOST_TWIN_TRIALS - from) : 0;
      runs.sample(policy, instance, seed, from, to, (_, outcomes) => {
        addTrial(this.tally, runs.shareWon(outcomes, opt));
        if (signatures.length < compared) signatures.push(signatureOf(outcomes));
      });
      if (compared <= 0) return;
      runs.sample(twin, instance, seed, from, from + compared, (_, outcomes) => {
        this.departs ||= signatureOf(outcomes) !== signatures.shift();
      });
    },
  };
}

function exactWithin(
  mostWork: number,
  instance: PackedInstance,
  policy: Policy,
  opt: number,
): { ratio: number; work: number } | undefined {
  const { graph, groups } = instance;
  // Even counting a policy's random choices can take longer than a look may.
  const orders = new Runs(instance).orderCount(instance);
  const mostPaths = mostWork / orders / runWork(graph, groups.count, policy);
  const [plan] = planExact(instance, [policy], mostWork, mostPaths);
  if (plan.kind === "none") return undefined;
  const [ratio] = scoreExactlyInPlace(instance, [policy], [plan], opt);
  return ratio === null ? undefined : { ratio, work: plan.work };
}
