import {
  type Instance,
  optimum,
  outcomeOf,
  type PackedInstance,
  pack,
  randomStreams,
  refuse,
} from "@groupmatch/core";
import { runJobs, withSession } from "@groupmatch/jobs";
import { factsOf, type Policy } from "@groupmatch/policies";
import { checkPolicy } from "../check-policy.ts";
import type { ScoringOptions } from "../options.ts";
import { jobRanges } from "../ranges.ts";
import type { Evaluation } from "../score.ts";
import { boundOnOpt } from "./demand-size.ts";
import { type DrawToPlay, type OutcomeJob, outcomeTask } from "./outcome-task.ts";
import { emptySampled, mergeSampled, type Sampled } from "./sample-outcomes.ts";
import {
  allowance,
  pairedDifference,
  planTrials,
  sampledOpt,
  sampledTypicalScore,
} from "./typical-scores.ts";

/**
 * These are some draws of a random family. A policy is not told the law that they come from.
 *
 * @example
 * ```ts
 * const family = new Family(text);
 * await evaluate({ draws: 1000, instanceOf: (draw) => family.member({}, draw).instance });
 * ```
 */
export interface Draws {
  /** So many instances are drawn. */
  readonly draws: number;
  /** Builds one instance from a whole number, which follows from the seed and can serve as one. */
  instanceOf(draw: number): Instance;
}

/** More runs on one draw than this narrow an interval very little. */
const MOST_UNASKED_RUNS = 30;

/** Builds the draw with this index, from 0. */
export function drawOf({ instanceOf }: Draws, seed: number, index: number): PackedInstance {
  return pack(instanceOf(1 + Math.floor(randomStreams(seed, "draw")(index).uniform() * 1e12)));
}

/** Scores policies over some draws. The runs on one draw are not independent, so an interval counts draws. */
export async function evaluateDraws(
  family: Draws,
  policies: readonly Policy[],
  options: ScoringOptions,
): Promise<Evaluation> {
  const { draws } = family;
  const { seed = 1, signal, onProgress } = options;
  checkDraws(draws, options);
  const first = drawOf(family, seed, 0);
  const outcome = outcomeOf(first, seed);
  for (const policy of policies) checkPolicy(outcome, policy);
  const plan = planTrials(outcome, policies, options);
  const runs = Math.max(1, Math.min(MOST_UNASKED_RUNS, Math.floor(plan.trials / draws)));
  const trials = options.trials ?? runs * draws;
  const scale = (first.demand ? boundOnOpt(first) : optimum(first.graph)) || 1;

  // A guarantee is stated only if every draw has it.
  const guarantees: (number | null)[] = policies.map(() => 1);
  let groups = 0;
  function drawToPlay(index: number): DrawToPlay {
    const instance = index === 0 ? first : drawOf(family, seed, index);
    const facts = factsOf(instance);
    groups += facts.groups;
    for (const [i, policy] of policies.entries()) {
      const [least, own] = [guarantees[i], policy.guarantee(facts)];
      guarantees[i] = least === null || own === null ? null : Math.min(least, own);
    }
    const [from, to] = [index, index + 1].map((each) => Math.floor((each * trials) / draws));
    return { instance, from, to };
  }
  function* jobs(): Iterable<OutcomeJob> {
    for (const { from, to } of jobRanges(0, draws, (plan.trialWork * trials) / draws)) {
      const some = Array.from({ length: to - from }, (_, i) => drawToPlay(from + i));
      yield { kind: "draws", policies: [...policies.keys()], seed, scale, draws: some };
    }
  }

  const total = emptySampled(policies.length);
  const on = { instance: first, policies, work: plan.trialWork * trials };
  await withSession(outcomeTask, on, options, (session) =>
    runJobs(session, jobs(), signal, ({ sampled }) => {
      mergeSampled(total, sampled as Sampled);
      onProgress?.(total.opt.count / draws);
    }),
  );

  const largest = first.demand ? total.largest : unseenOpt(total.largest, total.opt.mean);
  const results = policies.map(({ name: policy }, i) => ({
    ...sampledTypicalScore(total, i, largest, { policy, trials, guarantee: guarantees[i] }),
    draws,
    ...allowance(total, largest),
    ...(i > 0 && { versusFirst: pairedDifference(total, i, largest) }),
  }));
  return { ...sampledOpt(total, scale, largest), groups: groups / draws, seed, results };
}

/**
 * No bound on the OPT of a draw is known. The further the heaviest draw lies above the mean, the heavier
 * the tail is likely to be, so the intervals allow for a draw that is heavier still.
 */
const unseenOpt = (largest: number, mean: number): number =>
  largest * Math.sqrt(largest / mean) || 0;

function checkDraws(draws: number, { exact, precision, trials = draws }: ScoringOptions): void {
  if (!(Number.isSafeInteger(draws) && draws >= 1)) {
    refuse("bad-option", `${draws} draws cannot be made`, "use a whole number of 1 or more");
  }
  if (exact || precision !== undefined) {
    const option = exact ? "options.exact" : "options.precision";
    const remedy = `leave out ${option}; more draws narrow the interval`;
    refuse(
      "bad-option",
      "a score over draws is sampled, and their number sets its precision",
      remedy,
    );
  }
  if (trials < draws) {
    const message = `${trials} trials cannot cover ${draws} draws`;
    refuse("bad-option", message, "options.trials counts the runs of all draws together");
  }
}
