import { quote } from "@groupmatch/core";
import type { WrittenType } from "../syntax/tree.ts";
import { listOf, PLAIN_TYPES, type Type } from "../types.ts";
import type { Checker } from "./checker.ts";

export function resolveType(checker: Checker, written: WrittenType): Type {
  const { name, item } = written;
  if (name.text === "list" && item) return listOf(resolveType(checker, item));
  if (!item && PLAIN_TYPES.includes(name.text as Type)) return name.text as Type;
  const message =
    name.text === "list"
      ? "a list needs the type of its items"
      : `there is no type ${quote(checker.source.text.slice(written.start, written.end))}`;
  const remedy = `write one of ${PLAIN_TYPES.join(", ")}, or a list such as list<real>`;
  return checker.fail(written, "type", message, remedy);
}
