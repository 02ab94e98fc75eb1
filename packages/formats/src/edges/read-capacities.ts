import { didYouMean, placingErrors, refuse } from "@groupmatch/core";
import { AccountKeeper, counted } from "../account.ts";
import { type Cell, textOf } from "../cells/cell.ts";
import { unescapeFormula } from "../cells/escape-formula.ts";
import { isNumber, isText, NumberReader } from "../cells/numbers.ts";
import { openFile } from "../containers/open-file.ts";
import { parseContent } from "../containers/parse-content.ts";
import { capacityColumnsOf } from "../layout/capacity-table.ts";
import { isTotalHeading, listed } from "../layout/headings.ts";
import { outline, whyNotData } from "../layout/outline.ts";
import type { Reading, ReadOptions } from "../options.ts";
import { isBlank, Table } from "../tables/table.ts";
import type { EdgeCollector } from "./edge-collector.ts";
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
      const strangers = stateAll(table, chosenColumn, edges, reading);
      notes.push(...account.notes(file));
      noteUnmatched(strangers, edges, reading, main);
    },
  );
}

/** Returns the names that are no right vertices. */
function stateAll(
  table: Table,
  chosen: string | undefined,
  edges: EdgeCollector,
  reading: Reading,
): string[] {
  const { rights } = edges.builder;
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
      if (rights.idOf(name) !== undefined) edges.capacities.state(name, numbers.read(cell), place);
      else if (isTotalHeading(name)) account.leaveOut("totals", place);
      else if (name !== "" || cell !== "") strangers.push(name);
    });
  }

  // The names may also run along one row, above their capacities.
  const names = top.cells.filter((cell) => rights.idOf(cell) !== undefined);
  const isAcross =
    below.length === 1 &&
    names.length > 0 &&
    below[0].cells.slice(1).every((cell) => cell === "" || isNumber(cell)) &&
    (table.hasHeadings ||
      top.cells.length !== 2 ||
      top.cells.every(isText) ||
      (names.length === 2 && rights.idOf(below[0].cells[0]) === undefined)) &&
    (names.length > 1 || !isText(below[0].cells[0]));
  if (isAcross) {
    const [{ cells, stored = cells, line }] = below;
    for (const [column, name] of top.cells.entries()) {
      if (column > 0 || !isText(cells[0])) state(name, stored[column] ?? "", line, column);
    }
    return strangers;
  }

  const { hasHeader, name, capacity } = capacityColumnsOf(found, chosen, edges, reading);
  if (hasHeader) noteBudget(top.cells[capacity], reading);
  table.forEachRow(top.line + Number(hasHeader), (cells, line) => {
    if (isBlank(cells)) return;
    const reason = whyNotData(cells, top.cells.length, table);
    if (reason) account.leaveOut(reason, () => table.placeOf(line));
    else if (cells.length <= Math.max(name, capacity) || !isBlank(cells.slice(top.cells.length))) {
      table.failRagged(line, cells.length, top.cells.length);
    } else state(cells[name], cells[capacity], line, capacity);
  });
  return strangers;
}

/** A name that is spelt in two ways leaves a right vertex with the default, so both lists are shown. */
function noteUnmatched(
  strangers: string[],
  edges: EdgeCollector,
  { file, notes }: Reading,
  main: Reading,
): void {
  const unlisted = edges.builder.rights.names.filter((name) => !edges.capacities.has(name));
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
