import { type CellObject, read, SSF, utils, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { InputError, quote } from "@groupmatch/core";
import { zipSync } from "fflate";
import { counted } from "../account.ts";
import { UnworkedFormula } from "../cells/cell.ts";
import { isCapacityHeading } from "../layout/headings.ts";
import type { Reading } from "../options.ts";
import { refuseCells, ValueTable } from "../tables/value-table.ts";
import { asksForRecalculation, mendWorkbook } from "./mend-workbook.ts";
import { checkedParts, damaged } from "./unpack.ts";

/** So many days lie between a workbook's day 0 and 1970, in each of its two calendars. */
const DAYS_TO_1970 = { 1900: 25569, 1904: 24107 };

/** This matches what a number format shows as it stands, or not at all: quotes, escapes, colours and locales. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;

/** Reads the cells of one sheet. Each row of the sheet counts as a line. */
export function parseWorkbook(bytes: Uint8Array, reading: Reading): ValueTable {
  const { file } = reading;
  const { book, mayBeUnworked } = readBook(bytes, file);
  const name = chooseSheet(book, reading);
  const sheet = book.Sheets[name];
  if (!sheet) throw damaged(new Error(`the sheet ${quote(name)} is missing or malformed`), file);
  const epoch = DAYS_TO_1970[book.Workbook?.WBProps?.date1904 ? 1904 : 1900];
  const cells = cellsOf(sheet);
  const isFilled = (cell?: CellObject) => cell !== undefined && (cell.t !== "z" || "f" in cell);
  let [first, last] = [Infinity, -1];
  for (const row of cells) {
    if (!row?.some(isFilled)) continue;
    first = Math.min(first, row.findIndex(isFilled));
    last = Math.max(last, row.findLastIndex(isFilled));
  }
  const width = Math.max(0, last - first + 1);
  const height = cells.findLastIndex((row) => row?.some(isFilled)) + 1;
  refuseCells(height * width, file);
  const areZerosUnworked = judgeZeros(cells, mayBeUnworked, reading);
  const rows = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) =>
      valueIn(cells[row]?.[first + column], epoch, areZerosUnworked),
    ),
  );
  const hidden = cells.filter(
    (row, i) => sheet["!rows"]?.[i]?.hidden && row?.some(isFilled),
  ).length;
  if (hidden > 0) {
    const count = hidden === 1 ? "1 row that is" : `${hidden} rows that are`;
    reading.notes.push(`also read ${count} hidden or filtered out in ${file}`);
  }
  // A name that is merged down a column holds for each of its rows. A title merged across does not.
  for (const { s: start, e: end } of sheet["!merges"] ?? []) {
    const value = rows[start.r]?.[start.c - first];
    if (start.c !== end.c || value === undefined) continue;
    for (const row of rows.slice(start.r, end.r + 1)) row[start.c - first] = value;
  }
  return new ValueTable(rows, (line, column) => {
    const cell =
      column === undefined ? `row ${line}` : `cell ${utils.encode_col(first + column)}${line}`;
    return { file: `${file}, sheet ${quote(name)}, ${cell}` };
  });
}

function readBook(packed: Uint8Array, file: string): { book: WorkBook; mayBeUnworked: boolean } {
  const options = { cellNF: true, cellText: false, cellHTML: false, sheetStubs: true };
  try {
    const parts = checkedParts(packed);
    const mayBeUnworked = asksForRecalculation(parts);
    const bytes = zipSync(mendWorkbook(parts), { level: 0 });
    const readWith = (cellStyles: boolean) =>
      read(bytes, { ...options, cellStyles, dense: true, nodim: true, WTF: false });
    try {
      // Only with the styles does SheetJS say which rows are hidden, but an odd theme then stops it.
      return { book: readWith(true), mayBeUnworked };
    } catch {
      return { book: readWith(false), mayBeUnworked };
    }
  } catch (error) {
    throw damaged(error, file);
  }
}

/**
 * Says whether the formulas that store 0 were never worked out. The two signs are that the workbook asks to be
 * recalculated, and that no formula stores another value. With only one sign, the zeros are read with a note.
 */
