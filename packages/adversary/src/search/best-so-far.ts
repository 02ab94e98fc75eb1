import type { Candidate } from "../draft/candidate.ts";

/**
 * A chain's best candidate. While the chain is close to it, it is kept as the moves made since, so
 * that a step on a large grouping copies nothing.
 */
export class BestSoFar {
  ratio: number;
  private readonly current: () => Candidate;
  private stored: Candidate | undefined;
  /** Pairs of a vertex and the group that it left. */
  private readonly movesSince: number[] = [];

  constructor(current: () => Candidate, best: Candidate, ratio: number) {
    this.current = current;
    this.stored = best;
    this.ratio = ratio;
  }

  get candidate(): Candidate {
    if (this.stored) return this.stored;
    const groupOf = [...this.current().groupOf];
    for (let i = this.movesSince.length - 2; i >= 0; i -= 2) {
      groupOf[this.movesSince[i]] = this.movesSince[i + 1];
    }
    this.stored = { groupOf };
    return this.stored;
  }

  /**
   * Makes the current candidate the best if its ratio is lower. Weights have no moves, and are
   * copied.
   */
  offer(ratio: number, hasWeights: boolean): void {
    if (ratio >= this.ratio) return;
    this.ratio = ratio;
    this.stored = hasWeights ? this.current() : undefined;
    this.movesSince.length = 0;
  }

  /** Call it with each change that the chain keeps. */
  follow(changes: readonly number[], lefts: number): void {
    if (this.stored) return;
    for (const item of changes) this.movesSince.push(item);
    if (this.movesSince.length > lefts) this.stored = this.candidate;
  }
}
