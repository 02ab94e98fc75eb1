import { type MatchingKind, type PackedInstance, randomStreams } from "@groupmatch/core";
import { hasUniformOrder } from "@groupmatch/core/internal";
import type { Policy } from "@groupmatch/policies";
import { orderLaw, skipChances } from "@groupmatch/policies/internal";
import { Runs } from "../runs.ts";
import { OrderScorer } from "./order-scorer.ts";
import { certainSkip, drawSkip, startedChances } from "./skips.ts";
import { addTrial, emptyTallies, type PolicyTallies } from "./tally.ts";

/** The trials `from` up to `to`, for the policies with these numbers in rising order. */
export interface Trials {
  readonly policies: readonly number[];
  readonly seed: number;
  readonly from: number;
  readonly to: number;
}

export type RunTrials = (trials: Trials) => PolicyTallies[];

/** Takes the share of OPT that a policy won in a trial. */
type Take = (policy: number, trial: number, share: number) => void;

/** All policies get the same orders. */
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
  const following = policies.map(({ structure }) =>
    structure?.kind === "follows"
      ? {
          kind: structure.matching,
          started: startedChances(skipChances(structure.skip, groups.count)),
        }
      : undefined,
  );

  /** Those that follow one kind of matching share its solving. */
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

  function scoreAlone(policy: number, { seed, from, to }: Trials, take: Take) {
    const { structure } = policies[policy];
    let trial = from;
    if (!structure) {
      runs.sample(policies[policy], instance, seed, from, to, (_, outcomes) =>
        take(policy, trial++, runs.shareWon(outcomes, opt)),
      );
      return;
    }
    const [orders, skips] = [randomStreams(seed, "order"), randomStreams(seed, "skip")];
    for (; trial < to; trial++) {
      law.draw(order, orders(trial));
      const skipped = drawSkip(structure.skip, groups.count, skips(trial));
      take(policy, trial, scorer.shareAfterSample(structure, groups, order, skipped, winner, opt));
    }
  }

  return (trials) => {
    const { policies: chosen, from, to } = trials;
    const tallies = policies.map(emptyTallies);
    // The first policy has each of its trials before any other has that trial.
    const ofFirst = chosen[0] === 0 ? new Float64Array(to - from) : undefined;
    const take: Take = (policy, trial, share) => {
      addTrial(tallies[policy].own, share);
      if (ofFirst && policy === 0) ofFirst[trial - from] = share;
      else if (ofFirst) addTrial(tallies[policy].versusFirst, share - ofFirst[trial - from]);
    };
    const followed = new Set<MatchingKind>();
    for (const policy of chosen) {
      const kind = following[policy]?.kind;
      if (!kind) scoreAlone(policy, trials, take);
      else if (!followed.has(kind)) {
        followed.add(kind);
        scoreFollowers(kind, trials, take);
      }
    }
    return chosen.map((policy) => tallies[policy]);
  };
}
