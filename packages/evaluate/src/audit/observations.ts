import type { PackedInstance } from "@groupmatch/core";
import { seatCount } from "../seat-count.ts";
import { seatNames } from "./seat-names.ts";
import { type AuditSums, watchedSteps } from "./sums.ts";

/** This shows the seat and step at which "r is proposed at t" and "r is still free" are furthest from independent. */
export interface Dependence {
  /** The gap is `both` less `proposed` times `free`. Independence would make it 0. */
  readonly gap: number;
  /** This is the right vertex r. */
  readonly right: string;
  /** This is the seat, where the right vertex has several. */
  readonly seat?: number;
  /** This is the step t, counted from 1. */
  readonly step: number;
  /** This is the chance that r is proposed at t, given that the skip is over. */
  readonly proposed: number;
  /** This is the chance that r is still free at t, given that the skip is over. */
  readonly free: number;
  /** This is the chance that r is both proposed and free at t, given that the skip is over. */
  readonly both: number;
}

/** This gives the chance that a seat is free at one step, given that the skip is over. */
export interface Availability {
  /** This is the step, counted from 1. */
  readonly step: number;
  /** This is the mean chance over all seats. */
  readonly mean: number;
  /** This is the lowest chance of any seat. */
  readonly least: number;
  /** The bound is Lemma 3's τ/(t − 1), averaged over τ. */
  readonly bound: number;
}

/** Lists the watched steps that enough runs reach after their skip. The other steps would show only noise. */
function commonRows(instance: PackedInstance, sums: AuditSums) {
  const fewest = sums.setRuns.length > 0 ? 0 : sums.totals[0] / 4;
  return watchedSteps(instance)
    .map((step, row) => ({ step, row, runs: sums.watchedRuns[row] }))
    .filter(({ runs }) => runs > fewest);
}

export function worstDependence(instance: PackedInstance, sums: AuditSums): Dependence | null {
  let worst: Dependence | null = null;
  const names = seatNames(instance.graph);
  for (const { step, row, runs } of commonRows(instance, sums)) {
    for (const [r, name] of names.entries()) {
      const cell = row * names.length + r;
      const proposed = sums.proposed[cell] / runs;
      const free = sums.free[cell] / runs;
      const both = sums.both[cell] / runs;
      const gap = both - proposed * free;
      if (worst && Math.abs(gap) <= Math.abs(worst.gap) + 1e-12) continue;
      worst = { gap, ...name, step, proposed, free, both };
    }
  }
  return worst;
}

export function availabilityOverTime(instance: PackedInstance, sums: AuditSums): Availability[] {
  const seats = seatCount(instance.graph);
  return commonRows(instance, sums).map(({ step, row, runs }) => {
    const free = sums.free.subarray(row * seats, (row + 1) * seats);
    return {
      step,
      mean: free.reduce((total, part) => total + part) / seats / runs,
      least: free.reduce((least, part) => Math.min(least, part)) / runs,
      bound: sums.watchedBound[row] / runs,
    };
  });
}
