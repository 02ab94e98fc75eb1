import type { PackedInstance } from "@groupmatch/core";
import type { Outcome } from "@groupmatch/policies/internal";
import { skipLength } from "../runs.ts";

const MOST_CELLS = 2 ** 18;

/**
 * The steps, from 1, at which right vertices are looked at: all, or as many as fit, evenly spread.
 */
export function watchedSteps({ groups, rightNames }: PackedInstance): number[] {
  const count = Math.min(groups.count, Math.max(4, Math.floor(MOST_CELLS / rightNames.length)));
  return Array.from({ length: count }, (_, i) => Math.ceil(((i + 1) * groups.count) / count));
}

/** Sums over runs, each weighted by its chance. A step counts only where it follows the skip. */
export interface AuditSums {
  /** The runs, and the share of OPT that they won. */
  readonly totals: Float64Array;
  /** By τ and step (exact) or by step (sampled): the runs, and the share of OPT proposed. */
  readonly stepRuns: Float64Array;
  readonly stepProposed: Float64Array;
  /** By watched step: the runs, and Lemma 3's bound. */
  readonly watchedRuns: Float64Array;
  readonly watchedBound: Float64Array;
  /** By watched step and right vertex: it is free, is proposed to, or both. */
  readonly free: Float64Array;
  readonly proposed: Float64Array;
  readonly both: Float64Array;
  /** Exact only. By τ and set of earlier groups: the runs; and by right vertex too: it is free. */
  readonly setRuns: Float64Array;
  readonly setFree: Float64Array;
}

export function emptySums(instance: PackedInstance, isExact: boolean): AuditSums {
  const q = instance.groups.count;
  const rights = instance.rightNames.length;
  const watched = watchedSteps(instance).length;
  const sets = isExact ? q << q : 0;
  const zeros = (length: number) => new Float64Array(length);
  return {
    totals: zeros(2),
    stepRuns: zeros(isExact ? q * q : q),
    stepProposed: zeros(isExact ? q * q : q),
    watchedRuns: zeros(watched),
    watchedBound: zeros(watched),
    free: zeros(watched * rights),
    proposed: zeros(watched * rights),
    both: zeros(watched * rights),
    setRuns: zeros(sets),
    setFree: zeros(sets * rights),
  };
}

export function mergeSums(sums: AuditSums, part: AuditSums): void {
  for (const key of Object.keys(sums) as (keyof AuditSums)[]) {
    for (let i = 0; i < sums[key].length; i++) sums[key][i] += part[key][i];
  }
}

/** Lemma 3: the least chance that a right vertex is free after `earlier` groups. */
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
  const rights = graph.rightNames.length;
  const isExact = sums.setRuns.length > 0;
  const isFree = new Uint8Array(rights);

  function watch(row: number, proposals: number[], bound: number, chance: number): void {
    sums.watchedRuns[row] += chance;
    sums.watchedBound[row] += chance * bound;
    for (let r = 0; r < rights; r++) sums.free[row * rights + r] += chance * isFree[r];
    for (const right of new Set(proposals.map((edge) => edgeRight[edge]))) {
      sums.proposed[row * rights + right] += chance;
      sums.both[row * rights + right] += chance * isFree[right];
    }
  }

  return (order: Int32Array, outcomes: Outcome[], chance: number): void => {
    const skipped = skipLength(outcomes);
    isFree.fill(1);
    sums.totals[0] += chance;
    for (let earlier = 0, set = 0, row = 0; earlier < q; set |= 1 << order[earlier++]) {
      if (watched[row] <= earlier) row++;
      if (earlier < skipped) continue;
      const { accepted, blocked } = outcomes[earlier];
      const proposals = [...accepted, ...blocked];
      const cell = isExact ? skipped * q + earlier : earlier;
      sums.stepRuns[cell] += chance;
      for (const edge of proposals) sums.stepProposed[cell] += chance * (edgeWeight[edge] / opt);
      if (watched[row] === earlier + 1) watch(row, proposals, freeBound(skipped, earlier), chance);
      if (isExact) {
        const at = (skipped << q) + set;
        sums.setRuns[at] += chance;
        for (let r = 0; r < rights; r++) sums.setFree[at * rights + r] += chance * isFree[r];
      }
      for (const edge of accepted) {
        isFree[edgeRight[edge]] = 0;
        sums.totals[1] += chance * (edgeWeight[edge] / opt);
      }
    }
  };
}
