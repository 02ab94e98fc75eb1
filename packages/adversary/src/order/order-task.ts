import { exponential, type Random, randomStreams } from "@groupmatch/core";
import { fixedOrderScorer, unrank } from "@groupmatch/evaluate/internal";
import type { Task } from "@groupmatch/jobs";

export type OrderJob =
  /** This job scores the orders with the numbers `from` up to `to`. */
  | { readonly kind: "every"; readonly from: number; readonly to: number }
  /** This job scores `order` and then makes moves from it, until it has scored `steps` orders in all. */
  | {
      readonly kind: "anneal";
      readonly order: readonly number[];
      readonly steps: number;
      readonly seed: number;
      readonly stream: number;
    };

/** A job gives the order with the lowest ratio that it scored. */
export interface LowestOrder {
  readonly order: readonly number[];
  readonly ratio: number;
  readonly isExact: boolean;
}

/** A job's temperature starts from this over the number of groups, since one move matters less among more groups. */
const HOT = 0.1;

export const orderTask: Task<OrderJob, LowestOrder> = {
  name: "order",
  prepare(instance, [policy]) {
    const scorer = fixedOrderScorer(instance, policy);
    const startsExact = scorer.isExact;
    const order = new Int32Array(instance.groups.count);
    return (job) => {
      let lowest = { order: [] as number[], ratio: Infinity };
      const score = (): number => {
        const ratio = scorer.ratioOf(order);
        if (ratio < lowest.ratio) lowest = { order: [...order], ratio };
        return ratio;
      };
      scorer.isExact = startsExact;
      if (job.kind === "anneal") {
        order.set(job.order);
        anneal(order, job.steps, randomStreams(job.seed, "order hunt")(job.stream), score);
      } else {
        for (let rank = job.from; rank < job.to; rank++) {
          unrank(rank, order);
          score();
        }
      }
      return { ...lowest, isExact: scorer.isExact };
    };
  },
};

function anneal(order: Int32Array, steps: number, random: Random, score: () => number): void {
  let ratio = score();
  const kept = order.slice();
  for (let step = 1; step < steps; step++) {
    move(order, random);
    const heat =
      (HOT / order.length) * (1 - step / steps) ** 2 * Math.min(1, steps / order.length ** 2);
    const tried = score();
    if (tried > ratio + heat * exponential(random)) order.set(kept);
    else {
      kept.set(order);
      ratio = tried;
    }
  }
}

/** Swaps two groups, or takes one to another step. */
function move(order: Int32Array, random: Random): void {
  const from = random.int(order.length);
  const to = (from + 1 + random.int(order.length - 1)) % order.length;
  const group = order[from];
  if (random.chance(0.5)) order[from] = order[to];
  else if (from < to) order.copyWithin(from, from + 1, to + 1);
  else order.copyWithin(to + 1, to, from);
  order[to] = group;
}
