import { SourceMap } from "node:module";
import { relative } from "node:path";
import type { CompiledPolicy } from "@groupmatch/codegen";
import type { Place } from "@groupmatch/core";

/** Finds the innermost line of the user's own files in an error's stack. */
export function placeOf(
  error: unknown,
  { modules, file }: CompiledPolicy & { file: string },
): Place | undefined {
  // The stack of a syntax error opens with its file and line, the text, and a mark at its column.
  const stack = String(Object(error).stack).replace(
    /^(.*:\d+)\n.*\n([ \t]*)\^/,
    (_, where: string, indent: string) => ` at ${where}:${indent.length + 1}\n`,
  );
  for (const frame of stack.split("\n")) {
    const [, before, line, column] = /^\s+at (.*):(\d+):(\d+)\)?$/.exec(frame) ?? [];
    const module = modules.find(({ path }) => before?.endsWith(path));
    if (!module?.sourceMap) continue;
    // A source map counts from 0, and the code is run below one line of ours.
    const entry = new SourceMap(JSON.parse(module.sourceMap)).findEntry(+line - 2, +column - 1);
    if (!("originalLine" in entry)) continue;
    const shown = module === modules[0] ? file : relative("", module.path);
    return { file: shown, line: entry.originalLine + 1, column: entry.originalColumn + 1 };
  }
  return undefined;
}
