import type { Score } from "@groupmatch/evaluate";
import { writeRows } from "@groupmatch/formats/internal";

type Scored = Score & { readonly opt: number; readonly groups: number };
type Cell = string | number | null;

const FIELDS = [
  "policy",
  "method",
  "ratio",
  "low",
  "high",
  "trials",
  "guarantee",
  "opt",
  "groups",
] as const;
/** These columns follow only where some score is over a demand or over draws. */
const TYPICAL_FIELDS = ["meanRatio", "meanRatioLow", "meanRatioHigh", "draws"] as const;

/** Prints a row for each score. Each of `leading` is the heading of a column that comes first, and its cell. */
export function sayCsv<Row extends Scored>(
  rows: readonly Row[],
  leading: readonly (readonly [heading: string, cellOf: (row: Row) => Cell])[] = [],
): void {
  const isTypical = rows.some(({ meanRatio }) => meanRatio !== undefined);
  const fields = [...FIELDS, ...(isTypical ? TYPICAL_FIELDS : [])];
  const cellsOf = (row: Row) => [
    ...leading.map(([, cellOf]) => cellOf(row)),
    ...fields.map((field) => row[field] ?? null),
  ];
  process.stdout.write(
    writeRows([[...leading.map(([heading]) => heading), ...fields], ...rows.map(cellsOf)]),
  );
}
