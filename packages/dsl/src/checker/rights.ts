import { didYouMean } from "@groupmatch/core";
import type { Span } from "../source.ts";
import type { RightVertex } from "../syntax/tree.ts";
import type { Checker } from "./checker.ts";
import { checkIndices } from "./names.ts";

/** Checks one name after `right`, whose block may hold a capacity and nothing else. */
export function checkRight(checker: Checker, { name, body = [] }: RightVertex): void {
  checker.listener?.declaresName(name, "right", false);
  checker.listener?.enters(body, "right");
  checkIndices(checker, name, true);
  let earlier: Span | undefined;
  for (const statement of body) {
    const named =
      statement.kind === "entry"
        ? statement.name
        : statement.kind === "assignment"
          ? statement.target
          : undefined;
    const word = named?.indices.length === 0 ? named.name : "";
    if (statement.kind !== "entry" || word !== "capacity" || !statement.value) {
      const remedy =
        word === "capacity"
          ? "give it a number, as in `capacity: 3`"
          : (didYouMean(word, ["capacity"]) ??
            "write it as in `{ capacity: 3 }`; edges belong to `left`");
      checker.fail(statement, "misplaced", "a right vertex can only be given a capacity", remedy);
      continue;
    }
    if (earlier) {
      const message = "the capacity is given twice";
      checker.fail(statement, "two-capacities", message, "keep one of them", earlier);
    }
    checker.demand(statement.value, "int", "a capacity");
    earlier = statement;
  }
}
