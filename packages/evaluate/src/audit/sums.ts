import type { PackedInstance } from "@groupmatch/core";
import { firstSeats } from "@groupmatch/core/internal";
import type { Outcome } from "@groupmatch/policies/internal";
import { skipLength } from "../runs.ts";
import { seatCount } from "../seat-count.ts";

const MOST_CELLS = 2 ** 18;

/**
 * The steps, from 1, at which seats are looked at: all, or as many as fit, evenly spread.
 */
export function watchedSteps({ groups, graph }: PackedInstance): number[] {
  const count = Math.min(groups.count, Math.max(4, Math.floor(MOST_CELLS / seatCount(graph))));
  return Array.from({ length: count }, (_, i) => Math.ceil(((i + 1) * groups.count) / count));
}

/** Sums over runs, each weighted by its chance. A step counts only where it follows the skip. */
export interface AuditSums {
  /** The runs, and the share of OPT that they won. */
  readonly totals: Float64Array;
  /** By τ and step (exact) or by step (sampled): the runs, and the share of OPT proposed. */
  readonly stepRuns: Float64Array;
  readonly stepProposed: Float64Array;
  /** Under a guard on a clock, by step from 0: the run's own a_t, and what must fall due by it. */
  readonly stepHeld: Float64Array;
  readonly stepDue: Float64Array;
  /** By watched step: the runs, and Lemma 3's bound. */
  readonly watchedRuns: Float64Array;
  readonly watchedBound: Float64Array;
  /** By watched step and seat: it is free, is proposed to, or both. */
  readonly free: Float64Array;
  readonly proposed: Float64Array;
  readonly both: Float64Array;
  /** Exact only. By τ and set of earlier groups: the runs; and by seat too: it is free. */
  readonly setRuns: Float64Array;
  readonly setFree: Float64Array;
}

export function emptySums(instance: PackedInstance, isExact: boolean): AuditSums {
  const q = instance.groups.count;
  const seats = seatCount(instance.graph);
  const watched = watchedSteps(instance).length;
  const sets = isExact ? q << q : 0;
  const zeros = (length: number) => new Float64Array(length);
  return {
    totals: zeros(2),
    stepRuns: zeros(isExact ? q * q : q),
    stepProposed: zeros(isExact ? q * q : q),
    stepHeld: zeros(q + 1),
    stepDue: zeros(q + 1),
    watchedRuns: zeros(watched),
    watchedBound: zeros(watched),
    free: zeros(watched * seats),
    proposed: zeros(watched * seats),
    both: zeros(watched * seats),
    setRuns: zeros(sets),
    setFree: zeros(sets * seats),
  };
}

export function mergeSums(sums: AuditSums, part: AuditSums): void {
  for (const key of Object.keys(sums) as (keyof AuditSums)[]) {
    for (let i = 0; i < sums[key].length; i++) sums[key][i] += part[key][i];
  }
}

/** Lemma 3: the least chance that a seat is free after `earlier` groups. */
export const freeBound = (skipped: number, earlier: number): number =>
  earlier === 0 ? 1 : skipped / earlier;

/** Returns a function that enters one run. */
export function runRecorder(
  { graph, groups }: PackedInstance,
  sums: AuditSums,
  watched: number[],
  opt: number,
) {
  const { edgeRight, edgeWeight } = graph;
  const q = groups.count;
  const firstSeat = firstSeats(graph);
  const seats = seatCount(graph);
  const isExact = sums.setRuns.length > 0;
  const isFree = new Uint8Array(seats);

  /** By right vertex: an edge that names no seat takes the last free one, which is at most this. */
  const lastFree = new Int32Array(graph.rightNames.length);

  function seatOf(edge: number, { seats: named }: Outcome): number {
    const [right, seat] = [edgeRight[edge], named?.get(edge)];
    if (seat !== undefined) return Math.min(firstSeat[right] + seat, firstSeat[right + 1] - 1);
    while (lastFree[right] > firstSeat[right] && !isFree[lastFree[right]]) lastFree[right]--;
    return lastFree[right];
  }

  function watch(row: number, proposedTo: number[], bound: number, chance: number): void {
    sums.watchedRuns[row] += chance;
    sums.watchedBound[row] += chance * bound;
    for (let r = 0; r < seats; r++) sums.free[row * seats + r] += chance * isFree[r];
    for (const seat of new Set(proposedTo)) {
      sums.proposed[row * seats + seat] += chance;
      sums.both[row * seats + seat] += chance * isFree[seat];
    }
  }

  return (order: Int32Array, outcomes: Outcome[], chance: number): void => {
    const skipped = skipLength(outcomes);
    isFree.fill(1);
    for (let right = 0; right < lastFree.length; right++)
      lastFree[right] = firstSeat[right + 1] - 1;
    sums.totals[0] += chance;
    for (let earlier = 0, set = 0, row = 0; earlier < q; set |= 1 << order[earlier++]) {
      if (watched[row] <= earlier) row++;
      if (earlier < skipped) continue;
      const outcome = outcomes[earlier];
      const { accepted, blocked } = outcome;
      const proposals = [...accepted, ...blocked];
      const cell = isExact ? skipped * q + earlier : earlier;
      sums.stepRuns[cell] += chance;
      for (const edge of proposals) sums.stepProposed[cell] += chance * (edgeWeight[edge] / opt);
      if (watched[row] === earlier + 1) {
        const proposedTo = proposals.map((edge) => seatOf(edge, outcome));
        watch(row, proposedTo, freeBound(skipped, earlier), chance);
      }
      if (isExact) {
        const at = (skipped << q) + set;
        sums.setRuns[at] += chance;
        for (let r = 0; r < seats; r++) sums.setFree[at * seats + r] += chance * isFree[r];
      }
      for (const edge of accepted) {
        isFree[seatOf(edge, outcome)] = 0;
        sums.totals[1] += chance * (edgeWeight[edge] / opt);
      }
    }
  };
}
