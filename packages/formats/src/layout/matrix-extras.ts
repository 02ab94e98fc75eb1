import { quote } from "@groupmatch/core";
import type { Reading } from "../options.ts";
import { areDistinct, type Column, counts } from "./column-kinds.ts";
import { fold, isIdHeading, isWeightHeading } from "./headings.ts";
import type { MatrixLayout } from "./matrix-layout.ts";
import type { Outline } from "./outline.ts";

type Extras = Pick<MatrixLayout, "labelColumn" | "groupColumn" | "weightColumns">;

/** Finds a matrix whose row labels have a running number before them, or a column of groups beside them. */
export function matrixExtras(
  columns: readonly Column[],
  { groupColumn = "group" }: Reading,
): Extras | undefined {
  const group = columns.find(
    ({ heading, index }) => index > 0 && fold(heading) === fold(groupColumn),
  );
  const isNumbered =
    columns[0].kind === "index" || (columns[0].cells.length > 1 && counts(columns[0].cells));
  const [labels, ...weights] = columns
    .slice(Number(isNumbered))
    .filter((column) => (column !== group && column.heading !== "") || column.index === 0);
  const isWeight = ({ kind, heading }: Column) =>
    kind !== "name" && kind !== "time" && !isWeightHeading(heading) && !isIdHeading(heading);
  if (!(group || isNumbered) || labels?.kind !== "name" || !areDistinct(labels.cells))
    return undefined;
  // Two columns could also be a right vertex's number and a weight.
  const isWide = weights.length > (weights[0]?.kind === "whole" ? 2 : 1);
  if (!isWide || !weights.every(isWeight)) return undefined;
  return {
    labelColumn: labels.index,
    groupColumn: group?.index,
    weightColumns: weights.map(({ index }) => index),
  };
}

export function layoutWithExtras(
  { table, top }: Outline,
  extras: Extras,
  { file, notes }: Reading,
): MatrixLayout {
  const groups =
    extras.groupColumn === undefined ? "" : `, grouped by ${quote(top.cells[extras.groupColumn])}`;
  notes.push(`read ${file} as a matrix, with a row for each left vertex${groups}`);
  return { kind: "matrix", table, firstLine: top.line + 1, columnLabels: top, ...extras };
}
