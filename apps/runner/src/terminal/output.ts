import { printable } from "@groupmatch/core";
import { eastAsianWidth } from "get-east-asian-width";

/** Prints lines on standard output, with any character that could steer the terminal escaped. */
export function say(...lines: string[]): void {
  sayAll(lines);
}

export function sayAll(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
}

/** Puts an empty line before the lines, if there are any. */
export const paragraph = (lines: readonly string[]): string[] =>
  lines.length > 0 ? ["", ...lines] : [];

export function note(line: string): void {
  process.stderr.write(`${process.stderr.isTTY ? "\r\x1b[K" : ""}${printable(line)}\n`);
}

export function sayJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(/[\p{Mn}\p{Cf}]/gu, "")) {
    width += eastAsianWidth(character.codePointAt(0) as number);
  }
  return width;
}

/** No column is padded beyond this width, so that one long name does not push every other row apart. */
const WIDEST_COLUMN = 60;

/** Aligns rows, of which the first holds the headings. Numbers are set to the right, and an empty column is left out. */
export function table(rows: readonly (readonly string[])[], indent = ""): string[] {
  const body = rows.slice(1);
  const columns = [...rows[0].keys()]
    .filter((column) => body.length === 0 || body.some((row) => row[column] !== ""))
    .map((column) => ({
      column,
      width: Math.min(
        WIDEST_COLUMN,
        rows.reduce((most, row) => Math.max(most, widthOf(printable(row[column]))), 0),
      ),
      isNumeric:
        body.length > 0 && body.every((row) => /^(-?[\d.]+(e[+-]?\d+)?|none|)$/.test(row[column])),
    }));
  return rows.map((row) => {
    const cells = columns.map(({ column, width, isNumeric }) => {
      const cell = printable(row[column]);
      const padding = " ".repeat(Math.max(0, width - widthOf(cell)));
      return isNumeric ? padding + cell : cell + padding;
    });
    return (indent + cells.join("  ")).trimEnd();
  });
}

const noted = new Set<string>();

/** Prints a note only the first time, where each row of a table would otherwise repeat it. */
export function noteOnce(...lines: string[]): void {
  const whole = lines.join("\n");
  if (!noted.has(whole)) lines.forEach(note);
  noted.add(whole);
}
