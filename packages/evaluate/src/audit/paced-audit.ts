// This file checks the two halves of the proof of `paced`, and records them in the same sums as the paper's lemmas.
import { capacityOf, type PackedInstance } from "@groupmatch/core";
import { factsOf } from "@groupmatch/policies";
import { burstsOf, clockOf, keepIn, roomIn } from "@groupmatch/policies/internal";
import type { RunVisitor } from "../runs.ts";
import { seatCount } from "../seat-count.ts";
import { type Claim, isSampled, largestProposal, Verdict } from "./claims.ts";
import { type AuditSums, watchedSteps } from "./sums.ts";

/** At most so many steps are checked, since on a clock each run has its own bounds, which are slow to work out. */
const MOST_STEPS = 32;

/** Picks evenly spaced steps among the watched ones, each with its row in the sums. */
function checkedSteps(instance: PackedInstance) {
  const watched = watchedSteps(instance).map((step, row) => ({ step, row }));
  const stride = Math.ceil(watched.length / MOST_STEPS);
  return watched.filter(({ row }) => (watched.length - 1 - row) % stride === 0);
}

/**
 * Gives a visitor that adds each run to the sums. `watchedBound` gets keep_t. By right vertex, `free` and `setFree`
 * get the share of a burst that would find seats, and `proposed` gets room_t. The proof holds for any allowances, and
 * so for any times.
 */
export function pacedRecorder(instance: PackedInstance, sums: AuditSums, opt: number): RunVisitor {
  const { graph, groups } = instance;
  const q = groups.count;
  const width = seatCount(graph);
  const checked = checkedSteps(instance);
  const bursts = burstsOf(instance);
  const distinct = factsOf(instance).bursts ?? [];
  const kinds = Array.from(bursts, (burst, r) =>
    distinct.findIndex((it) => it.burst === burst && it.capacity === capacityOf(graph, r)),
  );
  const clock = clockOf(instance.arrivals);

  function boundsFor(progress?: readonly number[]) {
    const spans = checked.map(({ step }) => ({
      from: progress?.[step - 1] ?? step / q,
      to: step / q,
      share: 1 / q,
    }));
    return {
      keep: spans.map((span) =>
        distinct.reduce((least, it) => Math.min(least, keepIn(span, it, q, least)), 1),
      ),
      room: distinct.map((it) => roomIn(spans, it, q, { progress })),
    };
  }
  const byCount = boundsFor();

  return (order, outcomes, chance, times) => {
    const { keep, room } = times ? boundsFor(Array.from(times, clock.shareBy)) : byCount;
    const seatsLeft = kinds.map((_, r) => capacityOf(graph, r));
    sums.totals[0] += chance;
    for (let t = 1, set = 0, next = 0; t <= q; set |= 1 << order[t++ - 1]) {
      if (checked[next]?.step === t) {
        const { row } = checked[next];
        sums.watchedRuns[row] += chance;
        sums.watchedBound[row] += chance * keep[next];
        if (!isSampled(sums)) sums.setRuns[set] += chance;
        for (const [r, kind] of kinds.entries()) {
          if (kind === -1) continue;
          const seated = chance * Math.min(1, seatsLeft[r] / bursts[r]);
          if (isSampled(sums)) sums.free[row * width + r] += seated;
          else sums.setFree[set * width + r] += seated;
          sums.proposed[row * width + r] += chance * room[kind][next];
        }
        next++;
      }
      const { accepted, blocked } = outcomes[t - 1];
      for (const edge of [...accepted, ...blocked]) {
        sums.stepProposed[t - 1] += chance * (graph.edgeWeight[edge] / opt);
      }
      for (const edge of accepted) {
        seatsLeft[graph.edgeRight[edge]]--;
        sums.totals[1] += chance * (graph.edgeWeight[edge] / opt);
      }
    }
  };
}

/** Checks that step t proposes keep_t · OPT/q in expectation. */
export function keptWeight(instance: PackedInstance, sums: AuditSums, opt: number): Claim[] {
  const verdict = new Verdict("kept-weight", isSampled(sums) ? MOST_STEPS : undefined);
  const most = largestProposal(instance, opt);
  for (const { step, row } of checkedSteps(instance)) {
    const runs = sums.watchedRuns[row];
    const bound = sums.watchedBound[row] / runs / instance.groups.count;
    if (bound > 0)
      verdict.consider(sums.stepProposed[step - 1] / runs, bound, runs, most, () => ({ step }));
  }
  return verdict.result();
}

/**
 * Checks that, given the earlier groups, a proposal finds a seat with chance room_t. A sampled audit averages over
 * the groups.
 */
export function room(instance: PackedInstance, sums: AuditSums): Claim[] {
  const { graph, rightNames, groupNames } = instance;
  const width = seatCount(graph);
  const checked = checkedSteps(instance);
  const cases = isSampled(sums)
    ? checked.map((at) => ({ ...at, cell: at.row, earlier: undefined }))
    : [...sums.setRuns.keys()]
        .filter((set) => sums.setRuns[set] > 0)
        .map((set) => {
          const earlier = groupNames.filter((_, group) => (set >> group) & 1);
          return { ...checked[earlier.length], cell: set, earlier };
        });
  const [runsOf, seatedIn] = isSampled(sums)
    ? [sums.watchedRuns, sums.free]
    : [sums.setRuns, sums.setFree];
  // A bound near 1 says little, so it is shown only if it fails or there is no other.
  const [telling, plain] = [0, 1].map(
    () => new Verdict("room", isSampled(sums) ? sums.free.length : undefined),
  );
  for (const { step, row, cell, earlier } of cases) {
    for (const [r, right] of rightNames.entries()) {
      const value = seatedIn[cell * width + r] / runsOf[cell];
      const bound = sums.proposed[row * width + r] / sums.watchedRuns[row];
      if (bound === 0) continue;
      const verdict = Math.min(value, bound) > 0.999 ? plain : telling;
      verdict.consider(value, bound, runsOf[cell], 1, () => ({
        step,
        right,
        ...(earlier && { earlier }),
      }));
    }
  }
  const results = [...telling.result(), ...plain.result()];
  return results.toSorted((a, b) => Number(a.holds) - Number(b.holds)).slice(0, 1);
}
