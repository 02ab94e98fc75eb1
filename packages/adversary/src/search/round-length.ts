const ROUND_MILLISECONDS = 300;

/** How many steps each chain takes in a round. It follows the clock; no result depends on it. */
export class RoundLength {
  steps = 1;
  private quickest = Infinity;
  private endedAt = performance.now();
  private stepsDone: number;

  constructor(stepsDone: number) {
    this.stepsDone = stepsDone;
  }

  endRound(stepsDone: number, millisecondsLeft: number): void {
    const now = performance.now();
    const took = Math.max(0.01, now - this.endedAt);
    const steps = Math.max(1, stepsDone - this.stepsDone);
    this.quickest = Math.min(this.quickest, took);
    // Each job scores its starting point again, so a round is long beside the quickest so far.
    const wanted = Math.min(Math.max(ROUND_MILLISECONDS, 8 * this.quickest), millisecondsLeft / 3);
    this.steps = Math.max(1, Math.floor(steps * Math.min(4, wanted / took)));
    this.endedAt = now;
    this.stepsDone = stepsDone;
  }
}
