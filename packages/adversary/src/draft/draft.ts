import type { Candidate } from "./candidate.ts";
import { Grouping } from "./grouping.ts";
import type { Limits } from "./limits.ts";
import { Weights } from "./weights.ts";

/** The instance that a chain works on. Moves change it in place, and are then kept or undone. */
export class Draft {
  readonly grouping: Grouping;
  /** Absent where the graph is fixed. */
  readonly weights: Weights | undefined;

  constructor(lefts: number, rights: number, limits: Limits) {
    this.grouping = new Grouping(lefts, limits);
    this.weights = limits.variesWeights ? new Weights(lefts, rights, limits) : undefined;
  }

  get hasChanged(): boolean {
    return this.grouping.changes.length > 0 || this.weights?.hasChanged === true;
  }

  assign({ groupOf, weights = [] }: Candidate): void {
    this.grouping.assign(groupOf);
    this.weights?.cells.set(weights);
  }

  toCandidate(): Candidate {
    const groupOf = Array.from(this.grouping.groupOf);
    return this.weights ? { groupOf, weights: Array.from(this.weights.cells) } : { groupOf };
  }

  keep(): void {
    this.grouping.keep();
    this.weights?.keep();
  }

  undo(): void {
    this.grouping.undo();
    this.weights?.undo();
  }
}
