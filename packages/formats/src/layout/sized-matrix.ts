import { indices } from "@groupmatch/core/internal";
import { isText } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import { ValueTable } from "../tables/value-table.ts";
import { isWhole } from "./column-kinds.ts";
import type { MatrixLayout } from "./matrix-layout.ts";
import { isComment, type Outline } from "./outline.ts";

/** The size, as `n` or `rows columns`, and then just that many cells, on lines of any length. */
export function sizedMatrix(
  { table, top, below }: Outline,
  isKnownMatrix: boolean,
  reading: Reading,
): MatrixLayout | undefined {
  const size = top.cells.filter((cell) => cell !== "");
  if (size.length > 2 || !size.every(isWhole) || below.some(({ cells }) => cells.some(isText))) {
    return undefined;
  }
  const [height, width = height] = size.map(Number);
  const cells: string[] = [];
  const lines: number[] = [];
  table.forEachRow(top.line + 1, (row, line) => {
    if (cells.length > height * width || isComment(row, Infinity, table)) return;
    for (const cell of row) if (cell !== "" && cells.push(cell)) lines.push(line);
  });
  if (cells.length !== height * width || cells.length === 0) return undefined;
  if (below.every((row) => row.cells.length === top.cells.length)) {
    if (isKnownMatrix) return undefined;
    const message = "this row is ambiguous: it can be the matrix's size, or its first row";
    table.fail(
      top.line,
      undefined,
      "ambiguous-layout",
      message,
      "remove it if it is the size, and give --format matrix",
    );
  }
  reading.notes.push(
    `read ${reading.file} as the size ${height} by ${width}, followed by the cells`,
  );
  const rows = Array.from({ length: height }, (_, row) =>
    cells.slice(row * width, (row + 1) * width),
  );
  const placeOf = (row: number, column = 0) => table.placeOf(lines[(row - 1) * width + column]);
  return {
    kind: "matrix",
    table: new ValueTable(rows, reading, placeOf),
    firstLine: 1,
    weightColumns: [...indices(width)],
  };
}

/** An edge list may start with its counts of left vertices, right vertices and edges. */
export function belowSize(found: Outline, { file, notes }: Reading): Outline {
  const { table, top, below } = found;
  const [lefts, rights, stated] = top.cells.map(Number);
  if (
    top.cells.length !== 3 ||
    !top.cells.every(isWhole) ||
    below.length < 3 ||
    stated < below.length
  )
    return found;
  const [from, to] = [new Set<string>(), new Set<string>()];
  let edges = 0;
  table.forEachRow(below[0].line, (cells) => {
    if (cells.length !== 3 || isComment(cells, 3, table)) return;
    edges++;
    from.add(cells[0]);
    to.add(cells[1]);
  });
  if (edges !== stated || from.size > lefts || to.size > rights) return found;
  notes.push(`took line ${top.line} of ${file} as the counts of vertices and edges`);
  return { ...found, top: below[0], below: below.slice(1) };
}
