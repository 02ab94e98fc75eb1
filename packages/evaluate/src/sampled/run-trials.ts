import { type PackedInstance, randomStreams } from "@groupmatch/core";
import { hasUniformOrder } from "@groupmatch/core/internal";
import type { Policy, Structure } from "@groupmatch/policies";
import { orderLaw, skipChances } from "@groupmatch/policies/internal";
import { Runs } from "../runs.ts";
import { OrderScorer } from "./order-scorer.ts";
import { certainSkip, drawSkip, startedChances } from "./skips.ts";
import { addTrial, emptyTally, type Tally } from "./tally.ts";

/** Runs the trials `from` up to `to` for some of the policies, on the same orders. */
export type RunTrials = (
  chosen: readonly number[],
  seed: number,
  from: number,
  to: number,
) => Tally[];

export function prepareTrials(
  instance: PackedInstance,
  policies: readonly Policy[],
  opt: number,
): RunTrials {
  const { graph, groups, groupNames, arrivals } = instance;
  const law = orderLaw(arrivals, groupNames);
  const order = new Int32Array(groups.count);
  const scorer = new OrderScorer(graph);
  // In a uniform order each proposer is as likely to be first, so the average has less noise.
  const winner = hasUniformOrder(arrivals) ? "random" : "first";
  const startedBy = policies.map(({ structure }) =>
    structure?.kind === "follows"
      ? startedChances(skipChances(structure.skip, groups.count))
      : undefined,
  );
  const runs = new Runs(graph, arrivals);

  return (chosen, seed, from, to) => {
    const orders = randomStreams(seed, "order");
    const skips = randomStreams(seed, "skip");
    const entries = chosen.map((index) => ({
      policy: policies[index],
      started: startedBy[index] as Float64Array,
      tally: emptyTally(),
    }));

    for (const kind of ["heaviest", "greedy"] as const) {
      const followers = entries.filter((e) => e.started && e.policy.structure?.matching === kind);
      const skipped = Math.min(...followers.map(({ started }) => certainSkip(started)));
      for (let trial = from; trial < to && followers.length > 0; trial++) {
        law.draw(order, orders(trial));
        scorer.follow(kind, groups, order, skipped);
        for (const { tally, started } of followers) {
          addTrial(tally, scorer.shareFollowed(started, opt));
        }
      }
    }

    const shareAfterSample = (structure: Structure, trial: number): number => {
      law.draw(order, orders(trial));
      const skipped = drawSkip(structure.skip, groups.count, skips(trial));
      return scorer.shareAfterSample(structure, groups, order, skipped, winner, opt);
    };
    for (const { policy, tally } of entries.filter(({ started }) => !started)) {
      const { structure } = policy;
      if (structure) {
        for (let i = from; i < to; i++) addTrial(tally, shareAfterSample(structure, i));
        continue;
      }
      runs.sample(policy, instance, seed, from, to, (_, outcomes) =>
        addTrial(tally, runs.shareWon(outcomes, opt)),
      );
    }
    return entries.map(({ tally }) => tally);
  };
}
