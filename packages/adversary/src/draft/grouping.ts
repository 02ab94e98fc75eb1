import type { PackedInstance, Random } from "@groupmatch/core";
import type { Limits } from "./limits.ts";

/** A grouping that can be changed and changed back. A group keeps its number, and may be empty. */
export class Grouping {
  readonly groupOf: Int32Array;
  /** In ascending order, so that nothing depends on how the grouping came about. */
  readonly members: number[][];
  count = 0;
  /** Since the last `keep` or `undo`: pairs of a vertex and the group that it left. */
  readonly changes: number[] = [];
  private oversized = 0;
  private readonly limits: Limits;

  constructor(lefts: number, limits: Limits) {
    this.limits = limits;
    this.groupOf = new Int32Array(lefts);
    this.members = Array.from({ length: lefts }, () => []);
    for (let left = 0; left < lefts; left++) this.join(left, left);
  }

  get isLegal(): boolean {
    const { leastGroups, mostGroups } = this.limits;
    return this.oversized === 0 && this.count >= leastGroups && this.count <= mostGroups;
  }

  move(left: number, group: number): void {
    if (this.groupOf[left] === group) return;
    this.changes.push(left, this.groupOf[left]);
    this.leave(left);
    this.join(left, group);
  }

  assign(groupOf: ArrayLike<number>): void {
    for (let left = 0; left < groupOf.length; left++) {
      if (this.groupOf[left] !== groupOf[left]) this.changes.push(left, this.groupOf[left]);
    }
    this.rebuild(groupOf);
  }

  /** An empty group, or any group if every vertex is alone. */
  emptyGroup(random: Random): number {
    const { members } = this;
    const start = random.int(members.length);
    for (let i = 0; i < members.length; i++) {
      if (members[(start + i) % members.length].length === 0) return (start + i) % members.length;
    }
    return start;
  }

  keep(): void {
    this.changes.length = 0;
  }

  undo(): void {
    const { changes, groupOf } = this;
    const isWholesale = changes.length > groupOf.length;
    while (changes.length > 0) {
      const group = changes.pop() as number;
      const left = changes.pop() as number;
      if (isWholesale) groupOf[left] = group;
      else {
        this.leave(left);
        this.join(left, group);
      }
    }
    if (isWholesale) this.rebuild(groupOf);
  }

  private rebuild(groupOf: ArrayLike<number>): void {
    for (const members of this.members) members.length = 0;
    this.count = 0;
    this.oversized = 0;
    for (let left = 0; left < groupOf.length; left++) this.join(left, groupOf[left]);
  }

  private join(left: number, group: number): void {
    const members = this.members[group];
    let slot = members.push(left) - 1;
    for (; slot > 0 && members[slot - 1] > left; slot--) members[slot] = members[slot - 1];
    members[slot] = left;
    this.groupOf[left] = group;
    if (members.length === 1) this.count++;
    if (members.length === this.limits.maxSize + 1) this.oversized++;
  }

  private leave(left: number): void {
    const members = this.members[this.groupOf[left]];
    members.splice(members.lastIndexOf(left), 1);
    if (members.length === 0) this.count--;
    if (members.length === this.limits.maxSize) this.oversized--;
  }
}

export function hasLegalGroups({ groups }: PackedInstance, limits: Limits): boolean {
  const given = new Grouping(groups.partOf.length, limits);
  given.assign(groups.partOf);
  return given.isLegal;
}
