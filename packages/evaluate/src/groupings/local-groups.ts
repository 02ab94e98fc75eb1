import type { Partition } from "@groupmatch/core";
import { listMembers, NONE } from "@groupmatch/core/internal";

/** This holds the groups of some left vertices, renumbered from 0. It is refilled in place for each candidate. */
export class LocalGroups implements Partition {
  count = 0;
  readonly partOf: Int32Array;
  readonly first: Int32Array;
  readonly members: Int32Array;
  /** This gives each group's number in the whole candidate, on which its shared draws depend. */
  readonly labels: Int32Array;
  private readonly lefts: Int32Array;

  constructor(lefts: Int32Array) {
    this.lefts = lefts;
    this.partOf = new Int32Array(lefts.length);
    this.first = new Int32Array(lefts.length + 1);
    this.members = new Int32Array(lefts.length);
    this.labels = new Int32Array(lefts.length);
  }

  /** Takes on a candidate's groups. `scratch` must hold NONE for each of those, and does again afterwards. */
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
