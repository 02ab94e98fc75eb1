import { InputError } from "@groupmatch/core";
import { LIMITS, pastLimit } from "../limits.ts";
import type { SumTree } from "./sum-tree.ts";

/** A vertex or a group is its name. */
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
  /** The first draw by these weights builds the tree, and changes keep it up to date. */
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

/** Whatever holds on to a value beyond one expression passes it through here. */
export function keep(value: Value): Value {
  if (value instanceof List) value.isPrivate = false;
  return value;
}
