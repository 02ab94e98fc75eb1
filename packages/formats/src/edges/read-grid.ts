import { InputError, quote, refuse } from "@groupmatch/core";
import { LIMITS, pastLimit, placingErrors } from "@groupmatch/core/internal";
import { unescapeFormula } from "../cells/escape-formula.ts";
import { looksLikeNumber, NumberReader } from "../cells/numbers.ts";
import type { MatrixLayout } from "../layout/matrix-layout.ts";
import { isComment, isFooter } from "../layout/outline.ts";
import type { Reading } from "../options.ts";
import { isBlank } from "../tables/table.ts";

/** A matrix before its totals are taken off. Its filled cells are listed row by row. */
export class Grid {
  readonly rowNames: string[] = [];
  readonly columnNames: string[] = [];
  readonly groups: (string | undefined)[] = [];
  readonly lineOfRow: number[] = [];
  readonly rows: number[] = [];
  readonly columns: number[] = [];
  readonly values: number[] = [];
  /** NaN where a column has none. */
  capacities: { line: number; values: number[] } | undefined;
}

export function readGrid(layout: MatrixLayout, reading: Reading): Grid {
  const { table, firstLine, weightColumns, labelColumn, groupColumn = -1, columnLabels } = layout;
  const { file } = reading;
  const width = 1 + Math.max(weightColumns.at(-1) ?? -1, labelColumn ?? -1, groupColumn);
  const numbers = new NumberReader(reading, table.delimiter);
  if (table.mayHaveDecimalCommas) {
    table.forEachRow(firstLine, (cells) => {
      for (const column of weightColumns) numbers.observe(cells[column] ?? "");
    });
  }
  const grid = new Grid();
  const { rowNames, rows, columns, values } = grid;
  const notes = new Set<string>();
  let [line, column] = [columnLabels?.line ?? firstLine, 0];
  let followsGap = false;

  /** R's `[1,]` and `[,1]` only count. */
  function nameAt(
    cells: readonly string[] | undefined,
    at: number | undefined,
  ): string | undefined {
    if (!cells || at === undefined || /^\[(\d+,|,\d+)\]$/.test(cells[at])) return undefined;
    column = at;
    if (cells[at] === "") refuse("no-name", "this label is empty", "fill it in, or use --labels");
    return unescapeFormula(cells[at]);
  }

  function numberAt(cells: readonly string[], at: number): number {
    const cell = cells[at];
    column = at;
    if (cell === "") return NaN;
    if ((rowNames.length <= 1 || at === 0) && !looksLikeNumber(cell) && cell[0] !== "=") {
      const remedy =
        "write a number, or nothing for no edge; if this is a label, use --labels rows, columns or both";
      refuse("bad-number", `${quote(cell.slice(0, 40))} is not a number`, remedy);
    }
    return numbers.read(cell);
  }

  function isSkipped(cells: readonly string[]): boolean {
    // Without labels, a row of empty cells is a vertex without edges.
    if (isBlank(cells)) {
      followsGap = rowNames.length > 0;
      return cells.length <= 1 || labelColumn !== undefined;
    }
    if (!isComment(cells, width, table) && !isFooter(cells, width)) return false;
    if (/\w/.test(cells[0])) notes.add(`skipped the comments in ${file}`);
    return true;
  }

  function readRow(cells: readonly string[]): void {
    if (cells.length < width || !isBlank(cells.slice(width)))
      table.failRagged(line, cells.length, width);
    const name = nameAt(cells, labelColumn) ?? `l${rowNames.length + 1}`;
    if (/^capacit(y|ies)$/i.test(name) && !grid.capacities) {
      grid.capacities = { line, values: weightColumns.map((at) => numberAt(cells, at)) };
      notes.add(`read the row ${quote(name)} of ${file} as the columns' capacities`);
      return;
    }
    if (followsGap && labelColumn !== undefined && notes.size < 5) {
      notes.add(`read ${quote(name)}, below an empty line of ${file}, as a left vertex`);
    }
    followsGap = false;
    const row = rowNames.push(name) - 1;
    grid.groups.push(cells[groupColumn] || undefined);
    grid.lineOfRow.push(line);
    for (let index = 0; index < weightColumns.length; index++) {
      const value = numberAt(cells, weightColumns[index]);
      if (Number.isNaN(value) || value === -Infinity) continue;
      rows.push(row);
      columns.push(index);
      values.push(value);
    }
    if (values.length > LIMITS.edges + LIMITS.vertices) throw new InputError(pastLimit("edges"));
    if (row > LIMITS.vertices) throw new InputError(pastLimit("vertices"));
  }

  placingErrors(
    () => table.placeOf(line, column),
    () => {
      for (const [index, at] of weightColumns.entries()) {
        grid.columnNames.push(nameAt(columnLabels?.cells, at) ?? `r${index + 1}`);
      }
      table.forEachRow(firstLine, (cells, at) => {
        line = at;
        if (!isSkipped(cells)) readRow(cells);
      });
    },
  );
  reading.notes.push(...notes);
  return grid;
}
