import { refuse, shuffle } from "@groupmatch/core";
import { sum } from "@groupmatch/core/internal";
import { itemOf, listOf, type Type, widerOf, widestNumber } from "../types.ts";
import { List, stepsToMake, type Value } from "./list.ts";
import { sampleByWeight, sampleEvenly, type Work } from "./samples.ts";

/** An argument must have this type. "list" is any list, and "item" is a value like the items of the first argument. */
type Wanted = "list" | "item" | "list<real>" | "int";

/** One form of a built-in function that takes a list. A name has a form for each count of arguments. */
export interface ListFunction {
  readonly takes: Readonly<Record<string, Wanted>>;
  readonly about: string;
  readonly isRandom?: boolean;
  /** This is true if the function compares the items of its first argument, which then cannot be lists. */
  readonly compares?: boolean;
  /** Gives the type of the result, from those of the arguments. */
  gives(types: readonly Type[]): Type;
  /** Gives the result. At values that it cannot take, it throws an `InputError` that has no place in the text yet. */
  apply(args: readonly Value[], work: Work): Value;
}

/** Reading an item is far quicker than a step of the evaluator. */
const READS_PER_STEP = 4;
const STEPS_PER_LOOKUP = 6;

const itemIn = (list: Type): Type => itemOf(list) ?? list;
const itsOwn = ([list]: readonly Type[]): Type => list;
const itsNumber = ([list]: readonly Type[]): Type => widestNumber([itemIn(list)]);

function read<Item extends Value>({ items }: List<Item>, { spend }: Work): readonly Item[] {
  spend(Math.ceil(items.length / READS_PER_STEP));
  return items;
}

function copy<Item extends Value>({ items }: List<Item>, { spend }: Work): Item[] {
  spend(stepsToMake(items.length));
  return items.slice();
}

function itemsAt({ items }: List, indices: readonly number[], { spend }: Work): List {
  spend(stepsToMake(indices.length));
  return new List(indices.map((index) => items[index]));
}

/** Sorts a list by its keys, least first. Items with equal keys keep their order. */
function sortBy(list: List, keys: List<number>, work: Work): List {
  const { items } = demandOneEach(list, keys, "keys");
  work.spend(Math.ceil((items.length * Math.log2(items.length + 1)) / 2));
  const order = [...items.keys()].sort((a, b) => items[a] - items[b]);
  return itemsAt(list, order, work);
}

function demandOneEach(list: List, numbers: List<number>, noun: string): List<number> {
  if (numbers.items.length === list.items.length) return numbers;
  const message = `the list has the length ${list.items.length}, but its ${noun} have the length ${numbers.items.length}`;
  return refuse("bad-value", message, `give as many ${noun} as there are items`);
}

function demandCount({ items }: List, count: number): number {
  if (Number.isInteger(count) && count >= 0 && count <= items.length) return count;
  const message = `${count} different items cannot be drawn from a list of ${items.length}`;
  return refuse("bad-value", message, "draw from 0 to len(list) items, as with min(k, len(list))");
}

const extreme = (which: string, choose: (a: number, b: number) => number): ListFunction => ({
  takes: { list: "list<real>" },
  about: `the ${which} item`,
  gives: itsNumber,
  apply([list]: [List<number>], work) {
    if (list.items.length > 0) return read(list, work).reduce((a, b) => choose(a, b));
    return refuse("bad-value", `an empty list has no ${which} item`, "test len(list) > 0 first");
  },
});

export const APPEND: ListFunction = {
  takes: { list: "list", item: "item" },
  about: "the list with one more item at its end",
  gives: ([list, item]) => listOf(widerOf(itemIn(list), item) ?? "unknown"),
  apply: ([list, item]: [List, Value], work) => {
    work.spend(stepsToMake(list.items.length + 1));
    return new List([...list.items, item]);
  },
};

const FORMS: Record<string, readonly ListFunction[]> = {
  len: [
    {
      takes: { list: "list" },
      about: "the number of items",
      gives: () => "int",
      apply: ([list]: [List]) => list.items.length,
    },
  ],
  sum: [
    {
      takes: { list: "list<real>" },
      about: "the sum of the items",
      gives: itsNumber,
      apply([list]: [List<number>], work) {
        const total = sum(read(list, work));
        if (Number.isFinite(total)) return total;
        return refuse("bad-value", "this sum is not a finite number", "keep it below 1.8e308");
      },
    },
  ],
  min: [extreme("least", Math.min)],
  max: [extreme("greatest", Math.max)],
  contains: [
    {
      takes: { list: "list", item: "item" },
      about: "whether the item is in the list",
      compares: true,
      gives: () => "bool",
      apply: ([list, item]: [List, Value], work) => read(list, work).includes(item),
    },
  ],
  unique: [
    {
      takes: { list: "list" },
      about: "the first of each set of equal items",
      compares: true,
      gives: itsOwn,
      apply([list]: [List], work) {
        work.spend(STEPS_PER_LOOKUP * list.items.length);
        return new List([...new Set(copy(list, work))]);
      },
    },
  ],
  append: [APPEND],
  sort: [
    {
      takes: { list: "list<real>" },
      about: "the items, least first",
      gives: itsOwn,
      apply: ([list]: [List<number>], work) => sortBy(list, list, work),
    },
    {
      takes: { list: "list", keys: "list<real>" },
      about: "the items in the order of their keys, least first",
      gives: itsOwn,
      apply: ([list, keys]: [List, List<number>], work) => sortBy(list, keys, work),
    },
  ],
  shuffle: [
    {
      takes: { list: "list" },
      about: "the items in a random order",
      isRandom: true,
      gives: itsOwn,
      apply: ([list]: [List], work) => new List(shuffle(copy(list, work), work.random)),
    },
  ],
  sample: [
    {
      takes: { list: "list", k: "int" },
      about: "k of the items, drawn without replacement",
      isRandom: true,
      gives: itsOwn,
      apply: ([list, k]: [List, number], work) =>
        itemsAt(list, sampleEvenly(list.items.length, demandCount(list, k), work), work),
    },
    {
      takes: { list: "list", k: "int", weights: "list<real>" },
      about: "k of the items, each next one drawn in proportion to its weight",
      isRandom: true,
      gives: itsOwn,
      apply([list, k, weights]: [List, number, List<number>], work) {
        demandOneEach(list, weights, "weights");
        return itemsAt(list, sampleByWeight(weights, demandCount(list, k), work), work);
      },
    },
  ],
  pick: [
    {
      takes: { weights: "list<real>" },
      about: "a place, drawn in proportion to its weight",
      isRandom: true,
      gives: () => "int",
      apply: ([weights]: [List<number>], work) => sampleByWeight(weights, 1, work)[0] + 1,
    },
  ],
};

export const LIST_FUNCTIONS = new Map(Object.entries(FORMS));
