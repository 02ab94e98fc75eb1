import type { Instance } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import type { HuntOptions } from "../options.ts";
import { type HuntResult, resultOf } from "../report.ts";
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
  const { start, isExhaustive } = plan;
  const { lowest, evaluations, history } = await searchOrders(plan);

  const order = lowest.order.map((group) => start.groupNames[group]);
  const instance = {
    ...start,
    arrivals: { kind: "orders", orders: [{ weight: 1, groups: order }] },
  } as const;
  const startScore = await scoreAfresh(plan, start);
  const score = await scoreAfresh(plan, instance);
  const witness = { instance, score, tolerance: null };
  return resultOf(plan, witness, {
    order,
    evaluations,
    proof: isExhaustive && lowest.isExact && evaluations === plan.orders ? "exhaustive" : "none",
    startScore,
    vary: "order",
    strategy: isExhaustive ? "exhaustive" : "anneal",
    chains: isExhaustive ? 0 : plan.chains,
    history,
  });
}
