import { didYouMean, InputError, quote, refuse } from "@groupmatch/core";
import type { Reading } from "../options.ts";
import { looksLikeNumber } from "./numbers.ts";
import { cellsOf, DELIMITERS, declaredDelimiter, linesOf, noteTitle, Table } from "./rows.ts";

const MOST_TITLE_LINES = 100;

type Role = "left" | "right" | "weight" | "group" | "time";

export interface Header {
  /** Starts with the header's row. */
  readonly table: Table;
  readonly cells: readonly string[];
  /** The index of each column, or −1. */
  readonly columns: Record<Role, number>;
}

const fold = (name: string): string => name.trim().toLowerCase();

/** The first line that names the left and the right column, under any delimiter. */
export function findHeader(reading: Reading): Header {
  const { text, file, unitWeights, timeColumn, groupColumn, window } = reading;
  if (
    (timeColumn === undefined) !== (window === undefined) ||
    (window !== undefined && groupColumn !== undefined)
  ) {
    refuse(
      "bad-option",
      "the groups come from one column, or from a time and a window",
      "give --group-column, or both --time-column and --window",
    );
  }
  const names: Record<Role, string | undefined> = {
    left: reading.leftColumn ?? "left",
    right: reading.rightColumn ?? "right",
    weight: unitWeights ? undefined : (reading.weightColumn ?? "weight"),
    group: window === undefined ? (groupColumn ?? "group") : undefined,
    time: timeColumn,
  };
  const known = reading.delimiter ?? declaredDelimiter(text);
  let widest = { cells: [] as string[], line: 1 };
  let line = 0;
  for (const [row, offset] of linesOf(text)) {
    if (++line > MOST_TITLE_LINES) break;
    for (const delimiter of known === undefined ? DELIMITERS : [known]) {
      const cells = cellsOf(row, delimiter);
      if (cells.length > widest.cells.length) widest = { cells, line };
      if (![names.left, names.right].every((name) => cells.map(fold).includes(fold(name ?? "")))) {
        continue;
      }
      noteTitle(reading, offset);
      const table = new Table(reading, delimiter, offset);
      return { table, cells, columns: locate(names, cells, table, line, reading) };
    }
  }
  const { cells } = widest;
  const isData = cells.some(looksLikeNumber) || cells.includes("");
  const remedy =
    cells.length === 0
      ? "the file is empty: start it with left,right,weight"
      : isData
        ? "put the line left,right,weight above the edges, or use --format matrix"
        : `the columns are ${listed(cells)}: choose with --left-column, --right-column and --weight-column, or use --format matrix`;
  const message = `no header names the columns ${quote(names.left ?? "")} and ${quote(names.right ?? "")}`;
  throw new InputError({ code: "no-header", message, remedy, place: { file, line: widest.line } });
}

const listed = (cells: readonly string[]): string =>
  cells
    .slice(0, 12)
    .map((cell) => quote(cell.slice(0, 30)))
    .join(", ");

function locate(
  names: Record<Role, string | undefined>,
  cells: string[],
  table: Table,
  line: number,
  reading: Reading,
) {
  const folded = cells.map(fold);
  const indexOf = (role: Role): number => {
    const name = names[role];
    if (name === undefined) return -1;
    const index = folded.indexOf(fold(name));
    if (index !== folded.lastIndexOf(fold(name))) {
      table.fail(
        line,
        folded.lastIndexOf(fold(name)),
        "duplicate",
        `two columns are called ${quote(name)}`,
        "rename one of them",
      );
    }
    if (index !== -1 || (role === "group" && reading.groupColumn === undefined)) return index;
    const choose = `choose from ${listed(cells)} with --${role}-column${role === "weight" ? ", or use --unit-weights" : ""}`;
    const guess = didYouMean(
      name,
      cells.filter(
        (cell) => !Object.values(names).some((taken) => fold(taken ?? "") === fold(cell)),
      ),
    );
    return table.fail(
      line,
      undefined,
      "no-column",
      `there is no column ${quote(name)}`,
      guess ? `${guess} Then ${choose}` : choose,
    );
  };
  const roles = Object.keys(names) as Role[];
  const columns = Object.fromEntries(roles.map((role) => [role, indexOf(role)])) as Record<
    Role,
    number
  >;
  const unused = cells.filter(
    (cell, index) => cell !== "" && !Object.values(columns).includes(index),
  );
  if (unused.length > 0) {
    reading.notes.push(`did not use the columns ${listed(unused)} of ${reading.file}`);
  }
  return columns;
}
