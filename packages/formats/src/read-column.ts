import { didYouMean, placingErrors, quote, refuse } from "@groupmatch/core";
import { AccountKeeper } from "./account.ts";
import type { Cell } from "./cells/cell.ts";
import { isText, NumberReader } from "./cells/numbers.ts";
import { openFile } from "./containers/open-file.ts";
import { parseContent } from "./containers/parse-content.ts";
import { fold, isColumnNumber, isSumHeading, listed } from "./layout/headings.ts";
import { type Outline, outline, whyNotData } from "./layout/outline.ts";
import type { Reading, ReadOptions } from "./options.ts";
import { isBlank, type Row, Table } from "./tables/table.ts";

/** These say how the table of `readColumn` is read. */
export type ColumnOptions = Pick<
  ReadOptions,
  "file" | "encoding" | "sheet" | "delimiter" | "decimal"
>;

/**
 * Reads the numbers of one column of a table, from top to bottom. The column is given by its heading,
 * in any case, or by its number from 1. All columns of a table have the same rows, so a cell that
 * holds no number is refused and never skipped. `notes` says what was skipped or assumed.
 *
 * @throws `InputError` if the file has no such column, or a cell of it is no finite number.
 */
export async function readColumn(
  input: Uint8Array | string,
  heading: string,
  options: ColumnOptions = {},
): Promise<{ numbers: number[]; notes: string[] }> {
  const { file = "input" } = options;
  const opened = await openFile(input, options);
  const reading = { ...options, file, notes: [...opened.notes], account: new AccountKeeper() };
  const inFile = <Result>(work: () => Result) => placingErrors(() => ({ file }), work);
  const table = await parseContent(opened, reading);
  const found = inFile(
    () =>
      (table instanceof Table ? outline(table, reading) : undefined) ??
      refuse("no-column", "this file holds no table", "give a table with a row of headings"),
  );
  const column = inFile(() => findColumn(found, heading));
  await found.table.load(column.index === 0 ? [0] : [0, column.index]);
  for (const { line } of found.above) {
    if (line !== column.header?.line) reading.account.leaveOut("title", () => ({ file, line }));
  }
  const numbers = numbersOf(cellsOf(found, column, reading), found.table, column.index, reading);
  return { numbers, notes: [...reading.account.notes(file), ...reading.notes] };
}

interface FoundColumn {
  readonly index: number;
  readonly header: Row | undefined;
}

function findColumn({ table, top, above }: Outline, heading: string): FoundColumn {
  const headers = [top, ...above.slice(-1).map(withoutCommentMark)];
  for (const header of headers.filter(({ cells }) => cells.length === top.cells.length)) {
    const { cells, line } = header;
    const index = cells.findIndex((cell) => fold(cell) === fold(heading));
    // The first row of a table without headings may happen to hold the column's number.
    const isData = isColumnNumber(heading, cells.length) && !table.hasHeadings;
    if (index === -1 || isData) continue;
    const exact = cells.includes(heading) ? cells.indexOf(heading) : index;
    const twin = cells.lastIndexOf(cells[exact]);
    if (twin === exact) return { index: exact, header };
    const message = `two columns have the heading ${quote(heading)}`;
    table.fail(line, twin, "no-column", message, "rename one, or give the column's number");
  }
  if (isColumnNumber(heading, top.cells.length)) {
    const index = Number(heading) - 1;
    // pandas leaves the heading of its index empty, and numbers the columns that have no name.
    const hasHeader = table.hasHeadings || isText(top.cells[index]) || top.cells[0] === "";
    return { index, header: hasHeader ? top : undefined };
  }
  const remedy =
    didYouMean(heading, top.cells) ??
    `choose from ${listed(top.cells)}, or give the column's number, as in "1"`;
  return refuse("no-column", `there is no column ${quote(heading)}`, remedy);
}

/** NumPy writes its headings in a comment. */
function withoutCommentMark({ cells: [first, ...rest], line }: Row): Row {
  const bare = first.replace(/^[#%]+\s*/, "");
  return { cells: bare === "" && first !== "" ? rest : [bare, ...rest], line };
}

function cellsOf({ table, top }: Outline, { index, header }: FoundColumn, { account }: Reading) {
  const width = top.cells.length;
  const found: { cell: Cell; line: number }[] = [];
  let isLastTotal = false;
  table.forEachRow(top.line, (cells, line) => {
    if (line === header?.line || isBlank(cells)) return;
    const isHeader = header?.cells.every((cell, at) => cell === cells[at]) && !table.hasHeadings;
    const reason = isHeader ? "repeated header" : whyNotData(cells, width, table);
    if (reason) account.leaveOut(reason, () => table.placeOf(line));
    else if (cells.length < width ? table.delimiter : !isBlank(cells.slice(width))) {
      table.failRagged(line, cells.length, width);
    } else {
      found.push({ cell: cells[index] ?? "", line });
      isLastTotal = isSumHeading(String(cells[0]));
    }
  });
  const total = isLastTotal ? found.pop() : undefined;
  if (total) account.leaveOut("totals", () => table.placeOf(total.line));
  return found;
}

function numbersOf(
  cells: readonly { cell: Cell; line: number }[],
  table: Table,
  column: number,
  reading: Reading,
): number[] {
  const reader = new NumberReader(reading, table.delimiter);
  if (table.mayHaveDecimalCommas) for (const { cell } of cells) reader.observe(cell);
  return cells.map(({ cell, line }) =>
    placingErrors(
      () => table.placeOf(line, column),
      () => {
        const number = reader.read(cell);
        if (Number.isFinite(number)) return number;
        const message =
          cell === "" ? "this cell is empty" : `${quote(String(cell))} is no finite number`;
        return refuse("bad-number", message, "give it a number, or remove its row");
      },
    ),
  );
}
