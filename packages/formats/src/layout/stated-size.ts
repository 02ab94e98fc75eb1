// Files from contests and test sets start with a line of counts, which can look like a row of data.

import { indices } from "@groupmatch/core/internal";
import type { Cell } from "../cells/cell.ts";
import { isText } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import { ValueTable } from "../tables/value-table.ts";
import { isWhole } from "./column-kinds.ts";
import { chosenColumns } from "./headings.ts";
import { judge } from "./judge.ts";
import type { MatrixLayout } from "./matrix-layout.ts";
import { isComment, type Outline } from "./outline.ts";

interface SizedCells {
  readonly height: number;
  readonly width: number;
  readonly cells: readonly Cell[];
  readonly lineOfCell: readonly number[];
}

/** Gives the cells if the first row is `n` or `rows columns` and just that many follow, on lines of any length. */
export function cellsAfterSize({ table, top, below }: Outline): SizedCells | undefined {
  const size = top.cells.filter((cell) => cell !== "");
  const hasText = below.some(({ cells }) => cells.some(isText));
  if (table.hasHeadings || table.isBareArray || size.length > 2 || !size.every(isWhole) || hasText)
    return undefined;
  const [height, width = height] = size.map(Number);
  const cells: Cell[] = [];
  const lineOfCell: number[] = [];
  table.forEachRow(top.line + 1, (row, line) => {
    if (cells.length > height * width || isComment(row, Infinity, table)) return;
    for (const cell of row) if (cell !== "" && cells.push(cell)) lineOfCell.push(line);
  });
  const fits = cells.length === height * width && cells.length > 0;
  return fits ? { height, width, cells, lineOfCell } : undefined;
}

export function sizedLayout(
  { table, top }: Outline,
  { height, width, cells, lineOfCell }: SizedCells,
  { file, notes, account }: Reading,
): MatrixLayout {
  notes.push(`read ${file} as the size ${height} by ${width}, followed by the cells`);
  account.leaveOut("stated size", () => table.placeOf(top.line));
  const rows = Array.from({ length: height }, (_, row) =>
    cells.slice(row * width, (row + 1) * width),
  );
  const placeOf = (row: number, column = 0) =>
    table.placeOf(lineOfCell[(row - 1) * width + column]);
  return {
    kind: "matrix",
    table: new ValueTable(rows, placeOf),
    firstLine: 1,
    width,
    weightColumns: [...indices(width)],
  };
}

/** An edge list without a header may start with its counts of left vertices, right vertices and edges. */
export function belowCounts(found: Outline, reading: Reading): Outline {
  const { table, top, below } = found;
  const [lefts, rights, stated] = top.cells.map(Number);
  const mayBeCounts = top.cells.length === 3 && top.cells.every(isWhole) && !table.isBareArray;
  if (!mayBeCounts || below.length < 3 || stated < below.length) return found;
  const ends = [new Set<Cell>(), new Set<Cell>()];
  let edges = 0;
  table.forEachRow(below[0].line, (cells) => {
    if (cells.length !== 3 || isComment(cells, 3, table)) return;
    edges++;
    for (const [at, names] of ends.entries()) names.add(cells[at]);
  });
  if (edges !== stated || ends[0].size > lefts || ends[1].size > rights) return found;

  const [lastLeft, lastRight] = ends.map((names) =>
    [...names].reduce<number>((most, name) => Math.max(most, Number(name)), 0),
  );
  const areExact = ends[0].size === lefts && ends[1].size === rights;
  const isCounts = judge(
    { code: "ambiguous-layout", subject: "the first line", place: table.placeOf(top.line) },
    [
      {
        value: true,
        called: "counts of vertices and edges",
        chosenBy: "remove it",
        clues: [
          ["likely", Number.isNaN(lastLeft + lastRight), "the vertices below are not numbers"],
          [
            chosenColumns(reading).length > 0 ? "possible" : "likely",
            areExact,
            "all three counts are right",
          ],
          [
            "possible",
            lastLeft <= lefts && lastRight <= lefts + rights,
            "it counts the edges, and no vertex is numbered past it",
          ],
        ],
      },
      {
        value: false,
        called: "an edge",
        chosenBy: "put a header above it",
        clues: [["possible", true, "it has the cells of an edge"]],
      },
    ],
    reading,
  );
  if (!isCounts) return found;
  reading.notes.push(
    `took line ${top.line} of ${reading.file} as the counts of vertices and edges`,
  );
  reading.account.leaveOut("stated size", () => table.placeOf(top.line));
  return { ...found, top: below[0], below: below.slice(1) };
}
