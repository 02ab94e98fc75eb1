import type { SchemaElement } from "hyparquet";
import { asTyped } from "../cells/floats.ts";

export type Conversion = (stored: unknown) => unknown;

const DIGITS_BELOW_MILLISECONDS = { MILLIS: 0, MICROS: 3, NANOS: 6 };
type TimeUnit = keyof typeof DIGITS_BELOW_MILLISECONDS;
const UTF8 = new TextDecoder("utf-8", { fatal: true });

/**
 * Gives the conversion for a column that hyparquet would round, garble or refuse. The column's annotation is removed
 * where hyparquet would act on it, so that its values come as they are stored.
 */
export function takeOverConversion(column: SchemaElement): Conversion | undefined {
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
    return (stored) => timeOf(BigInt(stored as number | bigint), unit);
  }
  const stamp =
    logical?.type === "TIMESTAMP" ? logical.unit : /^TIMESTAMP_(.*)/.exec(legacy ?? "")?.[1];
  if (stamp !== undefined || type === "INT96") {
    column.converted_type = undefined;
    column.logical_type = undefined;
    return (stored) => timeOf(stored as bigint, (stamp ?? "NANOS") as TimeUnit);
  }
  if (type === "FLOAT") return (stored) => (typeof stored === "number" ? asTyped(stored) : stored);
  if (type === "BYTE_ARRAY" || type === "FIXED_LEN_BYTE_ARRAY") {
    return (stored) => (stored instanceof Uint8Array ? textOf(stored) : stored);
  }
  return undefined;
}

/** Reads a duration as a time since 1970, as a time of day is read. It is stored in steps of `unit` nanoseconds. */
export const durationAsTime =
  (unit: bigint): Conversion =>
  (stored) =>
    timeOf(BigInt(stored as bigint) * unit, "NANOS");

/** Writes a time with all its digits. A `Date` ends at milliseconds, so two times that name vertices could merge. */
function timeOf(since1970: bigint, unit: TimeUnit): string {
  const digits = DIGITS_BELOW_MILLISECONDS[unit];
  const millisecond = 10n ** BigInt(digits);
  const rest = ((since1970 % millisecond) + millisecond) % millisecond;
  const time = new Date(Number((since1970 - rest) / millisecond)).toJSON() ?? "";
  return rest === 0n ? time : time.replace("Z", `${String(rest).padStart(digits, "0")}Z`);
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

/** Gives the bytes as text, or in hexadecimal if they are not text, so that they still differ as names. */
function textOf(bytes: Uint8Array): string {
  try {
    const text = UTF8.decode(bytes);
    if (!/\p{Cc}/u.test(text)) return text;
  } catch {
    // The bytes are not UTF-8.
  }
  return `0x${hexOf(bytes)}`;
}

const hexOf = (bytes: Uint8Array): string =>
  bytes.reduce((hex, byte) => hex + byte.toString(16).padStart(2, "0"), "");
