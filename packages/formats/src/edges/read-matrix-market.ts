import { InputError, quote, refuse } from "@groupmatch/core";
import type { Reading } from "../options.ts";
import type { EdgeCollector } from "./edge-collector.ts";
import { checkCount, NumberedLines } from "./numbered-lines.ts";

const BANNER =
  /^%%?MatrixMarket matrix (coordinate|array) (real|double|(?:unsigned-)?integer|pattern) (general|symmetric)$/i;
/** Some collections hide the line with the size, so that the file is also a plain edge list. */
const SIZE_IN_COMMENT = /^%+([ \t]*\d+\b){2,3}[ \t]*$/m;
const BY_BANNER = "check it against the file's first line";

/** Row i is the left vertex `li`, and column j the right vertex `rj`. */
export function readMatrixMarket(text: string, edges: EdgeCollector, reading: Reading): void {
  const lines = new NumberedLines(edges, reading);
  let kind: ReturnType<typeof kindOf> | undefined;
  let size: { rows: number; columns: number; entries: number } | undefined;
  let entries = 0;
  /** This is the position of an array's next cell. The cells run down each column in turn. */
  const next = { row: 0, column: 0 };

  function readSize(words: string[], { isArray, isSymmetric }: ReturnType<typeof kindOf>) {
    lines.checkLength(words, isArray ? 2 : 3, BY_BANNER);
    const [rows, columns, listed] = words.map((_, field) => lines.whole(words, field));
    const entries = listed ?? (isSymmetric ? (rows * (rows + 1)) / 2 : rows * columns);
    lines.checkLimits(rows + columns, entries);
    if (isSymmetric && rows !== columns) {
      refuse("bad-size", "a symmetric matrix must be square", "correct the size, or write general");
    }
    for (let row = 1; row <= rows; row++) edges.builder.addLeft(`l${row}`);
    for (let column = 1; column <= columns; column++) edges.builder.addRight(`r${column}`);
    return { rows, columns, entries };
  }

  function read(words: string[]) {
    if (!kind || !size) {
      if (kind) size = readSize(words, kind);
      else kind = kindOf(words.join(" "));
      return "header";
    }
    const { isArray, isPattern, isSymmetric } = kind;
    lines.checkLength(words, isArray ? 1 : isPattern ? 2 : 3, BY_BANNER);
    if (++entries > size.entries) checkCount(entries, size.entries, "entries");
    const row = isArray ? next.row : lines.whole(words, 0, 1, size.rows) - 1;
    const column = isArray ? next.column : lines.whole(words, 1, 1, size.columns) - 1;
    if (++next.row === size.rows) {
      next.column++;
      next.row = isSymmetric ? next.column : 0;
    }
    lines.field = words.length - 1;
    const value = isPattern ? "1" : words[lines.field];
    if (!lines.addEdge(row, column, value)) return "dropped";
    if (isSymmetric && row !== column) lines.addEdge(column, row, value);
    return "read";
  }

  function finish(): void {
    if (!kind) kindOf("");
    if (!size)
      refuse(
        "wrong-count",
        "the file has no size line",
        "it may have been cut short: fetch it again",
      );
    checkCount(entries, size.entries, "entries");
    reading.account.columnsRead = size.columns;
  }

  try {
    lines.readAll(text, ([first]) => kind !== undefined && first[0] === "%", read, finish);
  } catch (error) {
    if (!(error instanceof InputError && SIZE_IN_COMMENT.test(text.slice(0, 2 ** 16)))) throw error;
    const remedy =
      'if the size stands only in a comment, read the file with options.format = "edges"';
    throw new InputError({ ...error.diagnostics[0], remedy });
  }
  Object.assign(edges.columns, { left: "rows", right: "columns", weight: "cells" });
}

function kindOf(banner: string) {
  const [, layout, values, symmetry] = BANNER.exec(banner)?.map((word) => word.toLowerCase()) ?? [];
  const [isArray, isPattern] = [layout === "array", values === "pattern"];
  if (!layout || (isArray && isPattern)) {
    refuse(
      "bad-banner",
      `${quote(banner.slice(0, 70))} is not a kind of matrix that has weights`,
      "start with: %%MatrixMarket matrix coordinate|array real|integer|pattern general|symmetric",
    );
  }
  return { isArray, isPattern, isSymmetric: symmetry === "symmetric" };
}
