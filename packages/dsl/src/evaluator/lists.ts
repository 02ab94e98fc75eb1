// These functions make lists, find their items, and run loops.

import {
  keep,
  List,
  STEPS_PER_ITEM,
  STEPS_PER_LIST,
  stepsToMake,
  type Value,
} from "../built-ins/list.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import type { Span } from "../source.ts";
import {
  type Comprehension,
  type Expression,
  type Loop,
  type Slot,
  spanOfRange,
  type WrittenList,
} from "../syntax/tree.ts";
import type { Evaluator } from "./evaluator.ts";

/** A name in a list costs this many steps, since it takes far more memory than a number. */
const STEPS_PER_NAME = 10;

/** Gives the index, from 0, of a place that is written from 1. */
export function indexIn(evaluator: Evaluator, { items }: List, place: number, at: Span): number {
  if (place >= 1 && place <= items.length) return place - 1;
  const message = `there is no place ${place} in a list of ${items.length}`;
  const remedy = "places count from 1 to len(list)";
  return evaluator.fail(at, { code: "bad-place", message, remedy });
}

export function itemAt(evaluator: Evaluator, value: Value, place: Expression): Value {
  const list = value as List;
  return list.items[indexIn(evaluator, list, evaluator.wholeOf(place), place)];
}

/** Spends the steps of a new list, unless it would be too long. */
export function spendOnList(evaluator: Evaluator, length: number, at: Span): void {
  evaluator.spend(
    evaluator.placing(at, () => stepsToMake(length)),
    at,
  );
}

/** Evaluates something that a list will hold. */
export function newItem(evaluator: Evaluator, expression: Expression): Value {
  const item = evaluator.valueOf(expression);
  evaluator.spend(typeof item === "string" ? STEPS_PER_NAME : 1, expression);
  return item;
}

export function valueOfWrittenList(evaluator: Evaluator, list: WrittenList): List {
  const items: Value[] = [];
  for (const { from, to } of list.items) {
    if (!to) {
      items.push(newItem(evaluator, from));
      continue;
    }
    const [first, last] = [evaluator.wholeOf(from), evaluator.wholeOf(to)];
    const count = Math.max(0, last - first + 1);
    if (items.length + count > LIMITS.items) evaluator.fail(list, pastLimit("items"));
    evaluator.spend(STEPS_PER_ITEM * count, list);
    for (let item = first; item <= last; item++) items.push(item);
  }
  evaluator.spend(STEPS_PER_LIST, list);
  return new List(items);
}

export function valueOfComprehension(evaluator: Evaluator, list: Comprehension): List {
  const items: Value[] = [];
  function addFrom(depth: number): void {
    const loop = list.loops[depth];
    const isLast = depth === list.loops.length - 1;
    runLoop(evaluator, loop, () => {
      if (loop.condition && !evaluator.valueOf(loop.condition)) return true;
      if (!isLast) addFrom(depth + 1);
      else if (items.push(newItem(evaluator, list.item)) > LIMITS.items) {
        evaluator.fail(list, pastLimit("items"));
      }
      return true;
    });
  }
  addFrom(0);
  evaluator.spend(STEPS_PER_LIST, list);
  return new List(items);
}

/**
 * Gives the loop's variable each value in turn, for as long as `round` returns true. The steps of all rounds are
 * spent first, so that a vast loop is refused at once. A loop whose rounds can assign must set `keepsList`, so
 * that they cannot change the list that it runs over.
 */
export function runLoop(
  evaluator: Evaluator,
  { name, over }: Loop,
  round: () => boolean,
  keepsList = false,
): void {
  const slot = name.slot as Slot;
  const values = evaluator.valuesAround(slot);
  const list = over.to ? undefined : (evaluator.valueOf(over.from) as List);
  const first = list ? 0 : evaluator.wholeOf(over.from);
  const last = list ? list.items.length - 1 : evaluator.wholeOf(over.to as Expression);
  if (list && keepsList) keep(list);
  evaluator.spend(Math.max(0, last - first + 1), spanOfRange(over));
  for (let i = first; i <= last; i++) {
    values[slot.index] = list ? list.items[i] : i;
    if (!round()) return;
  }
}
