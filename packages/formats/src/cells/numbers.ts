import { quote, refuse } from "@groupmatch/core";
import type { Reading } from "../options.ts";
import { type Cell, textOf } from "./cell.ts";
import { wordValues } from "./words.ts";

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;
const NOT_FINITE = /^[+-]?(inf|infinity|∞)$/i;
/** A mark before three digits can be a decimal mark or part thousands. */
const TWO_WAYS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** These match a number whose thousands are parted, for each decimal mark. */
const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}([, '’\u00a0\u202f]\d{3})+(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([. '’\u00a0\u202f]\d{3})+(,\d*)?$/,
};

const MISSING = /^([-–—.?]|#?n\/?a|<na>|[+-]?nan|null|\(null\)|\\N|none|missing)?$/i;
const CURRENCY = /(?:[A-Z]{1,2}(?=\$))?\p{Sc}|\b(?:USD|EUR|GBP|CHF|JPY|CAD|AUD|CNY|INR)\b/u;

/** Says whether the cell is empty or a word for that. Na and Nan are names, unless they stand where a number must. */
export const isMissing = (cell: string): boolean => MISSING.test(cell) && !/^Nan?$/.test(cell);

/** Takes the currency or percent sign off a cell, and writes an accountant's `(4)` as `-4`. */
function withoutUnit(cell: string): { bare: string; unit: string } {
  const [unit] = CURRENCY.exec(cell) ?? /%$/.exec(cell) ?? [""];
  const bare = cell
    .replace(unit, "")
    .trim()
    .replace(/^\((.*)\)$|^[−-]\s*(.*)/, "-$1$2");
  return { bare, unit };
}

/** Says whether the cell stands for a number, though that may be missing or written wrongly. */
export function looksLikeNumber(cell: string): boolean {
  if (cell === "") return false;
  const { bare } = withoutUnit(cell);
  return (
    /^[+-]?[.,]?\d[\d.,'’\s]*([eE][+-]?\d+)?$/.test(bare) ||
    NOT_FINITE.test(bare) ||
    isMissing(cell)
  );
}

export const isText = (cell: string): boolean => cell !== "" && !looksLikeNumber(cell);

/** Says whether the cell is a number under one decimal mark or the other. */
export function isNumber(cell: string): boolean {
  const { bare } = withoutUnit(cell);
  return (valueWith("point", bare) ?? valueWith("comma", bare)) !== undefined;
}

/** Gives the cell's value with this decimal mark, or undefined if the cell is no such number. */
function valueWith(mark: "point" | "comma", cell: string): number | undefined {
  let text = GROUPED[mark].test(cell)
    ? cell.replace(mark === "point" ? /[^\d.+-]/g : /[^\d,+-]/g, "")
    : cell;
  if (mark === "comma") text = text.includes(".") ? "" : text.replace(",", ".");
  return PLAIN.test(text) ? Number(text) : undefined;
}

/** Reads the numbers of one file. Show it every cell with `observe` before the first `read`. */
export class NumberReader {
  private readonly reading: Reading;
  /** For each decimal mark, this holds the first cell that can only have that mark. */
  private readonly proof: { point?: string; comma?: string } = {};
  /** This says whether the file parts thousands, and is undefined until a cell shows it. */
  private partsThousands: boolean | undefined;
  /** Between semicolons, even `1.234` may be a thousand and more. */
  private readonly doubtsPoints: boolean;
  /** This is the first currency or percent sign that was read. */
  private unit: string | undefined;
  /** This gives the number that a word stands for, if it stands for one. */
  readonly valueOfWord: (cell: string) => number | undefined;

  constructor(reading: Reading, delimiter?: string) {
    this.reading = reading;
    this.valueOfWord = wordValues(reading);
    this.doubtsPoints = delimiter === ";";
  }

  observe(written: Cell): void {
    if (typeof written !== "string") return;
    const { bare: cell, unit } = PLAIN.test(written)
      ? { bare: written, unit: "" }
      : withoutUnit(written);
    const [point, comma] = [valueWith("point", cell), valueWith("comma", cell)];
    if (/^\d{4}/.test(cell)) this.partsThousands ??= false;
    // Dollars and pounds in front are written with a point, and no price has three decimals.
    const isPrice = /^[$£]/.test(unit) && written.startsWith(unit) && /,\d{3}$/.test(cell);
    if ((point === undefined) === (comma === undefined) && !isPrice) return;
    const mark = point === undefined ? "comma" : "point";
    this.proof[mark] ??= cell;
    if (cell.includes(mark === "point" ? "," : ".")) this.partsThousands = true;
  }

  /** Gives the cell's number, or NaN if it is missing. */
  read(stored: Cell): number {
    if (typeof stored === "number") return stored;
    const written = textOf(stored);
    const { proof } = this;
    const given = this.reading.decimal;
    const mark =
      given ?? (proof.comma !== undefined && proof.point === undefined ? "comma" : "point");
    const isOpen = this.doubtsPoints && !given && (proof.point ?? proof.comma) === undefined;
    if (mark === "point" && !isOpen && PLAIN.test(written)) return Number(written);
    if (MISSING.test(written)) return NaN;
    const { bare: cell, unit } = withoutUnit(written);
    if (NOT_FINITE.test(cell)) return cell[0] === "-" ? -Infinity : Infinity;

    const value = valueWith(mark, cell);
    const needsThousands = TWO_WAYS.test(cell) && cell.includes(mark === "point" ? "," : ".");
    const isShown = proof[mark] !== undefined && (mark === "point" || this.doubtsPoints);
    const isDoubtful = needsThousands && !given && !(this.partsThousands ?? isShown);
    if (isDoubtful || (isOpen && TWO_WAYS.test(cell))) {
      const [small, large] = [cell.replace(",", "."), cell.replace(/[.,]/, "")];
      const message = `${quote(cell)} is ambiguous: it can mean ${small} or ${large}`;
      refuse(
        "ambiguous-number",
        message,
        'name the decimal mark: options.decimal = "comma" or options.decimal = "point"',
      );
    }
    if (value === undefined) this.refuseCell(written, cell, mark);
    if (unit !== "") this.noteUnit(unit, written);
    return unit === "%" ? value / 100 : value;
  }

  /** A weight may also be a word that has a value, and the keys of `values` may be numbers too. */
  readWeight(stored: Cell): number {
    // Digits and signs come before the letters, so most cells are spared the look-up.
    const mayHaveValue = this.reading.values || (typeof stored === "string" && stored >= "A");
    return (mayHaveValue ? this.valueOfWord(String(stored)) : undefined) ?? this.read(stored);
  }

  private noteUnit(unit: string, cell: string): void {
    const { notes, file } = this.reading;
    if (this.unit === undefined) {
      this.unit = unit;
      notes.push(
        `read ${quote(cell)} and its like in ${file} ${unit === "%" ? "as hundredths" : `without the ${unit}`}`,
      );
    } else if (unit !== this.unit && unit !== "%" && this.unit !== "%") {
      const message = `${quote(cell)} is in ${unit}, but an earlier number is in ${this.unit}`;
      refuse("bad-number", message, "use one currency in the whole file");
    }
  }

  private refuseCell(written: string, cell: string, mark: "point" | "comma"): never {
    const other = mark === "point" ? "comma" : "point";
    if (valueWith(other, cell) === undefined) {
      const remedy = written.startsWith("=")
        ? "this is a formula: save its value in its place"
        : /\d/.test(written)
          ? "write a plain number, without a unit"
          : "write a number, or give the word one with options.values";
      refuse("bad-number", `${quote(written.slice(0, 40))} is not a number`, remedy);
    }
    const against = this.reading.decimal
      ? `options.decimal says ${mark}`
      : `${quote(this.proof[mark] ?? "")} has a decimal ${mark}`;
    const message = `${quote(cell)} has a decimal ${other}, but ${against}`;
    return refuse("bad-number", message, "use one decimal mark in the whole file");
  }
}
