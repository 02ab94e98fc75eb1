import { optimum, type PackedInstance } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import { Runs, type RunVisitor } from "./runs.ts";
import { OrderScorer } from "./sampled/order-scorer.ts";
import { certainSkip, startedChances } from "./sampled/skips.ts";
import { skipChances } from "./skip-chances.ts";
import { EXACT_ORDER_WORK, ORDER_SAMPLE_WORK, orderWork, runWork } from "./work.ts";

/** Scores a policy on one given order after another, in expectation over its own choices. */
interface FixedOrderScorer {
  /** This is the estimated work of scoring one order. */
  readonly work: number;
  /** This turns false once any score has been sampled. Sampled scores share their draws. */
  isExact: boolean;
  ratioOf(order: Int32Array): number;
}

export function fixedOrderScorer(
  instance: PackedInstance,
  policy: Policy,
  opt = optimum(instance.graph),
): FixedOrderScorer {
  const { graph, groups } = instance;
  const { structure } = policy;
  if (opt === 0) return { work: 1, isExact: true, ratioOf: () => 1 };
  if (structure?.kind === "follows") {
    const scorer = new OrderScorer(graph);
    const started = startedChances(skipChances(structure.skip, groups.count));
    const ratioOf = (order: Int32Array) => {
      scorer.follow(structure.matching, groups, order, certainSkip(started));
      return scorer.shareFollowed(started, opt);
    };
    return { work: orderWork(graph), isExact: true, ratioOf };
  }

  const runs = new Runs(instance);
  const each = runWork(graph, groups.count, policy);
  const paths = runs.pathCount(policy, instance, Math.max(1, EXACT_ORDER_WORK / each));
  const trials = Math.max(4, Math.min(256, Math.floor(ORDER_SAMPLE_WORK / each)));
  return {
    work: each * (paths < Infinity ? paths : trials),
    isExact: paths < Infinity,
    ratioOf(order) {
      const list = (visit: RunVisitor) => runs.forEachPath(policy, instance, visit, order);
      const exact = paths < Infinity ? runs.listedShare(opt, list) : null;
      if (exact !== null) return exact;
      this.isExact = false;
      let share = 0;
      for (let seed = 1; seed <= trials; seed++) {
        share += runs.shareWon(runs.play(policy, instance, order, seed), opt) / trials;
      }
      return share;
    },
  };
}
