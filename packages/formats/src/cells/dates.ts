import { quote, refuse } from "@groupmatch/core";
import type { Reading } from "../options.ts";

type Order = NonNullable<Reading["dateOrder"]>;

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const CLOCK =
  /(?:^|T|(?<=\/\d{4}):|,?\s+(?:at\s+)?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(?:Z|UTC|GMT)?\s*(?:([+-])(\d\d?):?(\d\d)?)?(?=$|\s+\d{4}$)/i;
const YEAR_FIRST = /^(\d{4})([-/.])\s?(\d\d?)\2\s?(\d\d?)\.?\s?(?:Z|UTC|([+-])(\d\d):?(\d\d))?$/;
const YEAR_LAST = /^(\d\d?)([-/.])\s?(\d\d?)\2\s?(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[\s/-]*([a-z]{3,})\.?[\s,/-]*(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,})\.?[\s/-]*(\d\d?)(?:st|nd|rd|th)?[\s,/-]+(\d{4}|\d\d)$/i;

const dayPart = (cell: string): string => cell.replace(WEEKDAY, "").replace(CLOCK, "").trim();

/** Says whether the cell has the form of a date or a time of day, though there may be no such day. */
export function looksLikeDate(cell: string): boolean {
  const day = dayPart(cell);
  if (day === "") return CLOCK.test(cell);
  const name = DAY_THEN_NAME.exec(day)?.[2] ?? NAME_THEN_DAY.exec(day)?.[1];
  return YEAR_FIRST.test(day) || YEAR_LAST.test(day) || (name !== undefined && monthOf(name) > 0);
}

const monthOf = (name: string): number =>
  1 + MONTHS.findIndex((month) => month.startsWith(name.toLowerCase()));

/** Reads the dates of one column. Show it every cell with `observe` before the first `read`. */
export class DateReader {
  private readonly reading: Reading;
  /** For each order of day and month, this holds the first cell that can only have that order. */
  private readonly proof = new Map<Order, string>();
  private isNoted = false;

  constructor(reading: Reading) {
    this.reading = reading;
  }

  observe(cell: string): void {
    const [, first, , second] = /^\d{4}/.test(cell) ? [] : (YEAR_LAST.exec(dayPart(cell)) ?? []);
    const order =
      Number(first) > 12 ? "day-first" : Number(second) > 12 ? "month-first" : undefined;
    if (order && !this.proof.has(order)) this.proof.set(order, cell);
  }

  /** Gives the milliseconds since 1970. A time without a zone is in UTC, so that no machine's own zone matters. */
  read(cell: string): number {
    const [year, month, day] = this.dayOf(cell);
    const [, hours = "0", minutes = "0", seconds = "0", fraction = "", half, ...zone] =
      CLOCK.exec(cell) ?? [];
    const [sign, zoneHours = 0, zoneMinutes = 0] =
      zone.length > 0 ? zone : (YEAR_FIRST.exec(cell)?.slice(5) ?? []);
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    const date = new Date(0);
    date.setUTCFullYear(year, month - 1, day);
    const clock = (hour * 60 + Number(minutes)) * 60 + Number(seconds);
    const isClock =
      Number(minutes) < 60 &&
      Number(seconds) < 60 &&
      clock <= 86400 &&
      !(half && Number(hours) > 12);
    if (!isClock || date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) refuseTime(cell);
    const offset = (sign === "-" ? -60 : 60) * (60 * Number(zoneHours) + Number(zoneMinutes));
    return date.getTime() + 1e3 * (clock - offset) + Number(fraction.padEnd(3, "0").slice(0, 3));
  }

  private dayOf(cell: string): [year: number, month: number, day: number] {
    const text = dayPart(cell);
    if (text === "") return [1970, 1, 1];
    const iso = YEAR_FIRST.exec(text);
    if (iso) return [Number(iso[1]), Number(iso[3]), Number(iso[4])];
    const named = DAY_THEN_NAME.exec(text);
    if (named) return [yearOf(named[3]), monthOf(named[2]), Number(named[1])];
    const leading = NAME_THEN_DAY.exec(text);
    if (leading) return [yearOf(leading[3]), monthOf(leading[1]), Number(leading[2])];
    const [, first, , second, year] = YEAR_LAST.exec(text) ?? refuseTime(cell);
    const [a, b] = [Number(first), Number(second)];
    return a === b || this.orderFor(cell) === "day-first"
      ? [yearOf(year), b, a]
      : [yearOf(year), a, b];
  }

  private orderFor(cell: string): Order {
    const { dateOrder, notes, file } = this.reading;
    if (dateOrder) return dateOrder;
    const proofs = [...this.proof];
    if (proofs.length === 0) {
      const message = `${quote(cell)} is ambiguous: the day or the month can come first`;
      refuse(
        "ambiguous-date",
        message,
        'say which: options.dateOrder = "day-first" or options.dateOrder = "month-first"',
      );
    }
    if (proofs.length > 1) {
      const both = proofs.map(([order, proof]) => `${quote(proof)} is ${order}`).join(", but ");
      refuse("bad-time", both, "write the day and the month in one order in the whole column");
    }
    const [[order, proof]] = proofs;
    if (!this.isNoted) notes.push(`read the dates of ${file} ${order}, as ${quote(proof)} shows`);
    this.isNoted = true;
    return order;
  }
}

/** Two digits mean a year from 1969 to 2068, as in POSIX. */
const yearOf = (digits: string): number =>
  Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 69 ? 2000 : 1900);

export const refuseTime = (cell: string): never =>
  refuse(
    "bad-time",
    `${quote(cell)} is not a time`,
    "write a number, or a date as in 2026-03-01 14:05:00",
  );
