/** Ends a search when its time is up, or when the caller's signal aborts. */
export class Deadline {
  readonly signal: AbortSignal;
  private readonly timeUp = new AbortController();
  private readonly began = performance.now();
  private readonly milliseconds: number;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(seconds: number, signal: AbortSignal | undefined) {
    this.milliseconds = seconds * 1e3;
    this.signal = signal ? AbortSignal.any([signal, this.timeUp.signal]) : this.timeUp.signal;
  }

  get millisecondsLeft(): number {
    return this.milliseconds - (performance.now() - this.began);
  }

  get shareUsed(): number {
    return (performance.now() - this.began) / this.milliseconds;
  }

  /** Time can end the search only after this, so the shortest hunt has a budget that repeats it. */
  afterRound(): void {
    const left = this.millisecondsLeft;
    if (left <= 0) this.timeUp.abort();
    else if (left < 2 ** 31) this.timer ??= setTimeout(() => this.timeUp.abort(), left);
  }

  /** Runs `work` until it ends, or throws because `signal` has aborted. */
  async run(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!this.signal.aborted || error !== this.signal.reason) throw error;
    } finally {
      clearTimeout(this.timer);
    }
  }
}
