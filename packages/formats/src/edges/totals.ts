import { quote, refuse } from "@groupmatch/core";
import { isTotalHeading } from "../layout/headings.ts";
import type { Reading } from "../options.ts";
import type { Grid } from "./read-grid.ts";

/** A total may differ a little from the sum of its parts, since those were rounded for the file. */
const isNear = (stated: number, computed: number, slack = 1e-3): boolean =>
  Math.abs(stated - computed) <= slack * Math.abs(computed);

/** Keeps the sums that a row of totals in an edge list may hold: of all rows above it, or of the latest vertex's. */
export class RunningSums {
  private edges = 0;
  private all = 0;
  private readonly left = { name: "", sum: 0 };
  private readonly right = { name: "", sum: 0 };

  add(left: string, right: string, weight: number): void {
    this.edges++;
    this.all += weight;
    this.left.sum = weight + (left === this.left.name ? this.left.sum : 0);
    this.right.sum = weight + (right === this.right.name ? this.right.sum : 0);
    this.left.name = left;
    this.right.name = right;
  }

  areNear(stated: number, left: string, right: string): boolean {
    const isSubtotal = (name: string, latest: typeof this.left) =>
      this.edges > 0 && name === latest.name && !isTotalHeading(name) && isNear(stated, latest.sum);
    const isWholeSum = this.edges > 1 && isNear(stated, this.all);
    return isWholeSum || isSubtotal(left, this.left) || isSubtotal(right, this.right);
  }
}

/** Says how many rows and columns are left when those of totals, which come last, are taken off. */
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
    // Max is also a name, and one or two cells can be the largest by chance.
    const mayBeName =
      /^max$/i.test(name) &&
      Math.min(rowNames.length, columnNames.length) < 3 &&
      margin !== undefined;
    const isCertain = isCalledTotal
      ? areTwins || (margin !== undefined && !mayBeName)
      : sides.every((side) => side.margin === "sums");
    if (totals === "drop" || isCertain) {
      notes.push(
        `left out the ${kind} ${quote(name)} of ${file}, which holds totals; options.totals = "keep" reads it as a vertex`,
      );
      return count - 1;
    }
    if (!isCalledTotal || mayBeName) {
      const message = `the last ${kind}, ${quote(name)}, sums up the others: it can be totals or a vertex`;
      refuse(
        "ambiguous-totals",
        message,
        'say which: options.totals = "drop" or options.totals = "keep"',
      );
    }
    notes.push(
      `${quote(name)} was read as a vertex, since it does not sum up the others; options.totals = "drop" leaves it out`,
    );
    return count;
  });
  if (totals === "drop" && height === rowNames.length && width === columnNames.length) {
    refuse(
      "bad-option",
      "neither the last row nor the last column holds totals",
      'call it "Total", or leave out options.totals',
    );
  }
  return { height, width };
}

/** Says whether the last of `count` rows or columns holds the others' sums, or a looser summary such as means. */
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
  const holds = (slack: number, expected: (place: number) => number) =>
    stated.every((value, place) => isNear(value, expected(place) || 0, slack));
  // The last line also "sums" the others if it copies the only one that is filled, or is far the largest.
  const adds = sums.some((sum, place) => !isNear(sum, largest[place]));
  if (adds && holds(1e-3, (place) => sums[place])) return "sums";
  const summaries = [
    (place: number) => sums[place],
    (place: number) => sums[place] / parts[place],
    (place: number) => sums[place] / (count - 1),
    (place: number) => largest[place],
  ];
  // These count only under a heading such as "total", so coarser rounding may pass.
  return summaries.some((summary) => holds(0.02, summary)) ? "summaries" : undefined;
}
