import { InputError, type Place } from "@groupmatch/core";
import { parse } from "#csv-parse";
import { isNumber } from "../cells/numbers.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import type { Reading } from "../options.ts";
import { HEAD_ROWS, isBlank, type Row, type RowVisitor, Table } from "../tables/table.ts";
import { tableOfRecords } from "../tables/value-table.ts";
import { alignedSplitter } from "./aligned.ts";
import { countLineEnds } from "./decode-text.ts";
import { findDelimiter } from "./find-delimiter.ts";
import { printedEdges } from "./printed.ts";
import { CSV, cellsOf, linesOf, split } from "./split-line.ts";

/** Excel names the delimiter in this way, on a first line of its own. */
const DECLARED_DELIMITER = /^"?sep=(.)"?(?=[\r\n])/i;

export function parseText(text: string, reading: Reading): Table {
  if (hasTooManyRows(text)) {
    throw new InputError({ ...pastLimit("edges"), place: { file: reading.file } });
  }
  const records = printedEdges(text);
  if (records) return tableOfRecords(records, reading);
  if (reading.delimiter === undefined && hasTwoMarks(text)) {
    reading.notes.push(`both ; and , part the cells of ${reading.file}`);
    return new TextTable(text.replaceAll(";", ","), reading, ",");
  }
  const declared = DECLARED_DELIMITER.exec(text)?.[1];
  const isFramed = /^(\|( *:?-+:? *\|)+|\+(-+\+)+) *$/m.test(text.slice(0, 2 ** 16));
  const body = isFramed ? text.replace(/^\||\| *$/gm, "") : text.replace(DECLARED_DELIMITER, "");
  return new TextTable(body, reading, reading.delimiter ?? declared);
}

/** A table of delimited or aligned text keeps only its first rows' cells, and splits the rest on each pass. */
class TextTable extends Table {
  readonly head: Row[];
  override readonly delimiter: string;
  override readonly mayHaveDecimalCommas: boolean;
  private readonly text: string;
  private readonly file: string;
  private readonly aligned: ((line: string) => string[]) | undefined;

  constructor(text: string, reading: Reading, known: string | undefined) {
    super();
    this.text = text;
    this.file = reading.file;
    const head = new Map<number, string>();
    let line = 0;
    for (const [row] of linesOf(text)) {
      line++;
      if (/\S/.test(row) && head.set(line, row).size === HEAD_ROWS) break;
    }
    const lines = [...head.values()];
    const delimiter = known ?? findDelimiter(lines, reading);
    const aligned = delimiter === " " ? alignedSplitter(text, lines) : undefined;
    this.delimiter = delimiter;
    this.aligned = aligned;
    this.head = [...head]
      .map(([line, row]) => ({
        line,
        cells: aligned?.(row) ?? cellsOf(row, delimiter),
      }))
      .filter(({ cells }) => !isBlank(cells));
    // Semicolons are what spreadsheets write where the decimal mark is a comma.
    this.mayHaveDecimalCommas = delimiter === ";" || text.includes(delimiter === "," ? '"' : ",");
  }

  forEachRow(fromLine: number, visit: RowVisitor): void {
    const { delimiter, aligned } = this;
    const body = this.textFrom(fromLine);
    let line = fromLine;
    // Without quotes a line is a row, and splitting is several times quicker than parsing.
    if (delimiter === " " || !body.includes('"')) {
      for (const [text] of linesOf(body)) {
        visit(aligned?.(text) ?? split(text, delimiter), line++);
      }
      return;
    }
    const on_record = (cells: string[]) => {
      visit(cells, line);
      line += 1 + countLineEnds(cells.join(" "));
      return null;
    };
    try {
      parse(body, { ...CSV, delimiter, on_record });
    } catch (error) {
      if (!(error instanceof Error && "code" in error)) throw error;
      const message = "a quote in this row is not closed at the end of its cell";
      const remedy = 'put the whole cell in quotes, and double each " inside it';
      this.fail(line, undefined, "bad-quote", message, remedy);
    }
  }

  placeOf(line: number, column?: number): Place {
    return { file: this.file, line, column: column === undefined ? undefined : column + 1 };
  }

  private textFrom(firstLine: number): string {
    let line = 0;
    for (const [, offset] of linesOf(this.text)) {
      if (++line === firstLine) return this.text.slice(offset);
    }
    return "";
  }
}

/** Says whether both ; and , part the cells. In `1.0;8.0,10.39`, the comma can be no part of a number. */
function hasTwoMarks(text: string): boolean {
  const lines = text
    .slice(0, 2 ** 14)
    .trim()
    .split(/\s*[\r\n]\s*/, HEAD_ROWS);
  const rows = lines.slice(0, Math.max(1, lines.length - 1));
  const isEdge = (line: string) => /^[\d.]+; ?[\d.]+, ?[^;\s]*$/.test(line);
  return rows.every(isEdge) && rows.some((line) => !isNumber(line.split(";")[1].trim()));
}

/** Counting lines is far quicker than reading up to the limit. */
function hasTooManyRows(text: string): boolean {
  const most = LIMITS.edges + LIMITS.vertices;
  const filledLine = /[^\s,;|][^\r\n]*/g;
  let rows = 0;
  while (text.length > 2 * most && rows <= most && filledLine.test(text)) rows++;
  return rows > most;
}
