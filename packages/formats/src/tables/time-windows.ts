import { quote, refuse } from "@groupmatch/core";
import type { NumberReader } from "./numbers.ts";

const MILLISECONDS: Record<string, number> = { s: 1e3, m: 6e4, min: 6e4, h: 36e5, d: 864e5 };
const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))? ?(Z|UTC|[+-]\d\d:?\d\d)?$/;

/** Returns a function that names the window that a time falls in. Windows start at 0, or at 1970. */
export function timeWindows(
  window: string | number,
  numbers: NumberReader,
): (cell: string) => string {
  const [, amount, unit] = /^(.*?)\s*(s|m|min|h|d)?$/.exec(String(window).trim()) ?? [];
  const length = Number(amount);
  if (!(length > 0 && Number.isFinite(length))) {
    const remedy = "use a number above 0 or, for dates, a length such as 90s, 15m, 2h or 1d";
    refuse("bad-option", `${quote(String(window))} is no length for a window`, remedy);
  }
  const span = unit ? length * MILLISECONDS[unit] : length;
  // To 15 digits, so that 0.3 lies in the window that starts at 0.3.
  const tidy = (value: number) => Number(value.toPrecision(15));
  const indexOf = (time: number, size: number) => Math.floor(tidy(time / size));

  return (cell) => {
    const date = ISO_TIME.exec(cell);
    if (date) {
      if (!unit) {
        refuse(
          "bad-time",
          `${quote(cell)} is a date, but the window has no unit`,
          `write --window ${length}m, or use s, h or d`,
        );
      }
      return new Date(indexOf(millisecondsOf(date), span) * span).toISOString().replace(".000", "");
    }
    if (cell === "" || /\d[:/-]\d|\d\.\d+\.\d{4}/.test(cell)) failTime(cell);
    const time = numbers.read(cell);
    if (!Number.isFinite(time)) failTime(cell);
    // Beside a window with a unit, a bare number counts seconds.
    const size = unit ? span / 1e3 : span;
    const index = indexOf(time, size);
    return `${tidy(index * size)}..${tidy((index + 1) * size)}`;
  };
}

/** A time without a zone counts as UTC, so that no machine's own zone changes the groups. */
function millisecondsOf([cell, day, clock = "00:00", zone = "Z"]: RegExpExecArray): number {
  const time = Date.parse(
    `${day}T${clock}${zone.replace("UTC", "Z").replace(/(\d\d)(\d\d)/, "$1:$2")}`,
  );
  if (Number.isNaN(time) || !new Date(`${day}T00:00Z`).toISOString().startsWith(day)) {
    failTime(cell);
  }
  return time;
}

const failTime = (cell: string): never =>
  refuse(
    "bad-time",
    `${quote(cell)} is not a time`,
    "write a number, or a date as in 2026-03-01 14:05:00",
  );
