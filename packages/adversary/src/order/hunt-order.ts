import type { Instance } from "@groupmatch/core";
import { explain } from "@groupmatch/evaluate";
import type { Policy } from "@groupmatch/policies";
import type { HuntOptions } from "../options.ts";
import { groupingOf, type HuntResult } from "../report.ts";
import type { Size } from "../start/random-instance.ts";
import { scoreAfresh } from "../witness/confirm.ts";
import { planOrderHunt } from "./plan-order.ts";
import { searchOrders } from "./search-orders.ts";

/** The order on which a policy does worst, in expectation over its own choices. */
export async function huntOrder(
  from: Instance | Size,
  spec: Policy | string,
  options: HuntOptions,
): Promise<HuntResult> {
  const plan = planOrderHunt(from, spec, options);
  const { start, policy, seed, isExhaustive } = plan;
  const { lowest, evaluations, history } = await searchOrders(plan);

  const order = lowest.order.map((group) => start.groupNames[group]);
  const instance = {
    ...start,
    arrivals: { kind: "orders", orders: [{ weight: 1, groups: order }] },
  } as const;
  const startScore = await scoreAfresh(plan, start);
  const score = await scoreAfresh(plan, instance);
  return {
    ...score,
    startRatio: startScore.ratio,
    order,
    grouping: groupingOf(instance),
    evaluations,
    proof: isExhaustive && lowest.isExact && evaluations === plan.orders ? "exhaustive" : "none",
    shares: explain(instance, policy, score.ratio, { seed }),
    startScore,
    vary: "order",
    strategy: isExhaustive ? "exhaustive" : "anneal",
    chains: isExhaustive ? 0 : plan.chains,
    history,
    tolerance: null,
    interrupted: plan.signal?.aborted === true,
    instance,
    start,
  };
}
