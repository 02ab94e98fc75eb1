import { didYouMean, type Place, quote, refuse } from "@groupmatch/core";
import { chosenColumns, fold, isColumnNumber, listed } from "../layout/headings.ts";
import type { Reading } from "../options.ts";
import { isBlank, type Row, type RowVisitor, Table, usualWidth } from "./table.ts";

/** Gives the table without the columns of `ignoreColumn`, so that they play no part in its layout. */
export function withoutIgnoredColumns(table: Table, reading: Reading): Table {
  const { ignoreColumn: given = [], account } = reading;
  if (given.length === 0) return table;
  const width = usualWidth(
    table.head.slice(table.head.length > 2 ? 1 : 0).map(({ cells }) => cells),
  );
  if (chosenColumns(reading).some((chosen) => isColumnNumber(chosen, width))) {
    const message =
      "beside options.ignoreColumn, the number of another column can count in two ways";
    refuse("bad-option", message, "choose the other columns by their headings");
  }
  const ignored = given.flatMap((name) => columnsCalled(name, table.head, width));
  for (const name of new Set(given))
    account.columnsLeftOut.push({ name, reason: "an option ignores it" });
  return new NarrowedTable(table, new Set(ignored), width);
}

function columnsCalled(name: string, head: readonly Row[], width: number): number[] {
  if (isColumnNumber(name, width)) return [Number(name) - 1];
  const full = head.filter(({ cells }) => cells.length >= width - 1 && !isBlank(cells.slice(1)));
  const isName = (cell: string) => fold(cell.replace(/^[#%] /, "")) === fold(name);
  const header = full.slice(0, 3).find(({ cells }) => cells.some(isName))?.cells;
  if (header) {
    const lacking = Math.max(0, width - header.length);
    return header.flatMap((cell, at) => (isName(cell) ? at + lacking : []));
  }
  const headings = full[0]?.cells ?? [];
  const remedy = didYouMean(name, headings) ?? `choose from ${listed(headings)}`;
  return refuse("no-column", `there is no column ${quote(name)} to ignore`, remedy);
}

class NarrowedTable extends Table {
  readonly head: Row[];
  private readonly whole: Table;
  private readonly ignored: ReadonlySet<number>;
  private readonly width: number;
  /** This gives each column's index in the whole table. */
  private readonly kept: readonly number[];

  constructor(whole: Table, ignored: ReadonlySet<number>, width: number) {
    super();
    const { delimiter, hasHeadings, isBareArray, mayHaveDecimalCommas, indexColumns } = whole;
    Object.assign(this, { delimiter, hasHeadings, isBareArray, mayHaveDecimalCommas });
    this.whole = whole;
    this.ignored = ignored;
    this.width = width;
    this.kept = [...Array(width).keys()].filter((column) => !ignored.has(column));
    this.indexColumns = this.kept.flatMap((column, at) =>
      indexColumns.includes(column) ? at : [],
    );
    this.head = whole.head
      .map(({ cells, stored, line }) => ({
        cells: this.narrowed(cells),
        stored: stored && this.narrowed(stored),
        line,
      }))
      .filter(({ cells }) => !isBlank(cells));
  }

  override load(columns?: readonly number[]): Promise<void> {
    return this.whole.load(columns?.map((column) => this.kept[column]) ?? this.kept);
  }

  forEachRow(fromLine: number, visit: RowVisitor): void {
    const { whole, width } = this;
    const firstLine = whole.head.find(({ cells }) => !isRemark(cells, width))?.line;
    whole.forEachRow(fromLine, (cells, line) => {
      // Without its ignored cells, a short row could pass for a whole one.
      const isShort = cells.length < width && line !== firstLine && !isRemark(cells, width);
      if (isShort) whole.failRagged(line, cells.length, width);
      visit(this.narrowed(cells), line);
    });
  }

  placeOf(line: number, column?: number): Place {
    return this.whole.placeOf(line, column === undefined ? undefined : this.kept[column]);
  }

  /** A row that is one cell short is a header that lacks its first heading. */
  private narrowed<Cell>(cells: readonly Cell[]): readonly Cell[] {
    const lacking = Math.max(0, this.width - cells.length);
    if (lacking > 1 || isRemark(cells, this.width)) return cells;
    return cells.filter((_, at) => !this.ignored.has(at + lacking));
  }
}

/** A title or a comment has no columns, and so stays whole. */
const isRemark = (cells: readonly unknown[], width: number): boolean =>
  cells.length < width && (cells.length <= 1 || /^[#%]/.test(String(cells[0])));
