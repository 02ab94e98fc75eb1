import type { Partition } from "@groupmatch/core";
import { listMembers, NONE } from "@groupmatch/core/internal";

/**
 * The groups that reach some left vertices, numbered from 0. Refilled in place for each candidate.
 */
export class LocalGroups implements Partition {
  count = 0;
  readonly partOf: Int32Array;
  readonly first: Int32Array;
  readonly members: Int32Array;
  /** Each group's number in the candidate, which its shared draws follow. */
  readonly labels: Int32Array;
  private readonly lefts: Int32Array;

  constructor(lefts: Int32Array) {
    this.lefts = lefts;
    this.partOf = new Int32Array(lefts.length);
    this.first = new Int32Array(lefts.length + 1);
    this.members = new Int32Array(lefts.length);
    this.labels = new Int32Array(lefts.length);
  }

  /** `scratch` has a NONE for every group of the candidate, and is left so. */
  fill(groupOf: ArrayLike<number>, scratch: Int32Array): void {
    const { lefts, partOf, labels } = this;
    let count = 0;
    for (let i = 0; i < lefts.length; i++) {
      const label = groupOf[lefts[i]];
      if (scratch[label] === NONE) {
        labels[count] = label;
        scratch[label] = count++;
      }
      partOf[i] = scratch[label];
    }
    for (let group = 0; group < count; group++) scratch[labels[group]] = NONE;
    this.count = count;
    listMembers(this);
  }
}
