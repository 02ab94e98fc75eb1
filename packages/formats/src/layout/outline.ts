import type { Reason } from "../account.ts";
import type { Cell } from "../cells/cell.ts";
import { isNumber, isText } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import { isBlank, type Row, type Table, usualWidth } from "../tables/table.ts";
import { isCornerHeading, namesEnds } from "./headings.ts";
import { wordsAsNumbers } from "./words-as-numbers.ts";

/** An outline says where the table proper starts, below titles and comments. */
export interface Outline {
  readonly table: Table;
  /** This is the first row. A header that leaves out the heading of the first column has it added. */
  readonly top: Row;
  /** It is certain that `top` is an edge list's header, since it names both ends. */
  readonly isNamed: boolean;
  /** These are the rows of the table's head below `top`, without comments. */
  readonly below: readonly Row[];
  /** These rows stand above `top`, and were skipped. */
  readonly above: readonly Row[];
}

/**
 * Says whether the row is a comment or a drawn line. A row that starts with `#` or `%` but has the table's form is
 * data, as names may start so. But where spaces part the cells, such a mark always starts a comment.
 */
export function isComment(row: readonly Cell[], width: number, table: Table): boolean {
  const [first = ""] = row;
  // The characters that start a comment or a drawn line all come before the letters.
  if (typeof first !== "string" || first >= "A" || !/^[#%:+=-]/.test(first)) return false;
  const cells = row.map(String);
  if (!/^[#%]/.test(first))
    return /^[:+=-]{3}/.test(first) && cells.every((cell) => /^[\s:+=-]+$/.test(cell));
  if (table.hasHeadings || /^#(N\/A|DIV\/0!|REF!|VALUE!|NUM!|NAME\?|NULL!)$/.test(first))
    return false;
  if (table.delimiter === " " || cells.length < width) return true;
  const rest = cells.slice(1);
  return /^.(\s|$)/.test(first) && (isBlank(rest) || (first.length > 1 && rest.every(isText)));
}

/** A footer is a sentence under the table, such as psql's `(6 rows)`. A row that was cut short has no such form. */
const isFooter = (cells: readonly Cell[], width: number): boolean =>
  width > 1 && cells.length === 1 && /^\(.*\)$|^\*|: |\w \w+ \w+ \w/.test(String(cells[0]));

/** Says why a row inside the table is not data, or gives undefined if it is data. */
export function whyNotData(
  cells: readonly Cell[],
  width: number,
  table: Table,
): Reason | undefined {
  if (isComment(cells, width, table))
    return /^[#%]/.test(String(cells[0])) ? "comment" : "drawn line";
  return isFooter(cells, width) ? "comment" : undefined;
}

export function outline(table: Table, reading: Reading): Outline | undefined {
  const head = wordsAsNumbers(table.head, reading);
  const unmarked = head.filter(({ cells }) => !/^[#%]/.test(cells[0]));
  const width = usualWidth(
    (unmarked.length > 0 ? unmarked : head)
      .map(({ cells }) => cells)
      .slice(unmarked.length > 2 ? 1 : 0),
  );
  const rows = head.filter(({ cells }) => !isComment(cells, width, table));
  if (!table.hasHeadings && isUpperHeader(rows)) rows.shift();
  const named = reading.format === "matrix" ? undefined : namedHeader(table, width, reading);
  const top = named ?? (table.hasHeadings ? head[0] : (headerOf(rows, width) ?? belowTitle(rows)));
  if (!top) return undefined;
  const below = rows.filter(({ line, cells }) => line > top.line && !isFooter(cells, width));
  refuseDataAbove(top, rows, below, table);
  return {
    table,
    top: lacksFirstHeading(top, below, table) ? { line: top.line, cells: ["", ...top.cells] } : top,
    isNamed: named !== undefined,
    below,
    above: head.filter(({ line }) => line < top.line),
  };
}

/** Gives the rows below the first, without those that only repeat it. */
export const withoutRepeatedTop = ({ top, below }: Outline): Row[] =>
  below.filter(({ cells }) => cells.some((cell, at) => cell !== top.cells[at]));

/**
 * A row that looks like data is never skipped as a title. It has text, numbers and gaps where a row below
 * has them. If it is all text, as a title is too, it must also share a name or stand in a block of its like.
 */
function refuseDataAbove(
  top: Row,
  rows: readonly Row[],
  below: readonly Row[],
  table: Table,
): void {
  const formOf = ({ cells }: Row) =>
    cells.map((cell) => (cell === "" ? "gap" : isText(cell) ? "text" : "number")).join();
  const above = rows.filter((row) => row.line < top.line && !isBlank(row.cells.slice(1)));
  if (above.length === 0) return;
  const forms = new Set(below.map(formOf));
  const alike = above.filter((row) => forms.has(formOf(row)));
  const sharesName = ({ cells }: Row) =>
    cells.some((cell, at) => cell !== "" && below.some((row) => row.cells[at] === cell));
  const isBlock = alike.length > 1 && alike.at(-1)?.line === top.line - 1;
  const data = alike.find((row) => row.cells.some(isNumber) || sharesName(row) || isBlock);
  if (!data) return;
  const message = `this row looks like the table's data, but its header seems to be line ${top.line}`;
  const remedy = "put the header above all the data, or remove this row if it is a title";
  table.fail(data.line, undefined, "data-above-header", message, remedy);
}

/** pandas writes a pivot's values' name above the column labels, and the rows' name below them. */
function isUpperHeader([first, labels, rowsName]: readonly Row[]): boolean {
  if (!rowsName || first.cells[0] !== "" || !isBlank(rowsName.cells.slice(1))) return false;
  const names = new Set(first.cells.filter((cell) => cell !== ""));
  return (
    names.size === 1 &&
    [...names].every(isText) &&
    isText(labels.cells[0]) &&
    first.cells.length > 2
  );
}

/** Finds a header that names both ends of an edge. It may stand in a comment, as NumPy writes it. */
function namedHeader(table: Table, width: number, reading: Reading): Row | undefined {
  const found = table.head.slice(0, table.hasHeadings ? 1 : 100).flatMap((row) => {
    const first = row.cells[0].replace(/^[#%]+\s*/, "");
    const isMarked = first !== row.cells[0];
    const isWords = table.delimiter === " ";
    const bare = [...(isMarked && isWords && first === "" ? [] : [first]), ...row.cells.slice(1)];
    const cells = isWords || !namesEnds(row.cells, reading) ? bare : row.cells;
    // Any sentence may hold "from" and "to".
    const fits = cells.length === width || (!isMarked && cells.length === width - 1);
    return namesEnds(cells, reading) && (fits || !(isWords || cells === bare))
      ? [{ ...row, cells }]
      : [];
  });
  return found[0];
}

/** Finds the fullest row of text above the first row of numbers. */
function headerOf(rows: readonly Row[], width: number): Row | undefined {
  const end = rows.findIndex(
    ({ cells }) => cells.length === width && cells.some((cell) => cell !== "" && !isText(cell)),
  );
  let [header, most]: [Row | undefined, number] = [undefined, 1];
  for (const [i, row] of rows.slice(0, Math.max(0, end)).entries()) {
    const filled = row.cells.filter(isText).length;
    const fits = row.cells.length >= width - 1 && row.cells.length <= width;
    const startsBlock = i > 0 && row.line > rows[i - 1].line + 1;
    if (fits && (filled > most || (header && startsBlock && filled > 1)))
      [header, most] = [row, filled];
  }
  return header;
}

/** A title is text in the first cell of a line, above the first line that has more. */
function belowTitle(rows: readonly Row[]): Row | undefined {
  const width = rows.at(-1)?.cells.length ?? 0;
  const isTitle = ({ cells }: Row) =>
    width > 1 &&
    isText(cells[0]) &&
    (isBlank(cells.slice(1)) ||
      (cells.length !== width && cells.every(isText) && cells.length !== width - 1));
  const canBeLabel = (i: number) =>
    rows[i].cells.length === width &&
    (rows[i + 1]?.line ?? 0) <= rows[i].line + 1 &&
    !isCornerHeading(rows[i + 1]?.cells[0] ?? "") &&
    rows.slice(i + 1).every(({ cells }) => isText(cells[0]) && !cells.slice(1).some(isText));
  return rows.find((row, i) => !isTitle(row) || canBeLabel(i));
}

/** Says whether the header lacks a heading over the rows' labels, as it does where R or pandas prints a table. */
function lacksFirstHeading({ cells }: Row, below: readonly Row[], table: Table): boolean {
  if (below.length === 0 || below.some((row) => row.cells.length !== cells.length + 1))
    return false;
  const labels = below.map((row) => row.cells[0]);
  const counts = labels.length > 1 && labels.every((label) => /^\d+$/.test(label));
  if (new Set(labels).size < labels.length) return false;
  const isMatrix = below.every((row) => !row.cells.slice(1).some(isText));
  // Between commas, the one cell more may be a weight's decimals.
  if (table.delimiter === "," && namesEnds(cells)) return counts && labels[0] === "1" && !isMatrix;
  return counts
    ? cells.some(isText) || (labels[0] === "0" && cells[0] === "0")
    : isMatrix && labels.every(isText);
}
