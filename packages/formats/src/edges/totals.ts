import { quote, refuse } from "@groupmatch/core";
import { isTotalHeading } from "../layout/headings.ts";
import type { Reading } from "../options.ts";

/** The filled cells of a matrix, row by row. */
export interface Grid {
  readonly rowNames: readonly string[];
  readonly columnNames: readonly string[];
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly values: readonly number[];
}

/** A total is taken before its parts are rounded for the file. */
export const isNear = (stated: number, computed: number): boolean =>
  Math.abs(stated - computed) <= 1e-3 * Math.abs(computed);

/** How many rows and columns are left when those of totals, which come last, are taken off. */
export function withoutTotals(grid: Grid, reading: Reading): { height: number; width: number } {
  const { rowNames, columnNames, rows, columns, values } = grid;
  const { totals, notes, file } = reading;
  const [lastRow = "", lastColumn = ""] = [rowNames.at(-1), columnNames.at(-1)];
  const areTwins = lastRow === lastColumn && isTotalHeading(lastRow);
  const sides = [
    {
      kind: "row",
      name: lastRow,
      count: rowNames.length,
      margin: marginOf(rows, columns, values, rowNames.length, columnNames.length),
    },
    {
      kind: "column",
      name: lastColumn,
      count: columnNames.length,
      margin: marginOf(columns, rows, values, columnNames.length, rowNames.length),
    },
  ];
  const [height, width] = sides.map(({ kind, name, count, margin }) => {
    const isCalledTotal = isTotalHeading(name);
    const isSuspect =
      margin === "sums" && rowNames.length > 2 && columnNames.length > 2 && count > 3;
    if (totals === "keep" || count < 2 || !(isCalledTotal || isSuspect)) return count;
    const isCertain = isCalledTotal
      ? areTwins || margin !== undefined
      : sides.every((side) => side.margin === "sums");
    if (totals === "drop" || isCertain) {
      notes.push(
        `left out the ${kind} ${quote(name)} of ${file}, which holds totals; --totals keep reads it as a vertex`,
      );
      return count - 1;
    }
    if (!isCalledTotal) {
      const message = `the last ${kind}, ${quote(name)}, is the sum of the others: it can be totals or a vertex`;
      refuse("ambiguous-totals", message, "say which: --totals drop or --totals keep");
    }
    notes.push(
      `${quote(name)} was read as a vertex, since it is not the sum of the others; --totals drop leaves it out`,
    );
    return count;
  });
  return { height, width };
}

/** What the last of `count` lines holds of the others, if it sums them up in some way. */
function marginOf(
  lineOf: readonly number[],
  placeOf: readonly number[],
  values: readonly number[],
  count: number,
  length: number,
): "sums" | "summaries" | undefined {
  const [stated, sums, parts, largest] = Array.from({ length: 4 }, () => new Float64Array(length));
  for (let cell = 0; cell < values.length; cell++) {
    const [place, value] = [placeOf[cell], values[cell]];
    if (lineOf[cell] === count - 1) stated[place] = value;
    else {
      sums[place] += value;
      parts[place]++;
      largest[place] = Math.max(largest[place], value);
    }
  }
  const holds = (expected: (place: number) => number) =>
    stated.every((value, place) => isNear(value, expected(place) || 0));
  // The last line also "sums" the others if it copies the only one that is filled, or is far the largest.
  const adds = sums.some((sum, place) => !isNear(sum, largest[place]));
  if (holds((place) => sums[place])) return adds ? "sums" : "summaries";
  const isMean =
    holds((place) => sums[place] / parts[place]) || holds((place) => sums[place] / (count - 1));
  return isMean || holds((place) => largest[place]) ? "summaries" : undefined;
}
