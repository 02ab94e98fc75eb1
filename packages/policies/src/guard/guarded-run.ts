import type { GuardOptions, Random } from "@groupmatch/core";
import type { Outcome } from "../referee/step.ts";
import type { TakenSeats } from "../referee/taken-seats.ts";
import { progressOf, type Told } from "../referee/told.ts";
import { clockCurveFor } from "./clock-curve.ts";
import { curveFor, releaseChance } from "./curve.ts";
import { HeldSeats } from "./held-seats.ts";
import type { SeenOptimum } from "./seen-optimum.ts";
import { withinPool } from "./within-pool.ts";

/** The same weights, added in another order, can differ by rounding. */
const ROUNDING = 1e-13;

/**
 * This plays the guard's rule for one run. Every seat starts held, and the curve says how soon seats are released
 * to the pool. The advisor may use the pool as it likes, as long as it wins what falls due.
 */
export class GuardedRun {
  private readonly releaseChanceAt: ReleaseChances;
  private readonly seen: SeenOptimum;
  private readonly held: HeldSeats;
  private readonly taken: TakenSeats;
  private step = 0;
  private due = 0;
  /** This is the weight that has been won so far, less the weight that has fallen due. */
  private surplus = 0;

  constructor(
    options: GuardOptions,
    told: Told,
    seen: SeenOptimum,
    taken: TakenSeats,
    coins: Random,
  ) {
    this.releaseChanceAt = releaseChancesOf(options, told);
    this.taken = taken;
    this.seen = seen;
    this.held = new HeldSeats(seen, taken, coins);
  }

  /**
   * Decides on a group. `advise` gives the advisor's decision, or undefined if the advisor has failed. `heaviest`
   * gives the group's heaviest matching into the pool.
   */
  arrive(
    members: Int32Array,
    time: number | undefined,
    advise: () => Outcome | undefined,
    heaviest: () => Outcome,
  ): Outcome {
    const { seen, held } = this;
    const t = ++this.step;
    const h = this.releaseChanceAt(t, time);

    // 1. Release seats. The arriving group's edges in M(S) whose seats are released fall due.
    const { released, fallenDue } = held.areAllReleased
      ? { released: [], fallenDue: [] }
      : held.release(seen.add(members), {
          arriving: Math.min(1, t * h),
          earlier: t === 1 ? 0 : Math.max(0, t * h - 1) / (t - 1),
          unmatched: h,
        });
    const dueNow = this.weightOf(fallenDue);
    this.due += dueNow;

    // 2. The advisor proposes, with only the pool as free.
    const proposed = advise();
    const advice = proposed && withinPool(proposed, seen.graph, this.taken);

    // 3. The advice stands if all that is due is then won. Otherwise the group takes its heaviest matching.
    const stands =
      advice && this.surplus + this.weightOf(advice.accepted) >= dueNow * (1 - ROUNDING);
    const outcome = stands ? advice : heaviest();
    this.surplus = Math.max(0, this.surplus + this.weightOf(outcome.accepted) - dueNow);
    const { skipped, accepted, blocked, seats } = outcome;
    return {
      skipped,
      accepted,
      blocked,
      seats,
      guarding: { released, due: this.due, overridden: !stands },
    };
  }

  private weightOf(edges: readonly number[]): number {
    let weight = 0;
    for (const edge of edges) weight += this.seen.graph.edgeWeight[edge];
    return weight;
  }
}

/** Gives h, the chance that a held seat is released. It must be called for each step in turn. */
type ReleaseChances = (step: number, time: number | undefined) => number;

function releaseChancesOf(options: GuardOptions, told: Told): ReleaseChances {
  if ("groups" in told) {
    const curve = curveFor(options, told.groups);
    return (step) => releaseChance(curve, step);
  }
  const curve = clockCurveFor(options);
  let latest = 0;
  return (step, time) => {
    const previous = latest;
    latest = progressOf(told, step, time);
    return curve.releaseChance(step, latest, previous);
  };
}
