import { quote, refuse } from "@groupmatch/core";
import type { ReadOptions } from "../options.ts";

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;
const NOT_FINITE = /^[+-]?(nan|inf|infinity|∞)$/i;
/** A mark before three digits can be a decimal mark or part thousands. */
const TWO_WAYS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** By decimal mark. */
const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}([, '’\u00a0\u202f]\d{3})+(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([. '’\u00a0\u202f]\d{3})+(,\d*)?$/,
};

export const looksLikeNumber = (cell: string): boolean =>
  /^[+−-]?[.,]?\d[\d.,'’\s]*([eE][+-]?\d+)?$|^(#?n\/?a|null|none)$/i.test(cell) ||
  NOT_FINITE.test(cell);

/** The value with this decimal mark, or undefined if the cell is no such number. */
function valueWith(mark: "point" | "comma", cell: string): number | undefined {
  let text = GROUPED[mark].test(cell)
    ? cell.replace(mark === "point" ? /[^\d.+-]/g : /[^\d,+-]/g, "")
    : cell;
  if (mark === "comma") text = text.includes(".") ? "" : text.replace(",", ".");
  return PLAIN.test(text) ? Number(text) : undefined;
}

/** Reads the numbers of one file. Show it every cell with `observe` before the first `read`. */
export class NumberReader {
  private readonly given: ReadOptions["decimal"];
  /** The first cell that can only have this decimal mark. */
  private readonly proof: { point?: string; comma?: string } = {};
  /** A cell shows that this file parts thousands. */
  private partsThousands = false;

  /** Between semicolons, even `1.234` may be a thousand and more. */
  private readonly doubtsPoints: boolean;

  constructor(decimal: ReadOptions["decimal"], delimiter?: string) {
    this.doubtsPoints = delimiter === ";";
    this.given = decimal;
  }

  observe(cell: string): void {
    const [point, comma] = [valueWith("point", cell), valueWith("comma", cell)];
    if ((point === undefined) === (comma === undefined)) return;
    const mark = point === undefined ? "comma" : "point";
    this.proof[mark] ??= cell;
    this.partsThousands ||= cell.includes(mark === "point" ? "," : ".");
  }

  read(written: string): number {
    const { given, proof } = this;
    const mark =
      given ?? (proof.comma !== undefined && proof.point === undefined ? "comma" : "point");
    const isOpen = this.doubtsPoints && !given && (proof.point ?? proof.comma) === undefined;
    if (mark === "point" && !isOpen && PLAIN.test(written)) return Number(written);
    const cell = written.replace(/^−/, "-");
    if (NOT_FINITE.test(cell)) {
      return /nan/i.test(cell) ? NaN : cell[0] === "-" ? -Infinity : Infinity;
    }

    const value = valueWith(mark, cell);
    const needsThousands = TWO_WAYS.test(cell) && cell.includes(mark === "point" ? "," : ".");
    if ((needsThousands && !given && !this.partsThousands) || (isOpen && TWO_WAYS.test(cell))) {
      const [small, large] = [cell.replace(",", "."), cell.replace(/[.,]/, "")];
      const remedy = "name the decimal mark: --decimal comma or --decimal point";
      refuse(
        "ambiguous-number",
        `${quote(cell)} is ambiguous: it can mean ${small} or ${large}`,
        remedy,
      );
    }
    if (value !== undefined) return value;
    const other = mark === "point" ? "comma" : "point";
    if (valueWith(other, cell) === undefined) {
      refuse(
        "bad-number",
        `${quote(cell.slice(0, 40))} is not a number`,
        "write a plain number, without a unit",
      );
    }
    const against = given
      ? `--decimal says ${mark}`
      : `${quote(proof[mark] ?? "")} has a decimal ${mark}`;
    return refuse(
      "bad-number",
      `${quote(cell)} has a decimal ${other}, but ${against}`,
      "use one decimal mark in the whole file",
    );
  }
}
