import { InputError, type Place } from "@groupmatch/core";
import type { Reading } from "../options.ts";
import { HEAD_ROWS, isBlank, type Row, type RowVisitor, Table } from "./table.ts";

const MOST_CELLS = 50_000_000;

type Values = readonly (readonly unknown[])[];

/** A table whose cells came with types. Each is written as text that reads back as its value. */
export class ValueTable extends Table {
  readonly head: Row[] = [];
  override readonly hasHeadings: boolean;
  readonly placeOf: Table["placeOf"];
  private readonly rows: Values;
  private readonly mark: string;

  constructor(rows: Values, { decimal }: Reading, placeOf: Table["placeOf"], hasHeadings = false) {
    super();
    this.rows = rows;
    this.mark = decimal === "comma" ? "," : ".";
    this.placeOf = placeOf;
    this.hasHeadings = hasHeadings;
    for (let line = 1; line <= rows.length && this.head.length < HEAD_ROWS; line++) {
      const cells = this.cellsAt(line);
      if (!isBlank(cells)) this.head.push({ cells, line });
    }
  }

  forEachRow(fromLine: number, visit: RowVisitor): void {
    for (let line = fromLine; line <= this.rows.length; line++) visit(this.cellsAt(line), line);
  }

  private cellsAt(line: number): string[] {
    return this.rows[line - 1].map((value) => {
      if (typeof value === "string") return value.trim();
      if (typeof value === "number") return String(value).replace(".", this.mark);
      if (value instanceof Date) return value.toJSON() ?? "";
      if (typeof value === "object" && value !== null) return JSON.stringify(value, withBigInts);
      return String(value ?? "");
    });
  }
}

const withBigInts = (_: string, value: unknown) =>
  typeof value === "bigint" ? String(value) : value;

/** A few cells far apart, or a few bytes of Parquet, can stand for a vast table. */
export function refuseCells(count: number, file: string): void {
  if (count <= MOST_CELLS) return;
  const message = "this goes past the limit of 50 million cells a table";
  throw new InputError({ code: "limit", message, remedy: "drop unused columns", place: { file } });
}

/** `nameOf` says where the row with an index is. */
export function recordTable(
  headings: readonly unknown[],
  rows: Values,
  reading: Reading,
  nameOf = (index: number) => `record ${index + 1}`,
): ValueTable {
  const { file } = reading;
  const placeOf = (line: number): Place => ({
    file: line < 2 ? file : `${file}, ${nameOf(line - 2)}`,
  });
  return new ValueTable([headings, ...rows], reading, placeOf, true);
}

export function tableOfRecords(
  records: readonly Readonly<Record<string, unknown>>[],
  reading: Reading,
  nameOf?: (index: number) => string,
): ValueTable {
  const keys = new Set<string>();
  for (const record of records) for (const key in record) keys.add(key);
  refuseCells(records.length * keys.size, reading.file);
  const headings = [...keys];
  const rows = records.map((record) =>
    headings.map((key) => (Object.hasOwn(record, key) ? record[key] : undefined)),
  );
  return recordTable(headings, rows, reading, nameOf);
}
