// On a clock, the guard's curve A(s) is the chance that a seat is still held once the share s of the groups is expected
// to have arrived.
import { type GuardOptions, refuse } from "@groupmatch/core";
import { type Curve, leastThat, USUAL_START } from "./curve.ts";

/** A(s) is 1 up to p. From there s·A(s) stays at p until `knee`, and then falls in a line to 0 at `end`. */
class ClockCurve {
  private readonly p: number;
  private readonly knee: number;
  private readonly end: number;

  constructor(p: number, end: number) {
    this.p = p;
    this.knee = Math.max(p, end - LONGEST_FALL);
    this.end = end;
  }

  /** Gives the ratio that the curve guarantees, which is the integral of A from p to 1. */
  get guarantee(): number {
    const { p, knee, end } = this;
    if (p === 0) return 0;
    const [from, to] = [Math.min(1, knee), Math.min(1, end)];
    const falling = to > from ? (end * Math.log(to / from) - (to - from)) / (end - knee) : 0;
    return p * (Math.log(from / p) + falling);
  }

  /**
   * Gives h, the chance that a held seat is released at step t. That step comes at `s`, and the one before at
   * `previous`.
   */
  releaseChance(t: number, s: number, previous: number): number {
    if (s <= this.p && this.p > 0) return 0;
    const before = this.levelAt(Math.max(this.p, previous));
    return before === 0 ? 1 : 1 - (1 - 1 / t) * Math.min(1, this.levelAt(s) / before);
  }

  /** Gives s·A(s), for an s of p or more. */
  private levelAt(s: number): number {
    const { p, knee, end } = this;
    return s <= knee ? p : s >= end ? 0 : (p * (end - s)) / (end - knee);
  }
}

const LONGEST_FALL = 1 / 2;
const NO_FALL = 1 + LONGEST_FALL;
const BEST_P = 1 / Math.E;
const remembered = new WeakMap<GuardOptions, ClockCurve>();

/**
 * Chooses the curve for a guarantee. As with a known number of groups, a guarantee below the best lets the release
 * of seats start earlier, and then end earlier.
 */
export function clockCurveFor(options: GuardOptions): ClockCurve {
  const known = remembered.get(options);
  if (known) return known;
  const { guarantee, start = USUAL_START } = options;
  if (guarantee === undefined) {
    refuse(
      "bad-guard",
      "a guard's curve needs the number of groups",
      "on a clock, use options.guarantee",
    );
  }
  if (guarantee > BEST_P) {
    const message = `no guard can guarantee ${guarantee} on a clock: the most is 1/e`;
    refuse("bad-guard", message, "ask for 0.3678 or less; with many seats, paced guarantees more");
  }
  const keeps = (p: number, end: number) => new ClockCurve(p, end).guarantee >= guarantee;
  const least = leastThat((p) => keeps(p, NO_FALL), 0, BEST_P);
  // Nothing is released before p, so a small guarantee needs a small p.
  const p = least + start * (Math.min(BEST_P, 8 * least) - least);
  const curve = new ClockCurve(
    p,
    leastThat((end) => keeps(p, end), p, NO_FALL),
  );
  remembered.set(options, curve);
  return curve;
}

/** Gives the curve a_0, …, a_q of one run, whose groups arrive at these values of s. */
export function curveOnClock(options: GuardOptions, progress: ArrayLike<number>): Curve {
  const clockCurve = clockCurveFor(options);
  const curve = new Float64Array(progress.length + 1).fill(1);
  for (let t = 1; t < curve.length; t++) {
    curve[t] =
      curve[t - 1] * (1 - clockCurve.releaseChance(t, progress[t - 1], progress[t - 2] ?? 0));
  }
  return curve;
}
