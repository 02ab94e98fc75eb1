import { indices } from "@groupmatch/core/internal";
import { isText, looksLikeNumber } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import { isBlank, type Row, type Table } from "../tables/table.ts";
import { areDistinct, counts, isWhole } from "./column-kinds.ts";
import { isTotalHeading } from "./headings.ts";
import type { Outline } from "./outline.ts";

export interface MatrixLayout {
  readonly kind: "matrix";
  readonly table: Table;
  /** Of the first row of weights. */
  readonly firstLine: number;
  readonly weightColumns: readonly number[];
  readonly labelColumn?: number;
  readonly groupColumn?: number;
  readonly columnLabels?: Row;
}

type Labels = [rows: boolean, columns: boolean];

export function matrixLayout(
  found: Outline,
  isKnownMatrix: boolean,
  reading: Reading,
): MatrixLayout {
  const { table, top, below, above } = found;
  const { labels } = reading;
  // pandas names the rows on a line of its own, when it prints a table or has two header rows.
  const hasRowsName =
    (table.delimiter === " " || above.at(-1)?.cells[0] === "") &&
    below.length > 1 &&
    isBlank(below[0].cells.slice(1));
  const [hasRowLabels, hasColumnLabels]: Labels = labels
    ? [labels === "rows" || labels === "both", labels === "columns" || labels === "both"]
    : findLabels({ ...found, below: below.slice(Number(hasRowsName)) }, isKnownMatrix, reading);
  const layout = { kind: "matrix", table, labelColumn: hasRowLabels ? 0 : undefined } as const;
  const columnsUpTo = (width: number) => [...indices(width)].slice(Number(hasRowLabels));
  if (!hasColumnLabels) {
    // Without labels, an empty row above the first weight is a vertex too.
    const firstLine = above.length > 0 || hasRowLabels ? top.line : 1;
    return { ...layout, firstLine, weightColumns: columnsUpTo(top.cells.length) };
  }
  const width = top.cells.findLastIndex((cell) => cell !== "") + 1;
  return {
    ...layout,
    firstLine: (hasRowsName ? below[0] : top).line + 1,
    weightColumns: columnsUpTo(width),
    columnLabels: top,
  };
}

function findLabels(
  { table, top, below }: Outline,
  isKnownMatrix: boolean,
  reading: Reading,
): Labels {
  const [corner, ...across] = top.cells;
  const side = below.map(({ cells }) => cells[0]);
  const body = below.flatMap(({ cells }) => cells.slice(1));
  while (across.at(-1) === "" && across.some(isText)) across.pop();
  const ask = (what: string, remedy: string): never =>
    table.fail(
      top.line,
      0,
      "ambiguous-labels",
      `${what} can be numbered labels or weights`,
      `say which: ${remedy}`,
    );

  /** Whole numbers that rise are labels beside other kinds of numbers. Beside their like, ask. */
  function areNumbered(cells: string[], what: string, remedy: string): boolean {
    const numbers = cells.filter((cell) => !isTotalHeading(cell));
    const rises = numbers.every(
      (cell, i) => isWhole(cell) && (i === 0 || Number(cell) > Number(numbers[i - 1])),
    );
    if (isKnownMatrix || numbers.length < 2 || !rises) return false;
    if (body.every(isWhole)) ask(`the first ${what} is ambiguous: it`, remedy);
    reading.notes.push(
      `read the numbers in the first ${what} of ${reading.file} as names; --labels says otherwise`,
    );
    return true;
  }

  // With a number in the corner, text beside it is more likely a slip than a label.
  if (looksLikeNumber(corner)) {
    const standsOut = (counts(top.cells) && corner === "0") || !body.some(isWhole);
    const isNumbered = top.cells.length > 2 && below.length > 0 && standsOut;
    return [
      false,
      table.hasHeadings ||
        (isNumbered && areNumbered([...top.cells], "row", "--labels columns or --labels none")),
    ];
  }
  const areLabels = (cells: string[]) =>
    cells.every((cell) => isText(cell) || cell === "NA") && cells.some(isText);
  const hasColumnLabels =
    table.hasHeadings || (across.length > 0 ? areLabels(across) : isText(corner));
  const hasRowLabels = side.length > 0 ? areLabels(side) : isText(corner) && !hasColumnLabels;
  if (hasRowLabels && hasColumnLabels) return [true, true];
  const areNames = (cells: string[]) =>
    cells.length > 0 && !cells.includes("") && areDistinct(cells);
  if (areNames(across) && areNames(side)) {
    // An empty corner with labels on one side leaves the other side no choice.
    if (corner === "" && (hasRowLabels || hasColumnLabels)) return [true, true];
    const areNumbers = [...across, ...side].every((cell) => isWhole(cell) || isTotalHeading(cell));
    const isIndexed = across.length > 1 && counts(across) && counts(side);
    if (!hasRowLabels && !hasColumnLabels && areNumbers) {
      const isPivot =
        across.length > 1 &&
        side.length > 1 &&
        (corner !== "" || body.some((cell) => /[.,]/.test(cell)));
      if (isIndexed || isPivot) {
        reading.notes.push(
          `read the numbers in the first row and column of ${reading.file} as names; --labels none reads them as weights`,
        );
        return [true, true];
      }
      if (corner !== "") return [false, false];
      if (across.length > 1 && side.length > 1) {
        ask("the first row and column are ambiguous: they", "--labels both or --labels none");
      }
      reading.notes.push(
        `read the first row and column of ${reading.file} as weights; --labels both reads them as names`,
      );
    }
  }
  if (hasRowLabels === hasColumnLabels) return [false, false];
  const [named, numbers] = hasRowLabels ? ["column", "row"] : ["row", "column"];
  if (areNumbered(hasRowLabels ? across : side, numbers, `--labels both or --labels ${numbers}s`))
    return [true, true];
  reading.notes.push(
    `read the first ${named} of ${reading.file} as names, and the first ${numbers} as weights; --labels both reads that as names too`,
  );
  return [hasRowLabels, hasColumnLabels];
}