function judgeZeros(
  rows: ReturnType<typeof cellsOf>,
  mayBeUnworked: boolean,
  { file, notes }: Reading,
): boolean {
  const formulas = rows.flatMap(
    (row) => row?.filter((cell) => formulaOf(cell) !== undefined) ?? [],
  );
  const zeros = formulas.filter(({ v }) => v === 0).length;
  const areAllZero = formulas.every(({ v }) => !v);
  if (zeros > 0 && mayBeUnworked !== areAllZero) {
    notes.push(
      `read the stored 0 of ${counted(zeros, "formula")} in ${file}; if a program wrote the file, have a spreadsheet recalculate and save it`,
    );
  }
  return mayBeUnworked && areAllZero;
}

/** Only the first cell of an array's formula has its text. */
const formulaOf = (cell?: CellObject): string | undefined => cell?.f ?? cell?.F;

const cellsOf = (sheet?: WorkSheet): (CellObject[] | undefined)[] => sheet?.["!data"] ?? [];

function valueIn(cell: CellObject | undefined, epoch: number, areZerosUnworked: boolean): unknown {
  const formula = formulaOf(cell);
  const hasNoValue = cell?.t === "z" || cell?.v === undefined || (areZerosUnworked && cell.v === 0);
  if (formula !== undefined && hasNoValue) return new UnworkedFormula(formula);
  if (!cell || cell.t === "z") return undefined;
  // SheetJS has no code for the newer errors, such as #SPILL!.
  if (cell.t === "e") return cell.v === undefined ? "#ERROR!" : utils.format_cell(cell);
  const format = String(cell.z ?? "");
  return typeof cell.v === "number" && SSF.is_date(format) ? timeOf(cell.v, format, epoch) : cell.v;
}

function timeOf(days: number, format: string, epoch: number): Date | string | number {
  const codes = format.replace(LITERALS, "");
  // SheetJS takes any of a date's letters for a date, as in `0.00 EUR` or `0.0e+00`.
  if (/[0#?]|general/i.test(codes.replace(/s\]?[.,]0+/gi, ""))) return days;
  // A time of day or a duration has no calendar. It counts from 1970, as it does in a text file.
  const sinceZero = new Date(Math.round(days * 864e5));
  if (days >= 0 && sinceZero.getTime() < 864e5) {
    return sinceZero.toISOString().slice(11, -1).replace(".000", "");
  }
  // A log that runs past midnight has reached day 1 or later, and means no date in 1900.
  const isDuration = codes.includes("[") || (days >= 0 && days < (/[dy]/i.test(codes) ? 31 : 3660));
  return isDuration ? sinceZero : new Date(Math.round((days - epoch) * 864e5));
}

function chooseSheet(book: WorkBook, { sheet, file, notes, isForCapacities }: Reading): string {
  const { SheetNames: names, Sheets: sheets } = book;
  const ask = (message: string, choices: string[]): never => {
    const remedy = isForCapacities
      ? 'call the sheet with the capacities "capacity"'
      : `choose from ${choices.map(quote).join(", ")} with options.sheet`;
    throw new InputError({ code: "no-sheet", message, remedy, place: { file } });
  };
  if (sheet !== undefined) {
    const named = names.find((name) => name.toLowerCase() === sheet.toLowerCase());
    return named ?? names[Number(sheet) - 1] ?? ask(`there is no sheet ${quote(sheet)}`, names);
  }
  if (names.length === 1) return names[0];
  const ofCapacities = names.find(isCapacityHeading);
  if (isForCapacities && ofCapacities !== undefined) return ofCapacities;
  const isData = (row?: CellObject[]) =>
    row?.some((cell) => cell.t === "n" || "f" in cell) &&
    row.filter((cell) => cell.t !== "z").length > 1;
  const withData = names.filter(
    (name, i) => !book.Workbook?.Sheets?.[i].Hidden && cellsOf(sheets[name]).some(isData),
  );
  // SheetJS leaves out a sheet that it cannot read, and says nothing.
  const unread = names.filter((name) => !sheets[name]);
  if (withData.length === 0 && unread.length > 0) return unread[0];
  for (const name of unread) notes.push(`could not read the sheet ${quote(name)} of ${file}`);
  if (withData.length === 0) ask("no sheet holds a table of numbers", names);
  if (withData.length > 1) ask(`${withData.length} sheets hold tables`, withData);
  notes.push(`read the sheet ${quote(withData[0])} of ${file}; options.sheet names another`);
  return withData[0];
}
