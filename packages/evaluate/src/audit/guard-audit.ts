// This file checks the two steps of the guard's proof, and records them in the same sums as the paper's lemmas.

import { capacityOf, type PackedInstance } from "@groupmatch/core";
import type { GuardOptions, Playing, Policy } from "@groupmatch/policies";
import { type Curve, clockOf, curveFor, curveOnClock, dueAt } from "@groupmatch/policies/internal";
import type { RunVisitor } from "../runs.ts";
import { seatCount } from "../seat-count.ts";
import { type Claim, isSampled, largestProposal, Verdict } from "./claims.ts";
import { type AuditSums, watchedSteps } from "./sums.ts";

/**
 * Gives a visitor that adds each guarded run to the sums. `stepProposed` gets the weight that falls due, and `free`
 * and `setFree` get the share of a right vertex's seats that are held.
 */
export function guardRecorder(
  { graph, groups, arrivals }: PackedInstance,
  sums: AuditSums,
  watched: number[],
  opt: number,
  { guard, playing }: Policy,
): RunVisitor {
  const clock = clockOf(arrivals);
  const width = seatCount(graph);
  const held = new Float64Array(graph.rightNames.length);
  const enter = (into: Float64Array, row: number, chance: number) => {
    for (let r = 0; r < held.length; r++)
      into[row * width + r] += (chance * held[r]) / capacityOf(graph, r);
  };
  return (order, outcomes, chance, times) => {
    if (guard && playing?.onClock && times) {
      const curve = curveOnClock(guard, Array.from(times, clock.shareBy));
      for (let t = 1; t <= groups.count; t++) {
        sums.stepHeld[t] += curve[t];
        sums.stepDue[t] += dueAt(curve, t);
      }
    }
    for (let r = 0; r < held.length; r++) held[r] = capacityOf(graph, r);
    sums.totals[0] += chance;
    for (let t = 1, set = 0, row = 0, dueBefore = 0; t <= groups.count; t++) {
      const { accepted, guarding: { released = [], due = 0 } = {} } = outcomes[t - 1];
      for (const edge of accepted) sums.totals[1] += chance * (graph.edgeWeight[edge] / opt);
      for (let i = 0; i < released.length; i += 2) held[released[i]] -= released[i + 1];
      sums.stepRuns[t - 1] += chance;
      sums.stepProposed[t - 1] += (chance * (due - dueBefore)) / opt;
      dueBefore = due;
      if (isSampled(sums) && watched[row] !== t) continue;
      set |= 1 << order[t - 1];
      if (isSampled(sums)) {
        sums.watchedRuns[row] += chance;
        enter(sums.free, row++, chance);
      } else {
        sums.setRuns[set] += chance;
        enter(sums.setFree, set, chance);
      }
    }
  };
}

/**
 * Checks both steps of the guard's proof. On a clock each run has its own curve, and the proof holds given that
 * curve, so the bounds are averages over the runs.
 */
export function guardClaims(
  instance: PackedInstance,
  sums: AuditSums,
  opt: number,
  guard: GuardOptions,
  { onClock }: Playing = {},
): Claim[] {
  const [runs] = sums.totals;
  const curve = onClock
    ? sums.stepHeld.map((all) => all / runs)
    : curveFor(guard, instance.groups.count);
  const dueBy = (step: number) => (onClock ? sums.stepDue[step] / runs : dueAt(curve, step));
  return [...heldChance(instance, sums, curve), ...dueWeight(instance, sums, dueBy, opt)];
}

/** Checks that, given the first t groups, a seat is held with chance a_t. A sampled audit averages over the groups. */
function heldChance(instance: PackedInstance, sums: AuditSums, curve: Curve): Claim[] {
  const { graph, rightNames, groupNames } = instance;
  const width = seatCount(graph);
  const verdict = new Verdict("held", isSampled(sums) ? sums.free.length : undefined);
  const [runsOf, heldIn] = isSampled(sums)
    ? [sums.watchedRuns, sums.free]
    : [sums.setRuns, sums.setFree];
  const watched = watchedSteps(instance);
  const cases = [...runsOf.keys()]
    .filter((row) => runsOf[row] > 0)
    .map((row) => {
      const earlier = isSampled(sums)
        ? undefined
        : groupNames.filter((_, group) => (row >> group) & 1);
      return { row, earlier, step: earlier?.length ?? watched[row] };
    });
  const telling = cases.filter(({ step }) => curve[step] > 0 && curve[step] < 1);
  for (const { row, earlier, step } of telling.length > 0 ? telling : cases) {
    for (const [r, right] of rightNames.entries()) {
      const value = heldIn[row * width + r] / runsOf[row];
      verdict.consider(value, curve[step], runsOf[row], 1, () => ({
        step,
        right,
        ...(earlier && { earlier }),
      }));
    }
  }
  return verdict.result();
}

/** Checks that at step t at least min(a_(t−1), t · (a_(t−1) − a_t)) · OPT/q falls due in expectation. */
function dueWeight(
  instance: PackedInstance,
  sums: AuditSums,
  dueBy: (step: number) => number,
  opt: number,
): Claim[] {
  const q = instance.groups.count;
  const verdict = new Verdict("due-weight", isSampled(sums) ? q : undefined);
  const most = largestProposal(instance, opt);
  for (let step = 1; step <= q; step++) {
    const [runs, bound] = [sums.stepRuns[step - 1], dueBy(step) / q];
    if (bound > 0)
      verdict.consider(sums.stepProposed[step - 1] / runs, bound, runs, most, () => ({ step }));
  }
  return verdict.result();
}
