import { InputError, quote } from "@groupmatch/core";
import { sum } from "@groupmatch/core/internal";
import {
  type ColumnMetaData,
  type Compressors,
  type FileMetaData,
  parquetMetadata,
  parquetRead,
  parquetSchema,
} from "hyparquet";
import { deserializeTCompactProtocol } from "hyparquet/src/thrift.js";
import { compressors } from "hyparquet-compressors";
import { type Cell, toCell } from "../cells/cell.ts";
import { isNumber } from "../cells/numbers.ts";
import { fold } from "../layout/headings.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import type { Reading } from "../options.ts";
import { HEAD_ROWS, isBlank, type Row, type RowVisitor, Table, typedRow } from "../tables/table.ts";
import { placeOfRecord, refuseCells } from "../tables/value-table.ts";
import { durationUnitOf, pandasList } from "./parquet-notes.ts";
import { type Conversion, durationAsTime, takeOverConversion } from "./parquet-values.ts";
import { checksumOf, damaged, tooLarge } from "./unpack.ts";

/** These are a column's values, page by page. */
type Pages = ArrayLike<unknown>[];

export async function parseParquet(bytes: Uint8Array, reading: Reading): Promise<Table> {
  const { file } = reading;
  try {
    const table = new ParquetTable(new Uint8Array(bytes).buffer, reading);
    await table.readDurationsAsTimes(reading);
    await table.readHead();
    return table;
  } catch (error) {
    throw damaged(error, file);
  }
}

/** This table unpacks the first rows of every column, and the rest only of the columns that are in use. */
class ParquetTable extends Table {
  readonly head: Row[] = [];
  override readonly hasHeadings = true;
  override mayHaveDecimalCommas = false;
  readonly placeOf: Table["placeOf"];
  private readonly buffer: ArrayBuffer;
  private readonly file: string;
  private readonly metadata: FileMetaData;
  private readonly names: string[];
  private readonly conversions: (Conversion | undefined)[];
  private readonly height: number;
  private readonly loaded = new Map<number, Pages>();

  constructor(buffer: ArrayBuffer, { file }: Reading) {
    super();
    this.buffer = buffer;
    this.file = file;
    this.placeOf = placeOfRecord(file);
    this.metadata = parquetMetadata(buffer);
    const columns = parquetSchema(this.metadata).children.map(({ element }) => element);
    this.names = columns.map(({ name }) => name);
    const index = pandasList(this.metadata, "index_columns");
    this.indexColumns = this.names.flatMap((name, at) => (index.includes(name) ? at : []));
    this.conversions = columns.map(takeOverConversion);
    this.height = sum(this.metadata.row_groups.map((group) => Number(group.num_rows)));
    if (this.height > LIMITS.edges + LIMITS.vertices) {
      throw new InputError({ ...pastLimit("edges"), place: { file } });
    }
    for (const chunk of this.chunksOf(this.names)) checkPages(buffer, chunk);
  }

  /** A duration is read as a plain number, unless its column gives the times for the windows. */
  async readDurationsAsTimes({ window, timeColumn = "time", timeUnit }: Reading): Promise<void> {
    for (const [at, name] of window === undefined || timeUnit ? [] : this.names.entries()) {
      const isTime = [fold(name), String(at + 1)].includes(fold(timeColumn));
      const unit = isTime && (await durationUnitOf(this.metadata, name));
      if (unit) this.conversions[at] = durationAsTime(unit);
    }
  }

  async readHead(): Promise<void> {
    const height = Math.min(this.height, HEAD_ROWS - 1);
    refuseCells(height * this.names.length, this.file);
    const columns: Cell[][] = [];
    for (const column of this.names.keys()) {
      const next = this.cellsOf(column, await this.readColumn(column, height, limited(this.file)));
      columns.push(Array.from({ length: height }, next));
    }
    // pandas stores an index without a name as `__index_level_0__`, which is no heading.
    const headings = this.names.map((name) => name.replace(/^__index_level_\d+__$/, "").trim());
    const rows = Array.from({ length: height }, (_, row) => columns.map((cells) => cells[row]));
    for (const [row, cells] of [headings, ...rows].entries()) {
      if (!isBlank(cells)) this.head.push(typedRow(cells, row + 1));
    }
    const isWrittenNumber = (cell: Cell) => typeof cell === "string" && isNumber(cell);
    this.mayHaveDecimalCommas = rows.some((cells) => cells.some(isWrittenNumber));
  }

