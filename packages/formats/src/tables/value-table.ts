import { InputError, type Place } from "@groupmatch/core";
import { toCell } from "../cells/cell.ts";
import type { Reading } from "../options.ts";
import { HEAD_ROWS, isBlank, type Row, type RowVisitor, Table, typedRow } from "./table.ts";

const MOST_CELLS = 50_000_000;

type Values = readonly (readonly unknown[])[];

/** A table whose cells came with types. */
export class ValueTable extends Table {
  readonly head: Row[] = [];
  override readonly hasHeadings: boolean;
  readonly placeOf: Table["placeOf"];
  private readonly rows: Values;

  constructor(rows: Values, placeOf: Table["placeOf"], hasHeadings = false) {
    super();
    this.rows = rows;
    this.placeOf = placeOf;
    this.hasHeadings = hasHeadings;
    for (let line = 1; line <= rows.length && this.head.length < HEAD_ROWS; line++) {
      const cells = rows[line - 1].map(toCell);
      if (!isBlank(cells)) this.head.push(typedRow(cells, line));
    }
  }

  forEachRow(fromLine: number, visit: RowVisitor): void {
    const { rows } = this;
    for (let line = fromLine; line <= rows.length; line++) visit(rows[line - 1].map(toCell), line);
  }
}

/** A few cells far apart, or a few bytes of Parquet, can stand for a vast table. */
export function refuseCells(count: number, file: string): void {
  if (count <= MOST_CELLS) return;
  const message = "this goes past the limit of 50 million cells a table";
  throw new InputError({ code: "limit", message, remedy: "drop unused columns", place: { file } });
}

/** Line 1 stands for the headings. `nameOf` says where the record with an index is. */
export const placeOfRecord =
  (file: string, nameOf = (index: number) => `record ${index + 1}`) =>
  (line: number): Place => ({ file: line < 2 ? file : `${file}, ${nameOf(line - 2)}` });

export const recordTable = (
  headings: readonly unknown[],
  rows: Values,
  { file }: Reading,
  nameOf?: (index: number) => string,
): ValueTable => new ValueTable([headings, ...rows], placeOfRecord(file, nameOf), true);

/** JavaScript lists an object's numeric keys first, wherever the file has them. Labels come before weights. */
export const namesFirst = (keys: readonly string[]): string[] =>
  keys.toSorted((a, b) => Number(/^\d+$/.test(a)) - Number(/^\d+$/.test(b)));

export function tableOfRecords(
  records: readonly Readonly<Record<string, unknown>>[],
  reading: Reading,
  nameOf?: (index: number) => string,
): ValueTable {
  const keys = new Set<string>();
  for (const record of records) for (const key in record) keys.add(key);
  refuseCells(records.length * keys.size, reading.file);
  const headings = namesFirst([...keys]);
  const rows = records.map((record) =>
    headings.map((key) => (Object.hasOwn(record, key) ? record[key] : undefined)),
  );
  return recordTable(headings, rows, reading, nameOf);
}
