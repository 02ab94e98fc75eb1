import { InputError } from "@groupmatch/core";
import { format } from "../printer/format.ts";
import { type Edit, lineEndOf, markLength } from "./edits.ts";

/** None if the text is tidy or does not parse. Its line ends and byte-order mark stay. */
export function formattingEdits(text: string): Edit[] {
  try {
    const tidy = format(text).replaceAll("\n", lineEndOf(text));
    const start = markLength(text);
    return tidy === text.slice(start) ? [] : [{ start, end: text.length, text: tidy }];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [];
  }
}
