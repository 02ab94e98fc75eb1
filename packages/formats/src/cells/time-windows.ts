import { quote, refuse } from "@groupmatch/core";
import type { Reading } from "../options.ts";
import { type Cell, textOf } from "./cell.ts";
import { DateReader, looksLikeDate, refuseTime } from "./dates.ts";
import { looksLikeNumber, type NumberReader } from "./numbers.ts";

type TimeUnit = NonNullable<Reading["timeUnit"]>;

export const WINDOW_SECONDS: Record<string, number> = { s: 1, m: 60, min: 60, h: 3600, d: 86400 };
const SECONDS: Record<TimeUnit, number> = {
  days: 86400,
  hours: 3600,
  minutes: 60,
  seconds: 1,
  milliseconds: 1e-3,
  microseconds: 1e-6,
  nanoseconds: 1e-9,
};

const PACKED_DATE =
  /^((?:19|20)\d\d)(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?:T?([01]\d|2[0-3])([0-5]\d)([0-5]\d)?Z?)?$/;

/** Rounds to 15 digits, so that 0.3 lies in the window that starts at 0.3. */
const tidy = (value: number) => Number(value.toPrecision(15));
const indexOf = (time: number, size: number) => Math.floor(tidy(time / size));

/** Names the window that a time falls in. Windows start at 0, or at 1970. */
export class TimeWindows {
  /** This gives the number of each window so far, by its name. */
  private readonly indices = new Map<string, number>();
  private readonly reading: Reading;
  private readonly numbers: NumberReader;
  private readonly dates: DateReader;
  /** A window's length is in seconds if it was given with a unit, and else in the column's own unit. */
  private readonly length: number;
  private readonly hasUnit: boolean;
  private unit: TimeUnit | undefined;
  /** This says whether every cell so far is a date without marks, such as 20260314. */
  private arePackedDates: boolean;
  /** The latest cell's window is kept, since a log's rows repeat their time and a date is slow to read. */
  private latest: { cell: Cell; window: string } | undefined;

  constructor(window: string | number, numbers: NumberReader, reading: Reading) {
    const [, amount, unit] = /^(.*?)\s*(s|m|min|h|d)?$/.exec(String(window).trim()) ?? [];
    this.length = Number(amount) * (unit ? WINDOW_SECONDS[unit] : 1);
    if (!(this.length > 0 && Number.isFinite(this.length))) {
      const remedy = "use a number above 0 or, for dates, a length such as 90s, 15m, 2h or 1d";
      refuse("bad-option", `${quote(String(window))} is no length for a window`, remedy);
    }
    this.hasUnit = unit !== undefined;
    this.reading = reading;
    this.numbers = numbers;
    this.dates = new DateReader(reading);
    this.unit = reading.timeUnit;
    this.arePackedDates = this.hasUnit && this.unit === undefined;
  }

  /** Takes every cell of the column before the first is read. */
  observe(stored: Cell): void {
    const cell = String(stored);
    this.dates.observe(cell);
    this.arePackedDates &&= cell === "" || PACKED_DATE.test(cell);
  }

  windowOf(cell: Cell): string {
    if (this.latest?.cell !== cell) {
      const time = this.arePackedDates ? this.unpacked(textOf(cell)) : textOf(cell);
      this.latest = { cell, window: looksLikeDate(time) ? this.ofDate(time) : this.ofNumber(cell) };
    }
    return this.latest.window;
  }

  /** Gives the time at which each of these windows ends, counted from the start of the earliest. */
  endsOf(windows: readonly string[]): number[] {
    const indices = windows.map((name) => this.indices.get(name) as number);
    const first = indices.reduce((a, b) => Math.min(a, b), Infinity);
    return indices.map((index) => tidy((index - first + 1) * this.length));
  }

  private unpacked(cell: string): string {
    const { notes, file } = this.reading;
    const [, year, month, day, hours = "00", minutes = "00", seconds = "00"] =
      PACKED_DATE.exec(cell) ?? refuseTime(cell);
    if (!this.latest)
      notes.push(
        `took ${quote(cell)} and its like in ${file} as dates; options.timeUnit reads them as numbers`,
      );
    return `${year}-${month}-${day} ${hours}:${minutes}:${seconds}`;
  }

  private ofDate(cell: string): string {
    if (!this.hasUnit) {
      const message = `${quote(cell)} is a date, but the window has no unit`;
      refuse("bad-time", message, `write options.window = "${this.length}m", or use s, h or d`);
    }
    const span = tidy(this.length * 1e3);
    const index = indexOf(this.dates.read(cell), span);
    return this.named(index, new Date(index * span).toISOString().replace(".000", ""));
  }

  private ofNumber(cell: Cell): string {
    const written = looksLikeNumber(textOf(cell)) ? this.numbers.read(cell) : NaN;
    if (!Number.isFinite(written)) refuseTime(textOf(cell));
    const index = indexOf(this.hasUnit ? this.secondsOf(written) : written, this.length);
    return this.named(index, `${tidy(index * this.length)}..${tidy((index + 1) * this.length)}`);
  }

  private named(index: number, name: string): string {
    this.indices.set(name, index);
    return name;
  }

  private secondsOf(time: number): number {
    if (!this.unit) {
      // As seconds since 1970, 1e11 is three thousand years away.
      const finer = (["nanoseconds", "microseconds", "milliseconds"] as const).find(
        (unit) => time * SECONDS[unit] >= 1e8,
      );
      this.unit = finer ?? "seconds";
      const hint =
        time > 2e4 && time < 8e4
          ? 'for a spreadsheet\'s day numbers, give options.timeUnit = "days"'
          : "options.timeUnit names another unit";
      this.reading.notes.push(`took the times of ${this.reading.file} as ${this.unit}; ${hint}`);
    }
    const seconds = time * SECONDS[this.unit];
    // A spreadsheet's 08:15 is a fraction of a day, which is rounded and may lie just before it.
    return SECONDS[this.unit] > 1 ? Math.round(seconds * 10) / 10 : seconds;
  }
}
