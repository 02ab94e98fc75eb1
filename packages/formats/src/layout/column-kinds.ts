import { isErrorValue } from "../cells/cell.ts";
import { looksLikeDate } from "../cells/dates.ts";
import { isMissing, isNumber, isText } from "../cells/numbers.ts";
import type { Row } from "../tables/table.ts";
import { fold, isColumnNumber, isRemarkHeading, isTotalHeading } from "./headings.ts";

/** This describes a column by what its first cells hold. */
export interface Column {
  readonly index: number;
  readonly heading: string;
  /** A column's name is its heading, or else its number from 1. */
  readonly name: string;
  readonly cells: readonly string[];
  /** An "index" only numbers the rows, and "whole" numbers may be names as well as weights. */
  readonly kind: "empty" | "index" | "time" | "name" | "remark" | "whole" | "number";
  /** Each cell is missing or a whole number, which pandas and NumPy may write as `7.0` or `7.000e+00`. */
  readonly mayBeIds: boolean;
  /** The file calls this column an index. */
  readonly isStatedIndex: boolean;
  /** The file has types, and stores each of these cells as text. */
  readonly isStoredAsText: boolean;
}

export const isWhole = (cell: string): boolean => /^\d+$/.test(cell);

/** A whole number may be written as a float. `7.000` is not taken for one, since it may be seven thousand. */
export const isWholeFloat = (cell: string): boolean =>
  /^\d+([.,](0|00|0{4,}))?$/.test(cell) ||
  (/^\d(\.\d+)?e\+\d+$/i.test(cell) && Number.isInteger(Number(cell)));

export const isFraction = (cell: string): boolean =>
  /[.,]\d*[1-9]/.test(cell) && !isText(cell) && !isWholeFloat(cell);

/** Says whether the cell looks like a time since 1970, in seconds or a finer unit. */
export const isSecondsSince1970 = (cell: string): boolean => /^1\d{9,}(\.\d+)?$/.test(cell);

/** Says whether the cells count up by one, from 0 or 1. */
export const counts = (cells: readonly string[]): boolean =>
  /^[01]$/.test(cells[0] ?? "") && cells.every((cell, i) => cell === String(Number(cells[0]) + i));

export const areDistinct = (cells: readonly string[]): boolean =>
  new Set(cells).size === cells.length;

export const mostly = (cells: readonly string[], holds: (cell: string) => boolean): boolean =>
  2 * cells.filter(holds).length > cells.length;

export const canHoldVertices = (column: Column | undefined): boolean =>
  column?.kind === "name" || column?.kind === "whole";

export function columnsOf(
  headings: readonly string[] | undefined,
  rows: readonly Row[],
  indexColumns: readonly number[] = [],
): Column[] {
  const width = (headings ?? rows[0].cells).length;
  const data = rows.filter(
    ({ cells }, i) => i === 0 || (cells.length >= width - 1 && !cells.some(isTotalHeading)),
  );
  const columns = Array.from({ length: width }, (_, index): Column => {
    const cells = data.map((row) => row.cells[index] ?? "");
    const filled = cells.filter((cell) => !isMissing(cell));
    const isStatedIndex = indexColumns.includes(index);
    const mayBeIndex = isStatedIndex || (index === 0 && indexColumns.length === 0);
    return {
      index,
      heading: headings?.[index] ?? "",
      name: headings?.[index] || String(index + 1),
      cells,
      kind:
        mayBeIndex && isIndex(cells, headings?.[index], data[0]?.cells ?? [])
          ? "index"
          : kindOf(cells, filled),
      isStatedIndex,
      mayBeIds: filled.length > 0 && filled.every((cell) => isWholeFloat(cell)),
      isStoredAsText: data.every(({ stored }) => typeof stored?.[index] === "string"),
    };
  });
  return columns.map((column) =>
    holdsRemarks(column, columns) ? { ...column, kind: "remark" } : column,
  );
}

export const columnsHeaded = (columns: readonly Column[], heading: string): Column[] =>
  columns.filter((column) => column.heading !== "" && fold(column.heading) === fold(heading));

/** Finds the column that an option gives by its number or its heading. */
export const chosenColumn = (columns: readonly Column[], given: string): Column | undefined =>
  isColumnNumber(given, columns.length)
    ? columns[Number(given) - 1]
    : columnsHeaded(columns, given)[0];

/** The account gives these reasons for leaving out a column of each kind. */
export const UNUSED_KINDS = { index: "it numbers the rows", remark: "it holds remarks" };

/** Parquet stores an index last, though it is shown first. */
export const indexFirst = (columns: readonly Column[]): Column[] =>
  columns.toSorted((a, b) => Number(b.isStatedIndex) - Number(a.isStatedIndex));

function kindOf(cells: string[], filled: string[]): Column["kind"] {
  if (cells.every((cell) => cell === "")) return "empty";
  if (mostly(filled, looksLikeDate)) return "time";
  if (mostly(filled, (cell) => isText(cell) && cell[0] !== "=" && !isErrorValue(cell)))
    return "name";
  return cells.every(isWhole) ? "whole" : "number";
}

function isIndex(
  cells: string[],
  heading: string | undefined,
  firstRow: readonly string[],
): boolean {
  if (heading === undefined) {
    // The other columns must still make an edge without the index.
    const isEdge =
      firstRow.slice(3).some(isNumber) &&
      !isFraction(firstRow[2]) &&
      !isSecondsSince1970(firstRow[3]);
    return isEdge && cells.length > 1 && counts(cells);
  }
  const isUnnamed = /^(|#|index|unnamed: \d+|\.\.\.1|x)$/i.test(heading);
  return isUnnamed && cells.length > 0 && cells.every(isWhole) && areDistinct(cells);
}

/** A column of text holds remarks if it is called so or is mostly empty, and the others make a table without it. */
function holdsRemarks({ index, heading, cells, kind }: Column, all: readonly Column[]): boolean {
  if (kind !== "name" || !(isRemarkHeading(heading) || mostly(cells, (cell) => cell === ""))) {
    return false;
  }
  const others = all.filter(
    (other) => other.index !== index && ["name", "whole", "number"].includes(other.kind),
  );
  const before = others.filter((other) => other.index < index);
  const names = others.filter((other) => other.kind === "name");
  return before.length >= 3 || (names.length >= 2 && others.length >= 3);
}
