import { placingErrors } from "@groupmatch/core/internal";
import type { MatrixLayout } from "../layout/matrix-layout.ts";
import type { Reading } from "../options.ts";
import type { EdgeCollector } from "./edge-collector.ts";
import { type Grid, readGrid } from "./read-grid.ts";
import { settleSides } from "./sides.ts";
import { withoutTotals } from "./totals.ts";

/** The weight of a matrix's cell, which a formula calls `value`. */
export function cellWeigher({ formulaOver }: Reading): (value: number) => number {
  const formula = formulaOver?.(["value"]);
  return (value) => (formula && Number.isFinite(value) ? formula.apply([value]) : value);
}

/** A row for each left vertex and a column for each right vertex. A missing cell is no edge. */
export function readMatrix(layout: MatrixLayout, edges: EdgeCollector, reading: Reading): void {
  const { table, weightColumns, labelColumn = 0, columnLabels, firstLine } = layout;
  const { builder } = edges;
  const weightOf = cellWeigher(reading);
  const grid = readGrid(layout, reading);
  const { height, width } = withoutTotals(grid, reading);
  const { rows, columns, values, lineOfRow, capacities } = grid;
  let [line, column] = [columnLabels?.line ?? firstLine, 0];
  placingErrors(
    () => table.placeOf(line, weightColumns[column] ?? labelColumn),
    () => {
      for (column = 0; column < width; column++) builder.addRight(grid.columnNames[column]);
      for (column = 0; capacities && column < width; column++) {
        line = capacities.line;
        if (!Number.isNaN(capacities.values[column]))
          builder.setCapacity(column, capacities.values[column]);
      }
      column = -1;
      for (let row = 0; row < height; row++) {
        line = lineOfRow[row];
        builder.addLeft(grid.rowNames[row], grid.groups[row]);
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

/** What was read as a vertex, but may be a spreadsheet's padding. */
function noteEmpty(
  grid: Grid,
  { labelColumn, columnLabels }: MatrixLayout,
  { notes }: Reading,
): void {
  const unused = (names: readonly string[], used: readonly number[]) => {
    const isUsed = new Uint8Array(names.length);
    for (const index of used) isUsed[index] = 1;
    return names.filter((_, index) => !isUsed[index]);
  };
  const empty = [
    ...(labelColumn !== undefined ? [] : unused(grid.rowNames, grid.rows)),
    ...(columnLabels ? [] : unused(grid.columnNames, grid.columns)),
  ];
  if (empty.length === 0) return;
  notes.push(
    `empty rows and columns were read as vertices without edges: ${empty.slice(0, 10).join(", ")}`,
  );
}