  override async load(columns: readonly number[] = [...this.names.keys()]): Promise<void> {
    const { file } = this;
    const chunks = this.chunksOf(columns.map((column) => this.names[column]));
    refuseCells(sum(chunks.map((chunk) => Number(chunk.num_values))), file);
    if (sum(chunks.map((chunk) => Number(chunk.total_uncompressed_size))) > LIMITS.bytes)
      throw tooLarge(file);
    const unpackers = limited(file);
    try {
      for (const column of columns) {
        this.loaded.set(column, await this.readColumn(column, this.height, unpackers));
      }
    } catch (error) {
      throw damaged(error, file);
    }
  }

  forEachRow(fromLine: number, visit: RowVisitor): void {
    const columns = [...this.loaded].map(([at, pages]) => ({ at, next: this.cellsOf(at, pages) }));
    const blank: Cell[] = this.names.map(() => "");
    for (let line = 2; line <= this.height + 1; line++) {
      const cells = blank.slice();
      for (const { at, next } of columns) cells[at] = next();
      if (line >= fromLine) visit(cells, line);
    }
  }

  private chunksOf(names: readonly string[]): ColumnMetaData[] {
    const wanted = new Set(names);
    return this.metadata.row_groups
      .flatMap((group) => group.columns.flatMap((chunk) => chunk.meta_data ?? []))
      .filter((chunk) => wanted.has(chunk.path_in_schema[0]));
  }

  private async readColumn(column: number, rowEnd: number, unpackers: Compressors): Promise<Pages> {
    const name = this.names[column];
    if (this.names.indexOf(name) !== column)
      throw new Error(`two columns are called ${quote(name)}`);
    const found: { rowStart: number; columnData: ArrayLike<unknown> }[] = [];
    await parquetRead({
      file: this.buffer,
      metadata: this.metadata,
      columns: [name],
      rowEnd,
      compressors: unpackers,
      utf8: false,
      parsers: { timestampFromNanoseconds: (nanoseconds) => nanoseconds },
      onChunk: (page) => found.push(page),
    });
    const pages = found.sort((a, b) => a.rowStart - b.rowStart).map(({ columnData }) => columnData);
    if (sum(pages.map(({ length }) => length)) < rowEnd)
      throw new Error(`the column ${quote(name)} lacks rows`);
    return pages;
  }

  /** Gives a function that returns the column's next cell on each call. */
  private cellsOf(column: number, pages: Pages): () => Cell {
    const convert = this.conversions[column];
    let [page, at] = [0, 0];
    return () => {
      while (at === pages[page].length) [page, at] = [page + 1, 0];
      const value = pages[page][at++];
      return toCell(convert && value !== null && value !== undefined ? convert(value) : value);
    };
  }
}

/** Checks each page that has a checksum, since hyparquet does not. */
function checkPages(buffer: ArrayBuffer, chunk: ColumnMetaData): void {
  const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
  const view = new DataView(buffer, start, Number(chunk.total_compressed_size));
  for (const reader = { view, offset: 0 }; reader.offset < view.byteLength - 1; ) {
    const { field_3: size, field_4: checksum } = deserializeTCompactProtocol(reader);
    const page = new Uint8Array(buffer, start + reader.offset, size);
    if (checksum !== undefined && checksumOf(page) !== (checksum | 0)) {
      throw new Error(
        `a page of the column ${quote(chunk.path_in_schema[0])} does not match its checksum`,
      );
    }
    reader.offset += page.length;
  }
}

/** Gives decompressors that count each page against the size limit first, since the footer's sizes may be false. */
function limited(file: string): Compressors {
  let size = 0;
  return Object.fromEntries(
    Object.entries(compressors).map(([codec, unpack]) => [
      codec,
      (page: Uint8Array, length: number) => {
        size += length;
        if (size > LIMITS.bytes) throw tooLarge(file);
        // A column of nulls has an empty page, at which the reader of LZ4 throws.
        return length === 0 ? new Uint8Array() : unpack(page, length);
      },
    ]),
  );
}
