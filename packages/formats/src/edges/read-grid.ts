import { InputError, placingErrors, quote, refuse } from "@groupmatch/core";
import { type Cell, textOf, UnworkedFormula } from "../cells/cell.ts";
import { unescapeFormula } from "../cells/escape-formula.ts";
import { isText, NumberReader } from "../cells/numbers.ts";
import { isFraction } from "../layout/column-kinds.ts";
import { isOurCapacityHeading, isTotalHeading, mayHoldCapacities } from "../layout/headings.ts";
import type { MatrixLayout } from "../layout/matrix-layout.ts";
import { whyNotData } from "../layout/outline.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import type { Reading } from "../options.ts";
import { isBlank } from "../tables/table.ts";

/** A grid is a matrix before its totals are taken off. Its filled cells are listed row by row. */
export class Grid {
  readonly rowNames: string[] = [];
  readonly columnNames: string[] = [];
  readonly groups: (string | undefined)[] = [];
  readonly lineOfRow: number[] = [];
  readonly rows: number[] = [];
  readonly columns: number[] = [];
  readonly values: number[] = [];
  /** These are the right vertices' capacities, each with its line. A vertex that states none has NaN. */
  readonly capacities: { capacity: number; line: number }[] = [];
}

export function readGrid(layout: MatrixLayout, reading: Reading): Grid {
  const { table, firstLine, width, weightColumns, labelColumn, columnLabels } = layout;
  const { groupColumn, capacityColumn, emptyColumns = [] } = layout;
  const { file, account } = reading;
  const numbers = new NumberReader(reading, table.delimiter);
  if (table.mayHaveDecimalCommas) {
    table.forEachRow(firstLine, (cells) => {
      for (const column of weightColumns) numbers.observe(cells[column] ?? "");
    });
  }
  const grid = new Grid();
  const { rowNames, columnNames, rows, columns, values, capacities } = grid;
  const [rowLetter, columnLetter] = capacityColumn === undefined ? "lr" : "rl";
  const notes = new Set<string>();
  let [line, column] = [columnLabels?.line ?? firstLine, 0];
  let followsGap = false;

  /** Gives the label in a cell. R's `[1,]` and `[,1]` only number the rows and columns, and so give undefined. */
  function nameAt(cells: readonly Cell[] | undefined, at: number | undefined): string | undefined {
    if (!cells || at === undefined) return undefined;
    column = at;
    const name = textOf(cells[at]);
    if (name === "") refuse("no-name", "this label is empty", "fill it in, or use options.labels");
    return /^\[(\d+,|,\d+)\]$/.test(name) ? undefined : unescapeFormula(name);
  }

  function numberAt(cells: readonly Cell[], at: number, isWeight = false): number {
    const cell = cells[at];
    column = at;
    if (cell === "") return NaN;
    const mayBeLabel = typeof cell === "string" && (rowNames.length <= 1 || at === 0);
    if (mayBeLabel && isText(cell) && cell[0] !== "=" && numbers.valueOfWord(cell) === undefined) {
      const remedy =
        'write a number, or nothing for no edge, or give the word one with options.values; if this is a label, use options.labels = "rows" or its like';
      refuse("bad-number", `${quote(cell.slice(0, 40))} is not a number`, remedy);
    }
    return isWeight ? numbers.readWeight(cell) : numbers.read(cell);
  }

  function isSkipped(cells: readonly Cell[]): boolean {
    // Without labels, a row of empty cells is a vertex without edges.
    if (isBlank(cells)) {
      followsGap = rowNames.length > 0;
      return cells.length <= 1 || labelColumn !== undefined;
    }
    const isUnworkedTotal =
      isTotalHeading(String(cells[labelColumn ?? -1])) && cells.some(isUnworked);
    const reason = isUnworkedTotal ? "totals" : whyNotData(cells, width, table);
    if (reason) account.leaveOut(reason, () => table.placeOf(line));
    return reason !== undefined;
  }

  function readCapacityRow(name: string, cells: readonly Cell[]): void {
    const stated = weightColumns.map((at) => ({ capacity: numberAt(cells, at), line }));
    column = labelColumn ?? 0;
    account.rowsRead++;
    if (capacityColumn !== undefined) {
      if (!stated.some(({ capacity }) => capacity !== 1 && !Number.isNaN(capacity))) return;
      const message =
        "both the rows and the columns have capacities, but a left vertex takes only one edge";
      refuse("two-capacities", message, "remove the capacities of the side that arrives");
    }
    if (capacities.length > 0) {
      refuse(
        "two-capacities",
        "this is a second row of capacities",
        "remove or rename one of the two",
      );
    }
    for (const each of stated) capacities.push(each);
    notes.add(`read the row ${quote(name)} of ${file} as the columns' capacities${orVertex(name)}`);
  }

  function readRow(cells: readonly Cell[]): void {
    if (cells.length < width || !isBlank(cells.slice(width)))
      table.failRagged(line, cells.length, width);
    // A filled cell in a column without a label is refused, and the error points to the empty label.
    for (const at of emptyColumns) if (cells[at] !== "") nameAt(columnLabels?.cells, at);
    const name = nameAt(cells, labelColumn) ?? `${rowLetter}${rowNames.length + 1}`;
    const holdsCapacities =
      isOurCapacityHeading(name) ||
      (mayHoldCapacities(name, reading) &&
        !weightColumns.some((at) => isFraction(String(cells[at]))));
    if (holdsCapacities) {
      readCapacityRow(name, cells);
      return;
    }
    if (followsGap && labelColumn !== undefined && notes.size < 5) {
      notes.add(`read ${quote(name)}, below an empty line of ${file}, as a vertex`);
    }
    followsGap = false;
    const row = rowNames.push(name) - 1;
    grid.groups.push(textOf(cells[groupColumn ?? -1] ?? "") || undefined);
    grid.lineOfRow.push(line);
    if (capacityColumn !== undefined)
      capacities.push({ capacity: numberAt(cells, capacityColumn), line });
    for (let index = 0; index < weightColumns.length; index++) {
      const at = weightColumns[index];
      const value =
        isUnworked(cells[at]) && isTotalHeading(columnNames[index])
          ? NaN
          : numberAt(cells, at, true);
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
      const labels = columnLabels?.stored ?? columnLabels?.cells;
      for (const [index, at] of weightColumns.entries()) {
        columnNames.push(nameAt(labels, at) ?? `${columnLetter}${index + 1}`);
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

const isUnworked = (cell: Cell): boolean => cell instanceof UnworkedFormula;

export const orVertex = (heading: string): string =>
  mayHoldCapacities(heading, {}) && !isOurCapacityHeading(heading)
    ? '; options.totals = "keep" reads it as a vertex'
    : "";
