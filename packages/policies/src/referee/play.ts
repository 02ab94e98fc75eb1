import { type Instance, outcomeOf, type Policy } from "@groupmatch/core";
import { weigh } from "@groupmatch/core/internal";
import { chooseOrder } from "../arrivals/choose-order.ts";
import { clockOf, logOf } from "../arrivals/clock.ts";
import { getPolicy } from "../built-in.ts";
import { drawsOf } from "./draws.ts";
import { PackedReferee } from "./packed-referee.ts";
import { type Step, toStep } from "./step.ts";
import { toldDemandOf } from "./told-demand.ts";

/** These choose the run that is played. */
export interface PlayOptions<Group extends string = string> {
  /** The order, the times and the policy's choices are drawn from this seed. The default is 1. */
  readonly seed?: number;
  /** The groups arrive in this order, which must name each once. The default is drawn from the instance's arrival model. */
  readonly order?: readonly (Group | `${Group | ""}#${number}`)[];
}

/** One run of a policy. */
export interface Run {
  /** This is the total weight of the accepted edges. */
  readonly weight: number;
  /** This seed repeats the run. */
  readonly seed: number;
  /** There is one step for each group, in the order of arrival. */
  readonly steps: Step[];
}

/**
 * Plays a policy on one order. Under a demand it plays the outcome that the seed draws, or else the
 * one whose copies the order names.
 *
 * @throws A `PolicyError` if the policy throws or breaks a rule.
 */
export function play<Group extends string>(
  instance: Instance<string, string, Group>,
  spec: Policy | string,
  { seed = 1, order: asked }: PlayOptions<NoInfer<Group>> = {},
): Run {
  const packed = outcomeOf(instance, asked ?? seed);
  const { graph, groupNames, arrivals } = packed;
  const policy = getPolicy(spec);
  const order = chooseOrder(groupNames, arrivals, seed, asked);
  const clock = clockOf(arrivals);
  const draws = drawsOf(seed, policy, clock, order.length, logOf(arrivals)?.times);
  const outcomes = new PackedReferee(graph, clock, toldDemandOf(packed.drawnFrom)).play(
    policy,
    packed,
    order,
    draws,
  );
  const accepted = outcomes.flatMap((outcome) => outcome.accepted);
  const steps = outcomes.map((o, i) => toStep(graph, groupNames[order[i]], o, draws.times?.[i]));
  return { weight: weigh(graph, accepted), seed, steps };
}
