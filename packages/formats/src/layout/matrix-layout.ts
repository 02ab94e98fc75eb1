import { quote } from "@groupmatch/core";
import type { Reading } from "../options.ts";
import { refuseOption } from "../refuse-unused.ts";
import { isBlank, type Row, type Table } from "../tables/table.ts";
import { UNUSED_KINDS } from "./column-kinds.ts";
import { findLabels } from "./matrix-labels.ts";
import type { Outline } from "./outline.ts";
import type { SideColumns } from "./side-columns.ts";

export interface MatrixLayout {
  readonly kind: "matrix";
  readonly table: Table;
  /** Of the first row of weights. */
  readonly firstLine: number;
  /** How many cells a row has. */
  readonly width: number;
  readonly weightColumns: readonly number[];
  readonly labelColumn?: number;
  readonly groupColumn?: number;
  /** With it, the rows are the right vertices. */
  readonly capacityColumn?: number;
  /** Columns between the others that have no label, and so must have no cells. */
  readonly emptyColumns?: readonly number[];
  readonly columnLabels?: Row;
}

export function matrixLayout(found: Outline, sides: SideColumns, reading: Reading): MatrixLayout {
  const { table, top, below, above } = found;
  const { group, capacity, numbering, remarks, rest } = sides;
  const { account, notes, file } = reading;
  if (reading.groupColumn !== undefined && !group) refuseOption("groupColumn", "matrix");
  if (reading.capacityColumn !== undefined && !capacity) refuseOption("capacityColumn", "matrix");
  // pandas names the rows on a line of its own, when it prints a table or has two header rows.
  const hasRowsName =
    (table.delimiter === " " || above.at(-1)?.cells[0] === "") &&
    below.length > 1 &&
    isBlank(below[0].cells.slice(1));
  const columns = rest.map(({ index }) => index);
  const labels = findLabels(table, [top, ...below.slice(Number(hasRowsName))], columns, reading);

  for (const { heading, name, index } of [...(numbering ? [numbering] : []), ...remarks]) {
    const reason = UNUSED_KINDS[index === numbering?.index ? "index" : "remark"];
    account.columnsLeftOut.push({ name, reason });
    if (heading !== "")
      notes.push(`did not use the column ${quote(heading)} of ${file}: ${reason}`);
  }
  if (group) notes.push(`grouped the rows of ${file} by column ${quote(group.name)}`);
  const common = {
    kind: "matrix",
    table,
    labelColumn: labels.rows ? columns[0] : undefined,
    groupColumn: group?.index,
    capacityColumn: capacity?.index,
  } as const;
  const numbered = rest.slice(Number(labels.rows));
  if (!labels.columns) {
    // Without labels, an empty row above the first weight is a vertex too.
    const firstLine = above.length > 0 || labels.rows ? top.line : 1;
    const weightColumns = numbered.map(({ index }) => index);
    return { ...common, firstLine, width: top.cells.length, weightColumns };
  }

  const headerRows = hasRowsName ? [top, below[0]] : [top];
  for (const { line } of headerRows.slice(Number(table.hasHeadings))) {
    account.leaveOut("header", () => table.placeOf(line));
  }
  const width =
    1 + top.cells.findLastIndex((cell, at) => cell !== "" || table.indexColumns.includes(at));
  const inside = numbered.filter(({ index }) => index < width);
  const empty = inside.filter(({ index, kind }) => kind === "empty" && top.cells[index] === "");
  return {
    ...common,
    firstLine: headerRows[headerRows.length - 1].line + 1,
    width,
    weightColumns: inside.filter((column) => !empty.includes(column)).map(({ index }) => index),
    emptyColumns: empty.map(({ index }) => index),
    columnLabels: asWritten(top, table),
  };
}

/** The layout is judged with numbers in place of words that have values, but a label such as "No" stays a word. */
const asWritten = (row: Row, { head }: Table): Row =>
  head.find(({ line, cells }) => line === row.line && cells.length === row.cells.length) ?? row;
