import { InputError, placingErrors } from "@groupmatch/core";
import type { GraphData } from "../graphs/graph-data.ts";
import { graphOfJson, isGraph } from "../graphs/json.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import type { Reading } from "../options.ts";
import type { Table } from "../tables/table.ts";
import { lineAt, placeAt } from "./decode-text.ts";
import { tableOfJson } from "./json-tables.ts";
import { printedArray } from "./printed.ts";

/** This matches a string, or a value that `JSON.parse` would refuse or round: NaN, Infinity or a 64-bit id. */
const UNSAFE = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\w.+-])(NaN|-?Infinity|-?\d{16,})(?![\w.])/g;

/** Reads JSON, JSON Lines, and an array as NumPy prints it. */
export function parseJson(text: string, reading: Reading): Table | GraphData {
  const { file } = reading;
  return placingErrors(
    () => ({ file }),
    () => {
      const value = valueIn(text, file);
      return isGraph(value) ? graphOfJson(value, file) : tableOfJson(value, reading);
    },
  );
}

function valueIn(text: string, file: string): unknown {
  // The objects are counted first, because parsing too many would already take the memory.
  let objects = 0;
  for (let at = text.indexOf("{"); at !== -1; at = text.indexOf("{", at + 1)) objects++;
  if (objects > 2 * (LIMITS.edges + LIMITS.vertices) + 10) throw new InputError(pastLimit("edges"));

  const lines = /^\s*[{[].*[}\]][ \t]*[\r\n]\s*[{[]/.test(text) ? text.split(/\r\n?|\n/) : [];
  if (
    lines.length > 0 &&
    !(parseLoosely(lines.find((line) => line.trim()) ?? "") instanceof SyntaxError)
  ) {
    return lines.flatMap((line, index) => {
      const value = line.trim() === "" ? undefined : parseLoosely(line);
      if (value instanceof SyntaxError) throw notJson(line, file, index);
      return value === undefined ? [] : [value];
    });
  }
  const value = parseLoosely(text);
  if (!(value instanceof SyntaxError)) return value;
  const rows = printedArray(text);
  if (rows) return rows;
  throw notJson(text, file, 0);
}

/** Parses JSON as Python writes it. A syntax error is returned, and not thrown. */
export function parseLoosely(text: string, replace = (unsafe: string) => `"${unsafe}"`): unknown {
  try {
    if (!/NaN|Infinity|[\s:,[-]\d{16}/.test(text)) return JSON.parse(text);
    return JSON.parse(text.replace(UNSAFE, (all, unsafe) => (unsafe ? replace(unsafe) : all)));
  } catch (error) {
    if (error instanceof SyntaxError) return error;
    throw error;
  }
}

function notJson(text: string, file: string, linesAbove: number): InputError {
  // The text is parsed again with stand-ins of the same length, so that the error's position is the file's.
  const { message: cause } = parseLoosely(text, (unsafe) =>
    "1".repeat(unsafe.length),
  ) as SyntaxError;
  const position = /position (\d+)/.exec(cause)?.[1];
  const offset = position ? Number(position) : /end of/.test(cause) ? text.length : undefined;
  const place =
    offset === undefined
      ? { file, line: linesAbove > 0 ? linesAbove + 1 : undefined }
      : { ...placeAt(text, offset, file), line: linesAbove + lineAt(text, offset) };
  return new InputError({
    code: "bad-json",
    message: `this is not JSON: ${cause.replace(/ in JSON at position.*/, "")}`,
    remedy: "correct it; JSON has no comments and no last commas",
    place,
  });
}
