import { membersOf, type PackedInstance } from "@groupmatch/core";
import { heaviestOf, sum } from "@groupmatch/core/internal";
import { rulesOut } from "../sampled/chernoff.ts";
import { ROUNDING } from "../score.ts";
import { seatNames } from "./seat-names.ts";
import { type AuditSums, freeBound, watchedSteps } from "./sums.ts";

/** This says where a claim comes closest to failing. A field is absent if the claim is averaged over it. */
export interface TightestCase {
  /** So many groups were skipped. */
  readonly skip?: number;
  /** This is the step, counted from 1. */
  readonly step?: number;
  /** This is the right vertex. */
  readonly right?: string;
  /** This is its seat, where it has several. */
  readonly seat?: number;
  /** These groups came before the step. */
  readonly earlier?: string[];
}

/** A claim is one step of the proof. It says that `value` is at least `bound`, in every case. */
export interface Claim {
  /** This names the claim. */
  readonly claim:
    | "proposed-weight"
    | "availability"
    | "held"
    | "due-weight"
    | "kept-weight"
    | "room"
    | "ratio";
  /** This is false if the claim fails by more than rounding or chance explains. */
  readonly holds: boolean;
  /** This is the measured value in the tightest case. Weights are shares of OPT. */
  readonly value: number;
  /** The proof promises this value in that case. */
  readonly bound: number;
  /** This is `value` less `bound`. In a sampled audit it can be negative by chance while the claim holds. */
  readonly slack: number;
  /** This is the case in which the claim comes closest to failing. */
  readonly tightest: TightestCase;
}

/** This bounds the chance that a sampled audit fails a given true claim. */
const RISK = 1e-6;

/** Keeps the case that speaks most against a claim. */
export class Verdict {
  private worst: (Claim & { readonly doubt: number }) | undefined;
  private readonly claim: Claim["claim"];
  private readonly riskPerCase: number | undefined;

  /** `sampledCases` is undefined in an exact audit. */
  constructor(claim: Claim["claim"], sampledCases: number | undefined) {
    this.claim = claim;
    this.riskPerCase = sampledCases === undefined ? undefined : RISK / sampledCases;
  }

  /** Checks one case, in which `value` is the mean of `runs` numbers between 0 and `most`. */
  consider(value: number, bound: number, runs: number, most: number, at: () => TightestCase) {
    const slack = value - bound;
    const holds =
      this.riskPerCase === undefined
        ? value >= bound * (1 - ROUNDING)
        : !rulesOut(Math.min(1, bound / most), value / most, runs, this.riskPerCase);
    // A sampled shortfall is weighted by √runs, so that a case seen only twice does not stand out.
    const doubt = this.riskPerCase === undefined || slack > 0 ? -slack : -slack * Math.sqrt(runs);
    const { worst, claim } = this;
    if (worst && (worst.holds === holds ? doubt <= worst.doubt + 1e-15 : holds)) return;
    this.worst = { claim, holds, value, bound, slack, tightest: at(), doubt };
  }

  /** Gives the claim at its worst case, or an empty list if it has no case, as when every group is skipped. */
  result(): Claim[] {
    if (!this.worst) return [];
    const { doubt: _, ...claim } = this.worst;
    return [claim];
  }
}

export const isSampled = (sums: AuditSums): boolean => sums.setRuns.length === 0;

/** Checks Lemma 2: each step after the skip proposes `share` of OPT/q in expectation. */
export function proposedWeight(
  instance: PackedInstance,
  sums: AuditSums,
  opt: number,
  share: number,
) {
  const q = instance.groups.count;
  const verdict = new Verdict("proposed-weight", isSampled(sums) ? q : undefined);
  const most = largestProposal(instance, opt);
  for (const [cell, runs] of sums.stepRuns.entries()) {
    if (runs === 0) continue;
    const step = (cell % q) + 1;
    verdict.consider(sums.stepProposed[cell] / runs, share / q, runs, most, () =>
      isSampled(sums) ? { step } : { skip: Math.floor(cell / q), step },
    );
  }
  return verdict.result();
}

/** Gives the largest share of OPT that any group can propose with one edge for each of its vertices. */
export function largestProposal({ graph, groups }: PackedInstance, opt: number): number {
  let most = 0;
  for (let group = 0; group < groups.count; group++) {
    most = Math.max(
      most,
      sum(Array.from(membersOf(groups, group), (l) => heaviestOf(graph, l) / opt)),
    );
  }
  return most;
}

/** Checks Lemma 3: a seat is free at step t with chance at least τ/(t − 1). */
export function availability(instance: PackedInstance, sums: AuditSums): Claim[] {
  const { groupNames } = instance;
  const names = seatNames(instance.graph);
  const q = groupNames.length;
  const seats = names.length;
  const verdict = new Verdict("availability", isSampled(sums) ? sums.free.length : undefined);
  if (isSampled(sums)) {
    for (const [row, step] of watchedSteps(instance).entries()) {
      const runs = sums.watchedRuns[row];
      for (let r = 0; r < seats && runs > 0; r++) {
        const [value, bound] = [sums.free[row * seats + r], sums.watchedBound[row]];
        verdict.consider(value / runs, bound / runs, runs, 1, () => ({
          step,
          ...names[r],
        }));
      }
    }
    return verdict.result();
  }
  const cases = [...sums.setRuns.keys()]
    .filter((at) => sums.setRuns[at] > 0)
    .map((at) => {
      const earlier = groupNames.filter((_, group) => (at >> group) & 1);
      return { at, skip: at >> q, earlier, bound: freeBound(at >> q, earlier.length) };
    });
  // A bound of 0, or of 1 straight after the skip, holds for any policy and says nothing.
  const telling = cases.filter(({ bound }) => bound > 0 && bound < 1);
  for (const { at, skip, earlier, bound } of telling.length > 0 ? telling : cases) {
    for (const [r, name] of names.entries()) {
      const value = sums.setFree[at * seats + r] / sums.setRuns[at];
      verdict.consider(value, bound, 1, 1, () => ({
        skip,
        step: earlier.length + 1,
        ...name,
        earlier,
      }));
    }
  }
  return verdict.result();
}

/** Checks the ratio against the policy's guarantee, such as that of Theorem 1, 6 or 7. */
export function ratio(sums: AuditSums, guarantee: number | null): Claim[] {
  const verdict = new Verdict("ratio", isSampled(sums) ? 1 : undefined);
  const [runs, won] = sums.totals;
  if (guarantee !== null) verdict.consider(won / runs, guarantee, runs, 1, () => ({}));
  return verdict.result();
}
