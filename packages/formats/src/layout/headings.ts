import { quote } from "@groupmatch/core";
import { isNumber } from "../cells/numbers.ts";
import type { ReadOptions } from "../options.ts";

/** The usual headings of an edge's two ends. Ours comes first. */
const ENDS = [
  ["left", "right"],
  ["source", "target"],
  ["from", "to"],
  ["src", "dst"],
  ["origin", "destination"],
  ["row", "col"],
  ["row", "column"],
  ["node1", "node2"],
  ["var1", "var2"],
];

export const fold = (heading: string): string => heading.trim().toLowerCase();

export const isWeightHeading = (heading: string): boolean =>
  /^(weights?|values?|score|w|wt|freq|amount|bid|price|fare|pay|wage|profit|reward|revenue|rating|utility|gain|payoff)$/i.test(
    heading,
  );

export const isIdHeading = (heading: string): boolean =>
  /(^|[\s_.-])(id|Id|ID)$|[a-z]I[dD]$/.test(heading);

/** What a spreadsheet, pandas or R calls a row or a column of totals. */
export const isTotalHeading = (heading: string): boolean =>
  /^((grand|row|column|col|sub)[ -]?)?(totals?|sums?|all|margins?|mean|average|avg|max|maximum):?$|^total result$|^Σ$/i.test(
    heading,
  );

/** The headings of the left and the right column, if these cells hold both. */
export function endsIn(cells: readonly string[], options: ReadOptions = {}): string[] | undefined {
  const { leftColumn, rightColumn } = options;
  const folded = cells.map(fold);
  const pairs = ENDS.map(([left, right]) => [leftColumn ?? left, rightColumn ?? right]);
  // A row that holds a number is an edge, even one from "from" to "to".
  return pairs
    .slice(0, cells.some(isNumber) ? 1 : undefined)
    .find((pair) => pair.every((name) => folded.includes(fold(name))));
}

export const namesEnds = (cells: readonly string[], options?: ReadOptions): boolean =>
  endsIn(cells, options) !== undefined;

export const listed = (cells: readonly string[]): string =>
  cells
    .slice(0, 12)
    .map((cell) => quote(cell.slice(0, 30)))
    .join(", ");
