import { didYouMean, placingErrors, quote, refuse } from "@groupmatch/core";
import { AccountKeeper, counted } from "../account.ts";
import { type Cell, textOf } from "../cells/cell.ts";
import { unescapeFormula } from "../cells/escape-formula.ts";
import { isNumber, isText, NumberReader } from "../cells/numbers.ts";
import { openFile } from "../containers/open-file.ts";
import { parseContent } from "../containers/parse-content.ts";
import { capacityColumnsOf } from "../layout/capacity-table.ts";
import { isWhole, isWholeFloat } from "../layout/column-kinds.ts";
import { isTotalHeading, listed } from "../layout/headings.ts";
import { outline, whyNotData } from "../layout/outline.ts";
import type { Reading, ReadOptions } from "../options.ts";
import { isBlank, Table } from "../tables/table.ts";
import type { EdgeCollector } from "./edge-collector.ts";
import { lookOf } from "./look-alikes.ts";
import { noteBudget } from "./suspect-words.ts";

const SHAPE = "give a table with a column of right vertices and a column of capacities";

/** Reads the second table, once the first file has said what the right vertices are. */
export async function readCapacities(
  { input, file = "capacities" }: NonNullable<ReadOptions["capacities"]>,
  chosenColumn: string | undefined,
  edges: EdgeCollector,
  main: Reading,
): Promise<void> {
  const { encoding, notes } = main;
  const account = new AccountKeeper();
  const reading: Reading = { file, encoding, notes, account, isForCapacities: true };
  const opened = await openFile(input, reading);
  notes.push(...opened.notes);
  const table = await parseContent(opened, reading);
  if (table instanceof Table) await table.load();
  placingErrors(
    () => ({ file }),
    () => {
      if (!(table instanceof Table)) refuse("bad-capacity", "this file holds no table", SHAPE);
      const unmatched = stateAll(table, chosenColumn, edges, reading);
      notes.push(...account.notes(file));
      checkUnmatched(unmatched, edges, reading, main);
    },
  );
}

/** Gives a function that finds a cell among these names. One file may write the number 7 and the other 7.0. */
function finderOf(names: readonly string[]): (cell: string) => string | undefined {
  const plain = (name: string) =>
    isWholeFloat(name) && !isWhole(name) ? String(Number(name.replace(",", "."))) : name;
  const known = new Map([
    ...names.map((it) => [plain(it), it] as const),
    ...names.map((it) => [it, it] as const),
  ]);
  return (cell) => known.get(cell) ?? known.get(plain(cell));
}

interface Unmatched {
  /** These names of the second table are no right vertices. */
  readonly strangers: string[];
  /** Its column of names has the heading that the first file gives the right vertices. */
  readonly hasRightHeading?: boolean;
}

/** States the capacity of each right vertex that the table names. */
function stateAll(
  table: Table,
  chosen: string | undefined,
  edges: EdgeCollector,
  reading: Reading,
): Unmatched {
  const rightCalled = finderOf(edges.builder.rights.names);
  const { account } = reading;
  const found = outline(table, reading) ?? refuse("empty-file", "the file has no rows", SHAPE);
  const { top, below } = found;
  for (const { line } of found.above) account.leaveOut("title", () => table.placeOf(line));
  const numbers = new NumberReader(reading, table.delimiter);
  const strangers: string[] = [];

  function state(label: Cell, cell: Cell, line: number, column: number): void {
    const place = () => table.placeOf(line, column);
    placingErrors(place, () => {
      const name = unescapeFormula(textOf(label));
      const right = rightCalled(name);
      if (right !== undefined) edges.capacities.state(right, numbers.read(cell), place);
      else if (isTotalHeading(name)) account.leaveOut("totals", place);
      else if (name !== "" || cell !== "") strangers.push(name);
    });
  }

  // The names may also run along one row, above their capacities.
  const names = top.cells.filter((cell) => rightCalled(cell) !== undefined);
  const isAcross =
    below.length === 1 &&
    names.length > 0 &&
    below[0].cells.slice(1).every((cell) => cell === "" || isNumber(cell)) &&
    (table.hasHeadings ||
      top.cells.length !== 2 ||
      top.cells.every(isText) ||
      (names.length === 2 && rightCalled(below[0].cells[0]) === undefined)) &&
    (names.length > 1 || !isText(below[0].cells[0]));
  if (isAcross) {
    const [{ cells, stored = cells, line }] = below;
    for (const [column, name] of top.cells.entries()) {
      if (column > 0 || !isText(cells[0])) state(name, stored[column] ?? "", line, column);
    }
    return { strangers };
  }

  const { hasHeader, hasRightHeading, name, capacity } = capacityColumnsOf(
    found,
    chosen,
    edges,
    rightCalled,
    reading,
  );
  if (hasHeader) noteBudget(top.cells[capacity], reading);
  table.forEachRow(top.line + Number(hasHeader), (cells, line) => {
    if (isBlank(cells)) return;
    const reason = whyNotData(cells, top.cells.length, table);
    if (reason) account.leaveOut(reason, () => table.placeOf(line));
    else if (cells.length <= Math.max(name, capacity) || !isBlank(cells.slice(top.cells.length))) {
      table.failRagged(line, cells.length, top.cells.length);
    } else state(cells[name], cells[capacity], line, capacity);
  });
  return { strangers, hasRightHeading };
}

/** A table that joins nothing, or that spells a name in another way, is refused. Any other gap gets a note. */
function checkUnmatched(
  { strangers, hasRightHeading }: Unmatched,
  edges: EdgeCollector,
  { file, notes }: Reading,
  main: Reading,
): void {
  const { names } = edges.builder.rights;
  const unlisted = names.filter((name) => !edges.capacities.has(name));
  const byLook = new Map(unlisted.map((name) => [lookOf(name), name]));
  const misspelt = strangers.find((name) => byLook.has(lookOf(name)));
  if (misspelt !== undefined) {
    const message = `${quote(misspelt)} is no right vertex of ${main.file}, but ${quote(byLook.get(lookOf(misspelt)) ?? "")} is`;
    refuse("unknown-name", message, "spell each name in one way in both files");
  }
  // Under the right heading, one row may be an exception for a vertex that has no edge in this file.
  const mayBeException = hasRightHeading && strangers.length === 1;
  const joinsNothing = strangers.length > 0 && unlisted.length === names.length && names.length > 0;
  if (joinsNothing && !mayBeException) {
    const message = `none of the names ${listed(strangers)} is a right vertex of ${main.file}`;
    refuse(
      "unknown-name",
      message,
      `give the capacities of ${listed(names)}, or one for all with options.capacity`,
    );
  }
  if (strangers.length > 0) {
    const guess = didYouMean(strangers[0], unlisted.slice(0, 10_000));
    notes.push(
      `${file} has ${counted(strangers.length, "name")} that ${main.file} lacks as a right vertex: ${listed(strangers)}${guess ? `. ${guess}` : ""}`,
    );
  }
  if (unlisted.length > 0) {
    notes.push(
      `${file} gives no capacity for ${listed(unlisted)}, so each has ${main.capacity ?? 1}; options.capacity sets another`,
    );
  }
}
