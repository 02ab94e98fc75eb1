import { placingErrors, quote, refuse } from "@groupmatch/core";
import { NONE } from "@groupmatch/core/internal";
import { isMissingName } from "../cells/cell.ts";
import type { MatrixLayout } from "../layout/matrix-layout.ts";
import type { Reading } from "../options.ts";
import type { EdgeCollector } from "./edge-collector.ts";
import { type Grid, orVertex, readGrid } from "./read-grid.ts";
import { settleSides } from "./sides.ts";
import { isLowerBetter, noteLowerBetter } from "./suspect-words.ts";
import { withoutTotals } from "./totals.ts";

/** Gives a function from an edge's one number to its weight. A formula may call that number by any of `terms`. */
export function valueWeigher(
  { formulaOver }: Reading,
  terms = ["value"],
): (value: number) => number {
  const formula = formulaOver?.(terms);
  return (value) =>
    formula && Number.isFinite(value) ? formula.apply(formula.columns.map(() => value)) : value;
}

/**
 * Reads a row for each left vertex and a column for each right vertex, or the other way round if the
 * rows have capacities. A missing cell is no edge.
 */
export function readMatrix(layout: MatrixLayout, edges: EdgeCollector, reading: Reading): void {
  const { table, weightColumns, labelColumn = 0, capacityColumn, columnLabels, firstLine } = layout;
  const { builder } = edges;
  const isTurned = capacityColumn !== undefined;
  if (isTurned && layout.groupColumn !== undefined) {
    const message =
      "the rows have both groups, as left vertices do, and capacities, as right vertices do";
    refuse("ambiguous-sides", message, "put the capacities in a row, under the right vertices");
  }
  const weightOf = valueWeigher(reading);
  const grid = readGrid(layout, reading);
  const { height, width } = withoutTotals(grid, reading);
  const { rowNames, columnNames, rows, columns, values, lineOfRow } = grid;
  let [line, column] = [columnLabels?.line ?? firstLine, 0];
  edges.place = () => table.placeOf(line, weightColumns[column] ?? labelColumn);
  edges.unit = "cell";
  edges.rowsHeading = columnLabels?.cells[labelColumn]?.split(/\s*[/\\]/)[0] ?? "";

  function addVertex(name: string, isRight: boolean, group?: string): number {
    if (isMissingName(name) && reading.drop?.includes("missing")) return NONE;
    return isRight ? builder.addRight(name) : builder.addLeft(name, group);
  }

  placingErrors(edges.place, () => {
    const ofColumn = columnNames.slice(0, width).map((name, at) => {
      column = at;
      return addVertex(name, !isTurned);
    });
    column = NONE;
    const ofRow = rowNames.slice(0, height).map((name, row) => {
      line = lineOfRow[row];
      return addVertex(name, isTurned, grid.groups[row]);
    });
    for (let cell = 0; cell < values.length && rows[cell] < height; cell++) {
      const row = rows[cell];
      line = lineOfRow[row];
      column = columns[cell];
      if (column >= width) continue;
      const [left, right] = isTurned
        ? [ofColumn[column], ofRow[row]]
        : [ofRow[row], ofColumn[column]];
      if ((left === NONE || right === NONE) && edges.drops("missing")) continue;
      const weight = weightOf(values[cell]);
      const isKept = edges.keeps(builder.lefts.names[left], builder.rights.names[right], weight);
      if (isKept) builder.addEdge(left, right, weight);
    }
  });
  const rights = isTurned ? rowNames : columnNames;
  for (const [right, { capacity, line }] of grid.capacities.entries()) {
    const place = () => table.placeOf(line, capacityColumn ?? weightColumns[right]);
    edges.capacities.state(rights[right], capacity, place);
  }
  accountFor(grid, height, width, layout, reading);
  const [left, right] = isTurned ? ["columns", "rows"] : ["rows", "columns"];
  Object.assign(edges.columns, { left, right, weight: "cells" });
  if (isTurned) {
    edges.columns.capacity = columnLabels?.cells[capacityColumn] ?? String(capacityColumn + 1);
    reading.notes.push(
      `read the column ${quote(edges.columns.capacity)} of ${reading.file} as capacities, so the rows are the right vertices${orVertex(edges.columns.capacity)}`,
    );
  }
  noteEmpty(grid, layout, reading);
  noteRanks(grid, layout, reading);
  const isKnown = reading.format === "matrix" || reading.labels !== undefined;
  settleSides(edges, isKnown ? undefined : 'options.format = "matrix"', reading);
}

/** Enters the grid in the account. The rows after `height` and the columns after `width` hold totals. */
function accountFor(
  { columnNames, lineOfRow }: Grid,
  height: number,
  width: number,
  { table, labelColumn, groupColumn, capacityColumn }: MatrixLayout,
  { account }: Reading,
): void {
  account.rowsRead += height;
  for (const line of lineOfRow.slice(height)) account.leaveOut("totals", () => table.placeOf(line));
  const others = [labelColumn, groupColumn, capacityColumn].filter((at) => at !== undefined);
  account.columnsRead = width + others.length;
  for (const name of columnNames.slice(width)) {
    account.columnsLeftOut.push({ name, reason: "it holds totals" });
  }
}

/** In a table of ranks, the cells of each row count up from 1. */
function noteRanks(
  { rowNames, rows, values }: Grid,
  { columnLabels }: MatrixLayout,
  reading: Reading,
): void {
  const sample = rowNames.slice(0, 20).map((): number[] => []);
  for (let cell = 0; rows[cell] < sample.length; cell++) sample[rows[cell]].push(values[cell]);
  const isRanking = (row: number[]) =>
    row.sort((a, b) => a - b).every((value, i) => value === i + 1);
  const areRanks = sample.filter((row) => row.length > 1).length > 1 && sample.every(isRanking);
  const corner = columnLabels?.cells[0] ?? "";
  if (areRanks || isLowerBetter(corner)) noteLowerBetter("a cell", "value", reading);
}

/** Notes the empty rows and columns without labels. They were read as vertices, but may be a spreadsheet's padding. */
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
