import {
  hasUniformOrder,
  type MatchingKind,
  type PackedInstance,
  randomStreams,
} from "@groupmatch/core";
import type { Policy, Structure } from "@groupmatch/policies";
import { orderLaw } from "@groupmatch/policies/internal";
import { structureByOrder } from "../method.ts";
import { Runs, type RunVisitor } from "../runs.ts";
import { skipChances } from "../skip-chances.ts";
import { OrderScorer } from "./order-scorer.ts";
import { certainSkip, drawSkip, startedChances } from "./skips.ts";
import { addTrial, emptyTallies, type PolicyTallies } from "./tally.ts";

/** This asks for the trials `from` up to `to`, for the policies with these numbers in rising order. */
export interface Trials {
  readonly policies: readonly number[];
  readonly seed: number;
  readonly from: number;
  readonly to: number;
}

export type RunTrials = (trials: Trials) => PolicyTallies[];

/** Takes the share of OPT that a policy won in a trial. */
type Take = (policy: number, trial: number, share: number) => void;

/** Gives a function that runs trials on the instance, in which all policies get the same orders. */
export function prepareTrials(
  instance: PackedInstance,
  policies: readonly Policy[],
  opt: number,
): RunTrials {
  const { graph, groups, groupNames, arrivals } = instance;
  const law = orderLaw(arrivals, groupNames);
  const order = new Int32Array(groups.count);
  const scorer = new OrderScorer(graph);
  const runs = new Runs(instance);
  // In a uniform order each proposer is as likely to be first, so the average has less noise.
  const winner = hasUniformOrder(arrivals) ? "random" : "first";
  const structures = policies.map((policy) => structureByOrder(policy, arrivals));
  const following = structures.map((structure) =>
    structure?.kind === "follows"
      ? {
          kind: structure.matching,
          started: startedChances(skipChances(structure.skip, groups.count)),
        }
      : undefined,
  );

  /** Scores the policies that follow one kind of matching, which is solved once in each trial for all of them. */
  function scoreFollowers(
    kind: MatchingKind,
    { policies: chosen, seed, from, to }: Trials,
    take: Take,
  ) {
    const followers = chosen.flatMap((policy) =>
      following[policy]?.kind === kind ? [{ policy, started: following[policy].started }] : [],
    );
    const skipped = Math.min(...followers.map(({ started }) => certainSkip(started)));
    const orders = randomStreams(seed, "order");
    for (let trial = from; trial < to; trial++) {
      law.draw(order, orders(trial));
      scorer.follow(kind, groups, order, skipped);
      for (const { policy, started } of followers)
        take(policy, trial, scorer.shareFollowed(started, opt));
    }
  }

  /** Has the referee play the policies that declare no structure. */
  function scorePlayed(trials: Trials, take: Take) {
    const played = trials.policies.filter((policy) => !structures[policy]);
    const visitors = played.map((policy): RunVisitor => {
      let trial = trials.from;
      return (_, outcomes) => take(policy, trial++, runs.shareWon(outcomes, opt));
    });
    runs.sampleTogether(
      played.map((policy) => policies[policy]),
      instance,
      trials,
      visitors,
    );
  }

  function scoreAfterSample(
    policy: number,
    structure: Structure,
    { seed, from, to }: Trials,
    take: Take,
  ) {
    const [orders, skips] = [randomStreams(seed, "order"), randomStreams(seed, "skip")];
    for (let trial = from; trial < to; trial++) {
      law.draw(order, orders(trial));
      const skipped = drawSkip(structure.skip, groups.count, skips(trial));
      take(policy, trial, scorer.shareAfterSample(structure, groups, order, skipped, winner, opt));
    }
  }

  return (trials) => {
    const { policies: chosen, from, to } = trials;
    const tallies = policies.map(emptyTallies);
    // The first policy is scored in each trial before any other, so its share is there to be subtracted.
    const ofFirst = chosen[0] === 0 ? new Float64Array(to - from) : undefined;
    const take: Take = (policy, trial, share) => {
      addTrial(tallies[policy].own, share);
      if (ofFirst && policy === 0) ofFirst[trial - from] = share;
      else if (ofFirst) addTrial(tallies[policy].versusFirst, share - ofFirst[trial - from]);
    };
    const scored = new Set<MatchingKind | "played">();
    for (const policy of chosen) {
      const structure = structures[policy];
      if (structure && !following[policy]) {
        scoreAfterSample(policy, structure, trials, take);
        continue;
      }
      const kind = structure?.matching ?? "played";
      if (scored.has(kind)) continue;
      scored.add(kind);
      if (kind === "played") scorePlayed(trials, take);
      else scoreFollowers(kind, trials, take);
    }
    return chosen.map((policy) => tallies[policy]);
  };
}
