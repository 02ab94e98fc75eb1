import { InputError, quote, refuse } from "@groupmatch/core";
import { LIMITS, pastLimit, placingErrors } from "@groupmatch/core/internal";
import { unguard } from "../cells/formula-guard.ts";
import { looksLikeNumber, NumberReader } from "../cells/numbers.ts";
import type { MatrixLayout } from "../layout/matrix-layout.ts";
import { isComment } from "../layout/outline.ts";
import type { Reading } from "../options.ts";
import { isBlank } from "../tables/table.ts";
import type { EdgeCollector } from "./edge-collector.ts";
import { settleSides } from "./sides.ts";
import { type Grid, withoutTotals } from "./totals.ts";

/** The weight of a matrix's cell, which a formula calls `value`. */
export function cellWeigher({ formulaOver }: Reading): (value: number) => number {
  const formula = formulaOver?.(["value"]);
  return (value) => (formula && Number.isFinite(value) ? formula.apply([value]) : value);
}

/** A row for each left vertex and a column for each right vertex. A missing cell is no edge. */
export function readMatrix(layout: MatrixLayout, edges: EdgeCollector, reading: Reading): void {
  const { table, hasRowLabels, columnLabels, firstLine } = layout;
  const { builder } = edges;
  const weightOf = cellWeigher(reading);
  const { grid, lineOfRow, capacities } = readGrid(layout, reading);
  const { height, width } = withoutTotals(grid, reading);
  const { rows, columns, values } = grid;
  let [line, column] = [columnLabels?.line ?? firstLine, 0];
  placingErrors(
    () => table.placeOf(line, column + Number(hasRowLabels)),
    () => {
      for (column = 0; column < width; column++) builder.addRight(grid.columnNames[column]);
      for (const given of capacities) {
        ({ line, column } = given);
        if (column < width) builder.setCapacity(column, given.capacity);
      }
      column = -Number(hasRowLabels);
      for (let row = 0; row < height; row++) {
        line = lineOfRow[row];
        builder.addLeft(grid.rowNames[row]);
      }
      for (let cell = 0; cell < values.length && rows[cell] < height; cell++) {
        line = lineOfRow[rows[cell]];
        column = columns[cell];
        if (column >= width) continue;
        const weight = weightOf(values[cell]);
        if (edges.keeps(weight)) builder.addEdge(rows[cell], column, weight);
      }
    },
  );
  Object.assign(edges.columns, { left: "rows", right: "columns", weight: "cells" });
  noteEmpty(grid, layout, reading);
  const isKnown = reading.format === "matrix" || reading.labels !== undefined;
  settleSides(edges, isKnown ? undefined : "--format matrix", reading);
}

function readGrid(layout: MatrixLayout, reading: Reading) {
  const { table, firstLine, width, hasRowLabels, columnLabels } = layout;
  const firstWeight = Number(hasRowLabels);
  const numbers = new NumberReader(reading, table.delimiter);
  if (table.mayHaveDecimalCommas) {
    table.forEachRow(firstLine, (cells) => {
      for (const cell of cells.slice(firstWeight)) numbers.observe(cell);
    });
  }
  const [rows, columns, values, lineOfRow]: number[][] = [[], [], [], []];
  const [rowNames, columnNames]: string[][] = [[], []];
  let [line, column] = [columnLabels?.line ?? firstLine, 0];
  let hasComments = false;
  const capacities: { line: number; column: number; capacity: number }[] = [];

  /** R's `[1,]` and `[,1]` only count. */
  function nameAt(cells: readonly string[] | undefined, numbered: string): string {
    if (!cells || /^\[(\d+,|,\d+)\]$/.test(cells[column])) return numbered;
    if (cells[column] === "")
      refuse("no-name", "this label is empty", "fill it in, or use --labels");
    return unguard(cells[column]);
  }

  function readRow(cells: readonly string[]): void {
    // Without labels, a row of empty cells is a vertex without edges.
    if (isBlank(cells) && (cells.length <= 1 || hasRowLabels)) return;
    if (isComment(cells, width, table)) {
      hasComments ||= /^[#%]/.test(cells[0]);
      return;
    }
    if (cells.length < width || !isBlank(cells.slice(width)))
      table.failRagged(line, cells.length, width);
    if (hasRowLabels && /^capacit(y|ies)$/i.test(cells[0]) && capacities.length === 0) {
      for (column = 1; column < width; column++) {
        const capacity = numbers.read(cells[column]);
        if (!Number.isNaN(capacity)) capacities.push({ line, column: column - 1, capacity });
      }
      reading.notes.push(
        `read the row ${quote(cells[0])} of ${reading.file} as the columns' capacities`,
      );
      return;
    }
    column = 0;
    const row =
      rowNames.push(nameAt(hasRowLabels ? cells : undefined, `l${rowNames.length + 1}`)) - 1;
    lineOfRow.push(line);
    for (column = firstWeight; column < width; column++) {
      const cell = cells[column];
      if (cell === "") continue;
      if ((row === 0 || column === 0) && !looksLikeNumber(cell) && cell[0] !== "=") {
        const remedy =
          "write a plain number; if this is a label, use --labels rows, columns or both";
        refuse("bad-number", `${quote(cell.slice(0, 40))} is not a number`, remedy);
      }
      const value = numbers.read(cell);
      if (Number.isNaN(value) || value === -Infinity) continue;
      rows.push(row);
      columns.push(column - firstWeight);
      values.push(value);
    }
    if (values.length > LIMITS.edges + LIMITS.vertices) throw new InputError(pastLimit("edges"));
    if (row > LIMITS.vertices) throw new InputError(pastLimit("vertices"));
  }

  placingErrors(
    () => table.placeOf(line, column),
    () => {
      for (column = firstWeight; column < width; column++) {
        columnNames.push(nameAt(columnLabels?.cells, `r${columnNames.length + 1}`));
      }
      table.forEachRow(firstLine, (cells, at) => {
        line = at;
        readRow(cells);
      });
    },
  );
  if (hasComments) reading.notes.push(`skipped the comments in ${reading.file}`);
  const grid: Grid = { rowNames, columnNames, rows, columns, values };
  return { grid, lineOfRow, capacities };
}

/** What was read as a vertex, but may be a spreadsheet's padding. */
function noteEmpty(
  grid: Grid,
  { hasRowLabels, columnLabels }: MatrixLayout,
  { notes }: Reading,
): void {
  const unused = (names: readonly string[], used: readonly number[]) => {
    const isUsed = new Uint8Array(names.length);
    for (const index of used) isUsed[index] = 1;
    return names.filter((_, index) => !isUsed[index]);
  };
  const empty = [
    ...(hasRowLabels ? [] : unused(grid.rowNames, grid.rows)),
    ...(columnLabels ? [] : unused(grid.columnNames, grid.columns)),
  ];
  if (empty.length === 0) return;
  notes.push(
    `empty rows and columns were read as vertices without edges: ${empty.slice(0, 10).join(", ")}`,
  );
}
