import type { TimeLimits } from "./on-instance.ts";

/** This is one row of a table of stages. A stage ends at the first of its limits that it reaches. */
export interface StageRule {
  /** The stage ends when this share of the whole time has passed. */
  readonly endsAt?: number;
  /** However early the stage begins, it lasts for no more than this share of the time. */
  readonly longest?: number;
  /** Gives the work that the stage may take, from the work of all stages before it. */
  work?(before: number, isTimed: boolean): number;
}

/** Scoring that is under way at the end of a stage may go on for this share of the time. */
const GRACE_SHARE = 0.03;
/** However many stages have run late, no decision begins after this share of the time. */
const LAST_SHARE = 1.04;
/** On a tiny instance, one decision that takes this share of the time is a fault. */
const FAULT_SHARE = 0.2;

/** This is the time and the work of one search. Its stages draw on it in turn. */
export class Budget {
  /** This is Infinity if the search has no time limit. */
  readonly seconds: number;
  readonly signal: AbortSignal | undefined;
  /** The stages have spent this much work so far. */
  work = 0;
  private readonly now: () => number;
  private readonly began: number;

  /** `now` tells the time in milliseconds. */
  constructor(seconds = Infinity, signal?: AbortSignal, now = () => performance.now()) {
    this.seconds = seconds;
    this.signal = signal;
    this.now = now;
    this.began = now();
  }

  get isTimed(): boolean {
    return this.seconds < Infinity;
  }

  get secondsUsed(): number {
    return (this.now() - this.began) / 1e3;
  }

  get shareUsed(): number {
    return this.secondsUsed / this.seconds;
  }

  begin(rule: StageRule): Stage {
    return new Stage(this, rule);
  }
}

/** A stage is one step of a search, with its own limits. The code of that step asks it when to stop. */
export class Stage {
  readonly budget: Budget;
  /** The stage may take this much work. */
  readonly work: number;
  private readonly workBefore: number;
  private readonly lastSecond: number;

  constructor(budget: Budget, { endsAt = Infinity, longest = Infinity, work }: StageRule) {
    const { seconds, secondsUsed } = budget;
    this.budget = budget;
    this.workBefore = budget.work;
    this.work = work?.(budget.work, budget.isTimed) ?? Infinity;
    this.lastSecond = Math.min(endsAt * seconds, secondsUsed + longest * seconds);
  }

  get secondsLeft(): number {
    return Math.max(0, this.lastSecond - this.budget.secondsUsed);
  }

  get shareOfWorkUsed(): number {
    return (this.budget.work - this.workBefore) / this.work;
  }

  get isOver(): boolean {
    const { signal } = this.budget;
    return this.secondsLeft === 0 || this.shareOfWorkUsed >= 1 || signal?.aborted === true;
  }

  /** Runs that begin now must keep to these limits. */
  get timeLimits(): TimeLimits {
    const { seconds, secondsUsed, isTimed } = this.budget;
    if (!isTimed) return {};
    const inAll = Math.min(
      this.secondsLeft + GRACE_SHARE * seconds,
      LAST_SHARE * seconds - secondsUsed,
    );
    return { inAll, fault: FAULT_SHARE * seconds };
  }
}
