import { isNumber, isText } from "../cells/numbers.ts";
import { wordValues } from "../cells/words.ts";
import type { Reading } from "../options.ts";
import type { Row } from "../tables/table.ts";
import { mostly } from "./column-kinds.ts";

/**
 * Gives the rows by which a layout is judged, with numbers in each column of words that have values. Without
 * `values`, yes and no count only in a table that has no other weights, since they are more often a remark.
 */
export function wordsAsNumbers(head: readonly Row[], reading: Reading): readonly Row[] {
  const valueFor = wordValues(reading);
  const isWord = (cell: string) => valueFor(cell) !== undefined && !isNumber(cell);
  const below = head.slice(Number(head.length > 1));
  const isWide = reading.format === "matrix" || below.some(({ cells }) => cells.length > 2);
  const hasNumbers = below.some(({ cells }) => cells.slice(2).some(isNumber));
  if (!reading.values && (!isWide || hasNumbers)) return head;

  const columns = new Set(
    below.flatMap(({ cells }) => cells.flatMap((it, at) => (isWord(it) ? at : []))),
  );
  for (const at of columns) {
    const texts = below
      .map(({ cells }) => cells[at] ?? "")
      .filter((it) => isText(it) || isWord(it));
    if (!mostly(texts, isWord)) columns.delete(at);
  }
  const numberAt = (cell: unknown, at: number) =>
    columns.has(at) && isWord(String(cell)) ? valueFor(String(cell)) : undefined;
  return head.map(({ cells, stored, line }) => ({
    cells: cells.map((cell, at) => String(numberAt(cell, at) ?? cell)),
    stored: stored?.map((cell, at) => numberAt(cell, at) ?? cell),
    line,
  }));
}
