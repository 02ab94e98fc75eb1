import { edgeCount, type PackedGraph, type Policy } from "@groupmatch/core";
import { codeOf } from "../policy-code.ts";
import { Stall, UnfitInput } from "./violation.ts";

/** These limits are in seconds, and one that is left out does not apply. */
export interface TimeLimits {
  /** All runs together must end within this. */
  readonly inAll?: number;
  /** Each run must end within this, except on a tiny graph. */
  readonly eachRun?: number;
  /** On a tiny graph, a decision that takes this long is a fault, even if the step limit allows it. */
  readonly fault?: number;
}

/** A run was cut off. Its instance is too large for the time, so the policy is not to blame. */
export class OutOfTime extends UnfitInput {
  constructor() {
    super({ code: "too-slow", message: "the policy ran out of time" });
  }
}

/** Any method solves a graph of this size at once, so a policy that takes long on it hangs. */
const isTiny = (graph: PackedGraph): boolean =>
  graph.leftNames.length + graph.rightNames.length <= 20 && edgeCount(graph) <= 40;

/**
 * Gives the policy for runs on this graph and thread, which throw `OutOfTime` at the limits. So does
 * a decision that passes the policy's own step limit, unless the graph is tiny.
 */
export function withinTime(policy: Policy, graph: PackedGraph, limits: TimeLimits): Policy {
  if (policy.guard) {
    const advisor = withinTime(policy.guard.advisor, graph, limits);
    return { ...policy, guard: { ...policy.guard, advisor } };
  }
  const { inAll = Infinity, eachRun = Infinity, fault = Infinity } = limits;
  const { lowerStepLimit } = codeOf(policy);
  const mayHang = isTiny(graph);
  const end = performance.now() + inAll * 1e3;

  function until<Input, Output>(last: number, work: (input: Input) => Output, input: Input) {
    const began = performance.now();
    if (began > last) throw new OutOfTime();
    lowerStepLimit?.(mayHang ? fault : (last - began) / 1e3);
    try {
      return work(input);
    } catch (error) {
      if (!(error instanceof Stall)) throw error;
      if (!mayHang) throw new OutOfTime();
      if (performance.now() - began >= fault * 1e3) {
        error.advice =
          "look for a loop that never ends; if the policy is only slow, give the test more time";
      }
      throw error;
    } finally {
      lowerStepLimit?.(Infinity);
    }
  }

  return {
    ...policy,
    start(setting) {
      const lastFromNow = () => (mayHang ? end : Math.min(end, performance.now() + eachRun * 1e3));
      let last = lastFromNow();
      const decide = until(last, policy.start, setting);
      if (typeof decide !== "function") return decide;
      return (arrival) => {
        const decision = until(last, decide, arrival);
        // The first decision may have had to start a program, which says nothing of this graph.
        if (arrival.step === 1) last = lastFromNow();
        return decision;
      };
    },
  };
}
