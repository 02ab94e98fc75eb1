import { looksLikeDate } from "../cells/dates.ts";
import { isMissing, isText } from "../cells/numbers.ts";
import type { Row } from "../tables/table.ts";
import { isTotalHeading } from "./headings.ts";

/** What a column's first cells hold. */
export interface Column {
  readonly index: number;
  readonly heading: string;
  readonly cells: readonly string[];
  /** An "index" only numbers the rows, and "whole" numbers may be names as well as weights. */
  readonly kind: "empty" | "index" | "time" | "name" | "whole" | "number";
}

export const isWhole = (cell: string): boolean => /^\d+$/.test(cell);

/** From 0 or 1, by one. */
export const counts = (cells: readonly string[]): boolean =>
  /^[01]$/.test(cells[0] ?? "") && cells.every((cell, i) => cell === String(Number(cells[0]) + i));

export const areDistinct = (cells: readonly string[]): boolean =>
  new Set(cells).size === cells.length;

export function columnsOf(headings: readonly string[] | undefined, rows: readonly Row[]): Column[] {
  const width = (headings ?? rows[0].cells).length;
  const data = rows.filter(
    ({ cells }, i) => i === 0 || (cells.length >= width - 1 && !cells.some(isTotalHeading)),
  );
  return Array.from({ length: width }, (_, index) => {
    const cells = data.map((row) => row.cells[index] ?? "");
    return {
      index,
      heading: headings?.[index] ?? "",
      cells,
      kind: index === 0 && isIndex(cells, headings?.[0], width) ? "index" : kindOf(cells),
    };
  });
}

function kindOf(cells: string[]): Column["kind"] {
  const filled = cells.filter((cell) => !isMissing(cell));
  const mostly = (holds: (cell: string) => boolean) =>
    2 * filled.filter(holds).length > filled.length;
  if (cells.every((cell) => cell === "")) return "empty";
  if (mostly(looksLikeDate)) return "time";
  if (mostly((cell) => isText(cell) && !/^=|^#[A-Z/0]+[!?]$/.test(cell))) return "name";
  return cells.every(isWhole) ? "whole" : "number";
}

function isIndex(cells: string[], heading: string | undefined, width: number): boolean {
  if (heading === undefined) return width > 3 && cells.length > 1 && counts(cells);
  const isUnnamed = /^(|#|index|unnamed: \d+|\.\.\.1|x)$/i.test(heading);
  return isUnnamed && cells.length > 0 && cells.every(isWhole) && areDistinct(cells);
}
