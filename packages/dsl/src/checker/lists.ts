// These rules give types to lists, to their items, and to the variables of loops.
import { quote } from "@groupmatch/core";
import { LIMITS, pastLimit } from "../limits.ts";
import type { Span } from "../source.ts";
import {
  type Block,
  type Comprehension,
  type Expression,
  type Loop,
  type Range,
  type Reference,
  spanOfRange,
  type WrittenList,
} from "../syntax/tree.ts";
import { aOrAn, depthOf, itemOf, listOf, type Type, widerOf } from "../types.ts";
import type { Checker } from "./checker.ts";

export function typeOfWrittenList(checker: Checker, list: WrittenList): Type {
  let item: Type = "nothing";
  for (const range of list.items) {
    const type = range.to ? typeOfRange(checker, range) : checker.typeOf(range.from);
    const wider = widerOf(item, type);
    if (wider) item = wider;
    else {
      const message = `a list's items have one type, but this is ${aOrAn(type)} after ${aOrAn(item)}`;
      item = checker.fail(
        spanOfRange(range),
        "type",
        message,
        "keep each type in a list of its own",
      );
    }
  }
  return nested(checker, item, list);
}

export function typeOfComprehension(checker: Checker, list: Comprehension, from = 0): Type {
  if (from === list.loops.length) return nested(checker, checker.typeOf(list.item), list);
  const loop = list.loops[from];
  const scope = { start: spanOfRange(loop.over).end + 1, end: list.end - 1 };
  return inLoop(checker, loop, scope, () => {
    if (loop.condition) checker.demand(loop.condition, "bool", "a condition");
    return typeOfComprehension(checker, list, from + 1);
  });
}

/**
 * Gives the type of a list of `item`, within the limit on nesting. The parser's limit is not enough, since each
 * `let` can nest a list once more.
 */
function nested(checker: Checker, item: Type, at: Span): Type {
  if (depthOf(item) >= LIMITS.nesting) checker.source.halt(at, pastLimit("nesting"));
  return listOf(item);
}

/** Checks what a loop runs over, and then runs `checkBody` with the loop's variable declared. */
export function inLoop<Result>(
  checker: Checker,
  { name, over }: Loop,
  scope: Block | Span,
  checkBody: () => Result,
): Result {
  const type = over.to ? typeOfRange(checker, over) : typeOfLoopItem(checker, over.from);
  return checker.variables.inBlock(() => {
    const variable = checker.declare("for", name, type);
    checker.listener?.declaresVariable(variable, scope);
    return checkBody();
  });
}

function typeOfRange(checker: Checker, { from, to }: Range): Type {
  for (const end of [from, to]) if (end) checker.demand(end, "int", "each end of a range");
  return "int";
}

function typeOfLoopItem(checker: Checker, list: Expression): Type {
  const type = checker.typeOf(list);
  if (type === "unknown") return type;
  const message = `a loop runs over a range or a list, but this is ${aOrAn(type)}`;
  return itemOf(type) ?? checker.fail(list, "type", message, "write a range, such as 1..n");
}

/** Gives the type of `w[i]`, where the variable `w` has the type `type`. */
export function typeAtIndices(checker: Checker, reference: Reference, type: Type): Type {
  const { name, indices } = reference;
  if (indices.length === 0) return type;
  const [{ from, to }] = indices;
  if (to) {
    const remedy = `write [for i in a..b: ${name}[i]]`;
    return checker.fail(spanOfRange(indices[0]), "type", "a list has no slices", remedy);
  }
  if (indices.length === 1) return typeAtPlaces(checker, type, [from], name);
  const message = `${quote(name)} is a list, and takes one place at a time`;
  return checker.fail(reference, "indices", message, `for a list of lists, write ${name}[i][j]`);
}

/** Gives the type of an item of nested lists. An error calls the list `name`. */
export function typeAtPlaces(
  checker: Checker,
  type: Type,
  places: readonly Expression[],
  name = "list",
): Type {
  return places.reduce((list: Type, place) => {
    checker.withoutMeasures("an index", () => checker.demand(place, "int", "a place in a list"));
    const isZero = place.kind === "literal" && place.value === 0;
    if (isZero || (place.kind === "unary" && place.operand.kind === "literal")) {
      const remedy = isZero ? `the first item is ${name}[1]` : `the last is ${name}[len(${name})]`;
      checker.fail(place, "bad-place", "places in a list count from 1", remedy);
    }
    if (list === "unknown") return list;
    const message = `only a list has items, but this indexes ${aOrAn(list)}`;
    return itemOf(list) ?? checker.fail(place, "type", message, "remove the index");
  }, type);
}
