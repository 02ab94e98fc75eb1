import { quote, refuse } from "@groupmatch/core";

/** A workbook's formula for which no spreadsheet has stored a value. */
export class UnworkedFormula {
  private readonly formula: string;

  constructor(formula: string) {
    this.formula = formula;
  }

  toString(): string {
    return `=${this.formula}`;
  }

  refuse(): never {
    return refuse(
      "bad-number",
      `the formula ${quote(String(this).slice(0, 40))} has no stored value`,
      "open the file in a spreadsheet, have it recalculate, and save it",
    );
  }
}

/** A number that was stored as one stays a number, so that no decimal mark can change it. */
export type Cell = string | number | UnworkedFormula;

/** The cell as a name. */
export const textOf = (cell: Cell): string =>
  cell instanceof UnworkedFormula ? cell.refuse() : String(cell);

/** A value from a workbook, Parquet or JSON. What is neither text nor a number becomes text. */
export function toCell(value: unknown): Cell {
  if (typeof value === "string") return value.trim();
  if (typeof value === "number" || value instanceof UnworkedFormula) return value;
  if (typeof value === "bigint") {
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  }
  if (value instanceof Date) return value.toJSON() ?? "";
  if (typeof value === "object" && value !== null) return JSON.stringify(value, withBigInts);
  return String(value ?? "");
}

const withBigInts = (_: string, value: unknown) =>
  typeof value === "bigint" ? String(value) : value;

/** What programs write for a name that they lack. The case counts, since Na and Nan are names. */
export const isMissingName = (name: string): boolean =>
  /^(NA|#?N\/A|n\/a|<NA>|NaN|nan|NaT|NULL|null|\(null\)|None|none|\\N|[-?])$/.test(name);

/** What a spreadsheet shows for a formula that failed, such as `#DIV/0!`. */
export const isErrorValue = (cell: string): boolean => /^#[A-Z/0]+[!?]$/.test(cell);
