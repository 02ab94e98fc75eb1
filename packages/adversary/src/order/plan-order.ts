import { type Instance, outcomeOf, type PackedInstance, refuse } from "@groupmatch/core";
import { checkPolicy } from "@groupmatch/evaluate";
import { fixedOrderScorer } from "@groupmatch/evaluate/internal";
import { getPolicy, type Policy } from "@groupmatch/policies";
import type { HuntOptions } from "../options.ts";
import { DEFAULT_SECONDS, type HuntPlan } from "../plan.ts";
import { checkOptions, OF_CHAIN_HUNTS, refuseUnused } from "../start/check-options.ts";
import type { Size } from "../start/random-instance.ts";
import { HUNT_WORK } from "../work.ts";

/** This holds the options of a hunt for the worst order, with every default filled in. */
export interface OrderPlan
  extends Pick<
    HuntPlan,
    "start" | "policy" | "seed" | "budget" | "seconds" | "executor" | "signal" | "onProgress"
  > {
  /** This is `start` with uniform arrivals in place of its own arrival model. */
  readonly instance: PackedInstance;
  readonly isExhaustive: boolean;
  readonly orders: number;
  readonly workPerOrder: number;
  readonly chains: number;
}

export function planOrderHunt(
  from: Instance | Size,
  spec: Policy | string,
  options: HuntOptions,
): OrderPlan {
  checkOptions(options);
  const { seed = 1, budget = Infinity, time, strategy, chains = 4 } = options;
  if ("left" in from)
    refuse("bad-option", "there are no groups whose order could vary", "give a file");
  refuseUnused(options, ["shrink", ...OF_CHAIN_HUNTS, "tolerance"], "the order varies");
  if (strategy !== undefined && strategy !== "exhaustive" && strategy !== "anneal") {
    refuse("bad-option", "that strategy cannot vary the order", "use exhaustive or anneal");
  }

  const start = outcomeOf(from, options.seed);
  const policy = getPolicy(spec);
  const instance = { ...start, arrivals: { kind: "uniform" } as const };
  checkPolicy(instance, policy);
  const workPerOrder = fixedOrderScorer(instance, policy).work;
  const orders = start.groupNames.reduce((product, _, i) => product * (i + 1), 1);
  const seconds = time ?? (budget < Infinity ? Infinity : DEFAULT_SECONDS);
  const isQuick = orders <= budget && orders * workPerOrder <= seconds * 1e9;
  const isTooMany = orders > budget || orders * workPerOrder > HUNT_WORK.mostExhaustive;
  if (strategy === "exhaustive" && isTooMany) {
    refuse(
      "too-many",
      "there are too many orders to score each one",
      'use options.strategy = "anneal"',
    );
  }
  const isExhaustive = orders === 1 || (strategy ? strategy === "exhaustive" : isQuick);
  return {
    start,
    instance,
    policy,
    seed,
    budget,
    chains,
    isExhaustive,
    orders,
    workPerOrder,
    seconds: isExhaustive ? (time ?? Infinity) : seconds,
    executor: options.executor,
    signal: options.signal,
    onProgress: options.onProgress,
  };
}
