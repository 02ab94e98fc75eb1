import type { PackedInstance } from "@groupmatch/core";
import { quote, refuse } from "@groupmatch/core";
import { InstanceBuilder, placingErrors } from "@groupmatch/core/internal";
import type { Reading } from "../options.ts";
import { unguard } from "./formula-guard.ts";
import { findLayout } from "./matrix-layout.ts";
import { looksLikeNumber, NumberReader } from "./numbers.ts";
import { isBlank } from "./rows.ts";

/** A row for each left vertex and a column for each right vertex. An empty cell is no edge. */
export function readMatrix(reading: Reading): PackedInstance {
  const { table, hasRowLabels, hasColumnLabels } = findLayout(reading);
  const firstWeight = Number(hasRowLabels);
  const numbers = new NumberReader(reading.decimal, table.delimiter);
  if (table.mayHaveDecimalCommas) {
    table.forEachRow((cells) => {
      for (const cell of cells.slice(firstWeight)) numbers.observe(cell);
    });
  }

  const builder = new InstanceBuilder();
  let width: number | undefined;
  let line = 0;
  let column = 0;

  function labelAt(cells: string[]): string {
    if (cells[column] === "") {
      refuse("no-name", "this label is empty", "fill it in, or use --labels");
    }
    return unguard(cells[column]);
  }

  function declareRights(cells: string[]): number {
    const count = hasColumnLabels ? cells.findLastIndex((cell) => cell !== "") + 1 : cells.length;
    for (column = firstWeight; column < count; column++) {
      builder.addRight(hasColumnLabels ? labelAt(cells) : `r${column - firstWeight + 1}`);
    }
    return count;
  }

  function readRow(cells: string[]): void {
    // Without labels, a row of empty cells is a vertex without edges.
    if (isBlank(cells) && (cells.length === 1 || hasRowLabels || (hasColumnLabels && !width))) {
      return;
    }
    if (width === undefined) {
      width = declareRights(cells);
      if (hasColumnLabels) return;
    }
    if (cells.length < width || !isBlank(cells.slice(width))) {
      table.failRagged(line, cells.length, width);
    }
    column = 0;
    const left = builder.addLeft(
      hasRowLabels ? labelAt(cells) : `l${builder.lefts.names.length + 1}`,
    );
    for (column = firstWeight; column < width; column++) {
      const cell = cells[column];
      if (cell === "") continue;
      if ((left === 0 || column === 0) && !looksLikeNumber(cell)) {
        const remedy =
          "write a plain number; if this is a label, use --labels rows, columns or both";
        refuse("bad-number", `${quote(cell.slice(0, 40))} is not a number`, remedy);
      }
      builder.addEdge(left, column - firstWeight, numbers.read(cell));
    }
  }

  placingErrors(
    () => table.placeOf(line, column),
    () =>
      table.forEachRow((cells, at) => {
        line = at;
        readRow(cells);
      }),
  );
  if (width === undefined) {
    table.fail(
      1,
      undefined,
      "empty-file",
      "the file has no rows",
      "give one row for each left vertex",
    );
  }
  const instance = builder.pack();
  reading.notes.push(...doubts(instance, hasRowLabels, hasColumnLabels));
  return instance;
}

/** What was read as a vertex, but may be a spreadsheet's padding or its totals. */
function doubts(
  { graph, leftNames, rightNames }: PackedInstance,
  hasRowLabels: boolean,
  hasColumnLabels: boolean,
): string[] {
  const used = new Set(graph.edgeRight);
  const empty = [
    ...leftNames.filter(
      (_, left) => !hasRowLabels && graph.firstEdge[left] === graph.firstEdge[left + 1],
    ),
    ...rightNames.filter((_, right) => !hasColumnLabels && !used.has(right)),
  ];
  const total = [...leftNames, ...rightNames].find((name) => /^(grand )?(total|sum)$/i.test(name));
  return [
    ...(empty.length > 0
      ? [
          `empty rows and columns were read as vertices without edges: ${empty.slice(0, 10).join(", ")}`,
        ]
      : []),
    ...(total === undefined
      ? []
      : [`${quote(total)} was read as a vertex; remove it if it holds sums`]),
  ];
}
