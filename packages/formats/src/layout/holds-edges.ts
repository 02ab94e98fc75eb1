import { isText } from "../cells/numbers.ts";
import { HEAD_ROWS } from "../tables/table.ts";
import { areDistinct, type Column } from "./column-kinds.ts";
import { isIdHeading, isWeightHeading } from "./headings.ts";
import type { Outline } from "./outline.ts";

/** Whether a table that no heading or option explains is an edge list. Refuses one that reads both ways. */
export function holdsEdges(all: readonly Column[], hasHeader: boolean, found: Outline): boolean {
  const columns = all.filter(({ kind }) => kind !== "empty" && kind !== "index");
  const [first, second] = columns;
  // A matrix has only weights after its first column, and no two rows of one name.
  if (columns.slice(1).some(({ kind }) => kind === "name" || kind === "time")) return true;
  const repeatsName = first?.kind === "name" && !areDistinct(first.cells);
  if ((first?.kind !== "name" && first?.kind !== "whole") || second?.kind !== "whole") {
    return repeatsName && isWeightHeading(columns.at(-1)?.heading ?? "");
  }
  const hasWeightHeading = columns.slice(2).some(({ heading }) => isWeightHeading(heading));
  if (repeatsName || hasWeightHeading || isIdHeading(second.heading)) return true;

  const { table, top } = found;
  const hasEmptyCorner = hasHeader && top.cells[0] === "";
  if (hasEmptyCorner && (first.index === 0 || !top.cells.some(isText))) return false;
  const verdict = byNumberedEnds(columns, hasHeader, all);
  if (verdict !== "either") return verdict === "edges";
  const message = "the table is ambiguous: each row can be an edge, or a row of a matrix";
  const remedy = "say which: --format edges or --format matrix";
  return table.fail(top.line, undefined, "ambiguous-layout", message, remedy);
}

/** The first two columns can be vertices' numbers. An edge list repeats its left vertices, but no pair. */
function byNumberedEnds(
  columns: readonly Column[],
  hasHeader: boolean,
  all: readonly Column[],
): "edges" | "matrix" | "either" {
  const [first, second, third] = columns;
  const rows = first.cells.length;
  const repeats = !areDistinct(first.cells);
  const isListed =
    repeats && areDistinct(first.cells.map((left, row) => `${left} ${second.cells[row]}`));
  const runs = first.cells.filter((left, row) => left !== first.cells[row - 1]);
  const isSorted = isListed && rows > 4 && runs.length <= 0.75 * rows && areDistinct(runs);
  const hasThree = columns.length === 3;
  const hasFractions = hasThree && third.cells.some((cell) => /[.,]/.test(cell));
  if (hasHeader && (isSorted || (hasThree && isListed))) return "edges";
  if (!hasHeader && hasThree && (isSorted || (repeats && hasFractions))) return "edges";

  const mayBeWide = rows > columns.length && (isSorted || (isListed && rows >= HEAD_ROWS / 3));
  if (columns.length > (mayBeWide ? 6 : 3) || all.some(({ kind }) => kind === "empty"))
    return "matrix";
  const isBare = !hasHeader && first.kind === "whole";
  return isBare && (rows === 1 || (all[0].kind === "index" && !repeats)) ? "matrix" : "either";
}
