import { keep, List, type Value } from "../built-ins/list.ts";
import { APPEND } from "../built-ins/lists.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import { type Assignment, type Call, placesOf, type Slot } from "../syntax/tree.ts";
import type { Evaluator } from "./evaluator.ts";
import { indexIn, newItem, spendOnList } from "./lists.ts";

/** Runs `x = value` or `m[i][j] = value`. `List` says when a list has to be copied. */
export function runAssignment(evaluator: Evaluator, assignment: Assignment): void {
  const { target, value } = assignment;
  const slot = target.meaning as Slot;
  const indices: number[] = [];
  let old = evaluator.read(slot);
  for (const place of placesOf(assignment)) {
    const index = indexIn(evaluator, old as List, evaluator.wholeOf(place), place);
    indices.push(index);
    old = (old as List).items[index];
  }

  function privateCopyOf(list: List): List {
    if (list.isPrivate) return list;
    spendOnList(evaluator, list.items.length, target);
    return Object.assign(new List(list.items.slice()), { isPrivate: true });
  }

  /** Gives `holder` with `item` in it, at the indices from `depth` on. */
  function withItem(holder: Value, item: Value, depth: number): Value {
    if (depth === indices.length) return item;
    const list = privateCopyOf(holder as List);
    list.set(indices[depth], withItem(list.items[indices[depth]], item, depth + 1));
    return list;
  }

  /** In `w = append(w, x)`, the old list is about to go, so the item can be added to it. */
  function appended({ args }: Call): List {
    const given = evaluator.valueOf(args[0]) as List;
    const item = keep(newItem(evaluator, args[1]));
    // Copying an outer list shares the inner ones, which must be known before one is changed.
    evaluator.values[slot.index] = withItem(evaluator.read(slot), old, 0);
    const list = privateCopyOf(given === old ? given : (keep(given) as List));
    if (list.items.length === LIMITS.items) evaluator.fail(value, pastLimit("items"));
    list.set(list.items.length, item);
    return list;
  }

  const isAppend =
    value.kind === "call" && value.callee?.kind === "list" && value.callee.builtIn === APPEND;
  const item = isAppend ? appended(value) : keep(newItem(evaluator, value));
  evaluator.values[slot.index] = withItem(evaluator.read(slot), item, 0);
}
