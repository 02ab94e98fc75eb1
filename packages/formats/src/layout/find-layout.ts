import { InputError } from "@groupmatch/core";
import { isText } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import { refuseOption } from "../refuse-unused.ts";
import { HEAD_ROWS, type Table } from "../tables/table.ts";
import { areDistinct, type Column, columnsOf, counts } from "./column-kinds.ts";
import { type EdgeListLayout, edgeListLayout } from "./edge-list-layout.ts";
import { isIdHeading, isWeightHeading } from "./headings.ts";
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
  const hasListOption = COLUMN_OPTIONS.some(
    (key) => key !== "groupColumn" && reading[key] !== undefined,
  );
  const isList =
    found.isNamed ||
    format === "edges" ||
    (format !== "matrix" && COLUMN_OPTIONS.some((key) => reading[key] !== undefined));
  const isMatrix = !isList && (format === "matrix" || reading.labels !== undefined);
  const sized = isList ? undefined : sizedMatrix(found, isMatrix, reading);
  if (sized) return sized;

  const hasHeader = found.isNamed || table.hasHeadings || topIsHeader(found, reading);
  const columns = hasHeader
    ? columnsOf(found.top.cells, found.below)
    : columnsOf(undefined, [found.top, ...found.below]);
  const isNamedList = found.isNamed || format === "edges" || hasListOption;
  const extra = hasHeader && !isNamedList ? matrixExtras(columns, reading) : undefined;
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

function holdsEdges(all: readonly Column[], hasHeader: boolean, { table, top }: Outline): boolean {
  const columns = all.filter(({ kind }) => kind !== "empty" && kind !== "index");
  const names = columns.filter(({ kind }) => kind === "name");
  if (names.length > 1 || names.some((column) => column !== columns[0])) return true;
  const [first, second, third] = columns;
  const canBeEnd = (column?: Column) => column?.kind === "name" || column?.kind === "whole";
  if (columns.slice(1).some(({ kind }) => kind === "time")) return true;
  if (!canBeEnd(first) || !canBeEnd(second))
    return (
      first?.kind === "name" &&
      isWeightHeading(columns.at(-1)?.heading ?? "") &&
      !areDistinct(first.cells)
    );
  // A matrix has no two rows of one name, and no heading for a column of weights.
  if (first.kind === "name" && !areDistinct(first.cells)) return true;
  if (
    columns.slice(2).some(({ heading }) => isWeightHeading(heading)) ||
    isIdHeading(second.heading)
  ) {
    return true;
  }
  if (hasHeader && top.cells[0] === "" && (first.index === 0 || !top.cells.some(isText)))
    return false;
  const isListed = listsPairs(first.cells, second.cells);
  const hasFractions = third?.cells.some((cell) => /[.,]/.test(cell));
  const repeats = !areDistinct(first.cells);
  if (
    hasHeader
      ? repeats && isListed !== "no" && (columns.length === 3 || isListed === "in runs")
      : columns.length === 3 && (isListed === "in runs" || (repeats && hasFractions))
  ) {
    return true;
  }
  const isTall = first.cells.length > columns.length;
  const isLong = first.cells.length >= HEAD_ROWS / 3;
  const mayBeWide = repeats && isTall && (isListed === "in runs" || (isLong && isListed !== "no"));
  if (columns.length > (mayBeWide ? 6 : 3) || all.some(({ kind }) => kind === "empty"))
    return false;
  if (!hasHeader && all[0].kind === "index" && first.kind === "whole" && !repeats) return false;
  if (first.cells.length === 1 && !hasHeader && first.kind === "whole") return false;
  const message = "the table is ambiguous: each row can be an edge, or a row of a matrix";
  return table.fail(
    top.line,
    undefined,
    "ambiguous-layout",
    message,
    "say which: --format edges or --format matrix",
  );
}

/** Whether two columns can list edges, each once; and whether each vertex's edges then stand together. */
function listsPairs(lefts: readonly string[], rights: readonly string[]): "no" | "yes" | "in runs" {
  if (!areDistinct(lefts.map((left, row) => `${left} ${rights[row]}`))) return "no";
  const runs = lefts.filter((left, row) => left !== lefts[row - 1]);
  return lefts.length > 4 && runs.length <= 0.75 * lefts.length && areDistinct(runs)
    ? "in runs"
    : "yes";
}
