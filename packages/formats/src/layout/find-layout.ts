import { InputError } from "@groupmatch/core";
import { isText } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import { refuseOption } from "../refuse-unused.ts";
import type { Table } from "../tables/table.ts";
import { columnsOf, counts } from "./column-kinds.ts";
import { type EdgeListLayout, edgeListLayout } from "./edge-list-layout.ts";
import { holdsEdges } from "./holds-edges.ts";
import { layoutWithExtras, matrixExtras } from "./matrix-extras.ts";
import { type MatrixLayout, matrixLayout } from "./matrix-layout.ts";
import { type Outline, outline } from "./outline.ts";
import { belowSize, sizedMatrix } from "./sized-matrix.ts";

const COLUMN_OPTIONS = [
  "leftColumn",
  "rightColumn",
  "weightColumn",
  "groupColumn",
  "capacityColumn",
  "timeColumn",
  "unitWeights",
] as const;

/** Tells an edge list from a matrix, by the options or else by the first rows. */
export function findLayout(table: Table, reading: Reading): EdgeListLayout | MatrixLayout {
  const { format, file } = reading;
  const found = outline(table, reading);
  if (!found) {
    const remedy = "start it with left,right,weight, or give a matrix";
    throw new InputError({
      code: "empty-file",
      message: "the file has no rows",
      remedy,
      place: { file, line: 1 },
    });
  }
  const skipped = found.above.length;
  if (skipped > 0) {
    reading.notes.push(
      `skipped ${skipped} ${skipped === 1 ? "line" : "lines"} above the table in ${file}`,
    );
  }
  const given =
    format === "matrix" ? [] : COLUMN_OPTIONS.filter((key) => reading[key] !== undefined);
  // A matrix too can have a column of groups.
  const mustBeList =
    found.isNamed || format === "edges" || given.some((key) => key !== "groupColumn");
  const isList = mustBeList || given.length > 0;
  const isMatrix = !isList && (format === "matrix" || reading.labels !== undefined);
  const sized = isList ? undefined : sizedMatrix(found, isMatrix, reading);
  if (sized) return sized;

  const hasHeader = found.isNamed || table.hasHeadings || topIsHeader(found, reading);
  const columns = hasHeader
    ? columnsOf(found.top.cells, found.below)
    : columnsOf(undefined, [found.top, ...found.below]);
  const extra = hasHeader && !mustBeList ? matrixExtras(columns, reading) : undefined;
  if (extra) return layoutWithExtras(found, extra, reading);
  if (isList || (!isMatrix && holdsEdges(columns, hasHeader, found))) {
    return edgeListLayout(
      hasHeader ? found : belowSize(found, reading),
      hasHeader,
      columns,
      reading,
    );
  }
  if (reading.groupColumn !== undefined) refuseOption("groupColumn", "matrix");
  if (!isMatrix) reading.notes.push(`read ${file} as a matrix, with a row for each left vertex`);
  return matrixLayout(found, isMatrix, reading);
}

/** It holds a heading that an option names, or text above numbers or times. */
function topIsHeader({ top, below, table }: Outline, reading: Reading): boolean {
  const given = COLUMN_OPTIONS.map((key) => String(reading[key] ?? "").toLowerCase());
  if (top.cells.some((cell) => isText(cell) && given.includes(cell.toLowerCase()))) return true;
  if (below.length === 0) return false;
  const columns = columnsOf(top.cells, below).filter(({ kind }) => kind !== "empty");
  if (columns.some(({ kind, heading }) => kind !== "name" && kind !== "time" && isText(heading)))
    return true;
  if (columns[0]?.kind === "index" && counts(top.cells.slice(1))) return true;
  const areAllNames = columns.length > 1 && columns.every(({ kind }) => kind === "name");
  if (areAllNames && !columns.some(({ heading, cells }) => cells.includes(heading))) {
    const message = "this row is ambiguous: it can be a header or an edge";
    const remedy =
      "name its columns with --left-column and --right-column, or put the line left,right above it";
    table.fail(top.line, undefined, "no-header", message, remedy);
  }
  return false;
}
