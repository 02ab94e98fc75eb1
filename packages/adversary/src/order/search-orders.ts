import { membersOf, type PackedInstance } from "@groupmatch/core";
import { heaviestOf, indices, sum } from "@groupmatch/core/internal";
import { JOB_WORK, ranges } from "@groupmatch/evaluate/internal";
import { runJobs, type Session, withSession } from "@groupmatch/jobs";
import { noCheckpoint } from "../search/checkpoint.ts";
import { Deadline } from "../search/deadline.ts";
import { extended, type HuntProgress } from "../search/state.ts";
import { type LowestOrder, type OrderJob, orderTask } from "./order-task.ts";
import type { OrderPlan } from "./plan-order.ts";

interface OrderSearch {
  lowest: LowestOrder;
  evaluations: number;
  history: readonly HuntProgress[];
}

export async function searchOrders(plan: OrderPlan): Promise<OrderSearch> {
  const { instance, policy, seed, budget, chains, orders, workPerOrder, executor } = plan;
  const deadline = new Deadline(plan.seconds, plan.signal);
  const starts = firstOrders(instance);
  const found: OrderSearch = {
    lowest: { order: starts[0], ratio: Infinity, isExact: true },
    evaluations: 0,
    history: [],
  };
  const total = plan.isExhaustive ? orders : budget;

  function take(part: LowestOrder, job: OrderJob): void {
    const { lowest } = found;
    found.lowest = {
      ...(part.ratio < lowest.ratio ? part : lowest),
      isExact: part.isExact && lowest.isExact,
    };
    found.evaluations += job.kind === "every" ? job.to - job.from : job.steps;
    const progress = { evaluations: found.evaluations, ratio: found.lowest.ratio };
    found.history = extended(found.history, progress);
    deadline.afterRound();
    plan.onProgress?.(
      Math.min(1, Math.max(found.evaluations / total, deadline.shareUsed)),
      progress,
      noCheckpoint,
    );
  }

  function* everyOrder(): Generator<OrderJob> {
    for (const range of ranges(0, orders, Math.ceil(JOB_WORK / workPerOrder)))
      yield { kind: "every", ...range };
  }

  /** In each round the chains go on from the lowest order so far. Their length follows from sizes, not from the clock. */
  async function anneal(session: Session<OrderJob, LowestOrder>): Promise<void> {
    const length = Math.max(4, Math.min(2000, Math.ceil(JOB_WORK / workPerOrder)));
    for (let round = 0; found.evaluations < budget; round++) {
      const { evaluations, lowest } = found;
      const parts = ranges(evaluations, Math.min(budget, evaluations + chains * length), length);
      const jobs = [...parts].map(({ from, to }, chain): OrderJob => {
        const stream = round * chains + chain;
        return {
          kind: "anneal",
          order: starts[stream] ?? lowest.order,
          steps: to - from,
          seed,
          stream,
        };
      });
      await runJobs(session, jobs, deadline.signal, take);
    }
  }

  const work = Math.min(total * workPerOrder, plan.seconds * 1e9);
  await deadline.run(() =>
    withSession(orderTask, { instance, policies: [policy], work }, { executor }, (session) =>
      plan.isExhaustive ? runJobs(session, everyOrder(), deadline.signal, take) : anneal(session),
    ),
  );
  return found;
}

/**
 * Gives the orders to start from, by the groups' total and mean weights. Light groups that come first use up right
 * vertices, and heavy groups that come first are skipped.
 */
function firstOrders({ graph, groups }: PackedInstance): number[][] {
  const weights = Array.from(indices(groups.count), (group) =>
    Array.from(membersOf(groups, group), (left) => heaviestOf(graph, left)),
  );
  return [weights.map(sum), weights.map((own) => sum(own) / own.length)].flatMap((keys) => {
    const rising = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
    return [rising, rising.toReversed()];
  });
}
