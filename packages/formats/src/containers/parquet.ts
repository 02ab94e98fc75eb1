import { InputError } from "@groupmatch/core";
import { LIMITS, pastLimit, sum } from "@groupmatch/core/internal";
import {
  type Compressors,
  parquetMetadata,
  parquetRead,
  parquetSchema,
  type SchemaElement,
} from "hyparquet";
import { compressors } from "hyparquet-compressors";
import type { Reading } from "../options.ts";
import { recordTable, refuseCells, type ValueTable } from "../tables/value-table.ts";
import { damaged, tooLarge } from "./unpack.ts";

const UNITS_A_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };
const UTF8 = new TextDecoder("utf-8", { fatal: true });

export async function parseParquet(bytes: Uint8Array, reading: Reading): Promise<ValueTable> {
  const { file } = reading;
  try {
    const buffer = new Uint8Array(bytes).buffer;
    const metadata = parquetMetadata(buffer);
    const columns = parquetSchema(metadata).children.map(({ element }) => element);
    const headings = columns.map(({ name }) => name);
    const count = sum(metadata.row_groups.map((group) => Number(group.num_rows)));
    if (count > LIMITS.edges + LIMITS.vertices) {
      throw new InputError({ ...pastLimit("edges"), place: { file } });
    }
    refuseCells(count * headings.length, file);
    const chunks = metadata.row_groups.flatMap((group) => group.columns);
    if (
      sum(chunks.map((chunk) => Number(chunk.meta_data?.total_uncompressed_size))) > LIMITS.bytes
    ) {
      throw tooLarge(file);
    }
    const converters = columns.map(takeOverConversion);
    let rows: unknown[][] = [];
    const onComplete = (all: unknown[][]) => {
      rows = all;
    };
    await parquetRead({
      file: buffer,
      metadata,
      compressors: limited(file),
      utf8: false,
      onComplete,
    });
    for (const [column, convert] of converters.entries()) {
      if (!convert) continue;
      for (const row of rows) {
        const value = row[column];
        if (value !== null && value !== undefined) row[column] = convert(value);
      }
    }
    // pandas stores an index without a name under this one.
    const shown = headings.map((heading) => heading.replace(/^__index_level_\d+__$/, ""));
    return recordTable(shown, rows, reading);
  } catch (error) {
    throw damaged(error, file);
  }
}

/**
 * How to convert a column that hyparquet would round, garble or refuse. The column's annotation is
 * removed where hyparquet would act on it, so that its values come as they are stored.
 */
function takeOverConversion(column: SchemaElement): ((stored: unknown) => unknown) | undefined {
  // A list is only ever shown as text.
  if (column.repetition_type === "REPEATED") return undefined;
  const { type, converted_type: legacy, logical_type: logical } = column;
  if (legacy === "DECIMAL" || legacy === "INTERVAL" || legacy === "BSON") {
    column.converted_type = undefined;
  }
  if (logical?.type === "DECIMAL" || legacy === "DECIMAL") {
    const scale = logical?.type === "DECIMAL" ? logical.scale : (column.scale ?? 0);
    return (stored) => decimalOf(stored as Uint8Array | bigint | number, scale);
  }
  if (logical?.type === "TIME" || legacy === "TIME_MILLIS" || legacy === "TIME_MICROS") {
    const unit = logical?.type === "TIME" ? logical.unit : type === "INT32" ? "MILLIS" : "MICROS";
    return (stored) => new Date(Number(stored) / UNITS_A_MILLISECOND[unit]);
  }
  if (type === "FLOAT") return (stored) => (typeof stored === "number" ? asTyped(stored) : stored);
  if (type === "BYTE_ARRAY" || type === "FIXED_LEN_BYTE_ARRAY") {
    return (stored) => (stored instanceof Uint8Array ? textOf(stored) : stored);
  }
  return undefined;
}

/** A whole number keeps every digit, since databases store ids as decimals. */
function decimalOf(stored: Uint8Array | bigint | number, scale: number): bigint | number {
  const digits =
    stored instanceof Uint8Array
      ? BigInt.asIntN(8 * stored.length, BigInt(`0x0${hexOf(stored)}`))
      : BigInt(stored);
  const value = Number(`${digits}e${-scale}`);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  const one = 10n ** BigInt(scale);
  return digits % one === 0n ? digits / one : value;
}

/** The shortest number that is stored as this 32-bit float: 0.1, and not 0.10000000149011612. */
function asTyped(float: number): number {
  if (Number.isInteger(float)) return float;
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return short;
  }
  return float;
}

/** Bytes that are not text must still differ as names. */
function textOf(bytes: Uint8Array): string {
  try {
    const text = UTF8.decode(bytes);
    if (!/\p{Cc}/u.test(text)) return text;
  } catch {
    // They are not UTF-8.
  }
  return `0x${hexOf(bytes)}`;
}

const hexOf = (bytes: Uint8Array): string =>
  bytes.reduce((hex, byte) => hex + byte.toString(16).padStart(2, "0"), "");

/** The footer's sizes may be false, so each page is counted too, before it is unpacked. */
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
