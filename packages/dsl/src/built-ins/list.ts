import { InputError } from "@groupmatch/core";
import { LIMITS, pastLimit } from "../limits.ts";
import type { SumTree } from "./sum-tree.ts";

/** The value of a vertex or a group is its name, as a string. */
export type Value = number | boolean | string | List;

/** Lists and their items cost steps by their size, so the limit on steps also bounds the memory. */
export const STEPS_PER_LIST = 24;
export const STEPS_PER_ITEM = 3;

/** Gives the steps that a new list costs, and refuses one that is too long. */
export function stepsToMake(length: number): number {
  if (length > LIMITS.items) throw new InputError(pastLimit("items"));
  return STEPS_PER_LIST + STEPS_PER_ITEM * length;
}

/**
 * A list is a value, so a change to it must not show through another name. An assignment therefore
 * changes a copy. That copy is `isPrivate` to its variable, and later assignments change it in
 * place, until another variable or list keeps it too. A function's argument does not keep a list,
 * since no assignment can run during a call.
 */
export class List<Item extends Value = Value> {
  readonly items: Item[];
  isPrivate = false;
  /** Where the items serve as weights, the first draw builds this tree of their sums, and `set` keeps it up to date. */
  sums: SumTree | undefined = undefined;

  constructor(items: Item[]) {
    this.items = items;
    if (items[0] instanceof List) items.forEach(keep);
  }

  /** Changes the item at an index from 0, or adds one at the end. */
  set(index: number, item: Item): void {
    this.items[index] = item;
    if (!this.sums) return;
    if (index < this.sums.room && (item as number) >= 0) this.sums.set(index, item as number);
    else this.sums = undefined;
  }
}

/** Marks a list as shared, so that no assignment changes it in place. Call it on any value that outlasts its expression. */
export function keep(value: Value): Value {
  if (value instanceof List) value.isPrivate = false;
  return value;
}
