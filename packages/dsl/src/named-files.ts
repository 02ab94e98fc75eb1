import { quote } from "@groupmatch/core";
import { checkTree } from "./checker/check-tree.ts";
import type { NamedFile } from "./checker/named-file.ts";
import { applyEdits, markLength } from "./editor/edits.ts";
import type { FileReaders } from "./evaluator/evaluator.ts";
import { Halt, Source } from "./source.ts";
import { parse } from "./syntax/statement-parser.ts";

/**
 * Lists the files that a text and its imports name, in branches that never run too. Of a text with
 * faults, it lists those that can be found.
 */
export function filesNamedIn(text: string, { readFile }: FileReaders = {}): NamedFile[] {
  const namedFiles: NamedFile[] = [];
  // Most texts name no file, and a long one should not be parsed twice to learn that.
  if (!/\b(import[ \t]*"|(column|empirical)\s*\(\s*["#(])/.test(text)) return namedFiles;
  const source = new Source(text);
  try {
    checkTree(source, parse(source), { readFile, namedFiles });
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
  }
  return namedFiles;
}

/** Gives the text with each path in it changed, as for a copy in another folder. */
export function withPaths(text: string, change: (path: string) => string): string {
  const shift = markLength(text);
  const edits = filesNamedIn(text).flatMap(({ path, at }) =>
    at && change(path) !== path
      ? [{ start: at.start + shift, end: at.end + shift, text: quote(change(path)) }]
      : [],
  );
  edits.sort((a, b) => a.start - b.start);
  return applyEdits(text, edits);
}
