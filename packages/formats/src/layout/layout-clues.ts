import { quote } from "@groupmatch/core";
import { isText } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import { HEAD_ROWS } from "../tables/table.ts";
import {
  areDistinct,
  type Column,
  canHoldVertices,
  counts,
  isFraction,
  isSecondsSince1970,
  isWhole,
} from "./column-kinds.ts";
import { isIdHeading, isSeries, isWeightHeading } from "./headings.ts";
import type { Clue } from "./judge.ts";
import type { Outline } from "./outline.ts";
import { isLabelledMatrix, type SideColumns } from "./side-columns.ts";

/** All that speaks for an edge list, and for a matrix, in a table that no option explains. */
export function layoutClues(
  { table, top }: Outline,
  all: readonly Column[],
  sides: SideColumns,
  { drop, capacityColumn }: Reading,
): { edges: Clue[]; matrix: Clue[] } {
  const columns = sides.rest.filter(({ kind }) => kind !== "empty" && kind !== "index");
  const [first, second, ...later] = columns;
  const headings = columns.map(({ heading }) => heading);
  const hasHeader = all.some(({ heading }) => heading !== "");
  const isIds = (column?: Column) => canHoldVertices(column) || column?.mayBeIds === true;
  // A matrix has gaps far more often than an edge list lacks a name, unless the user has said so.
  const hasEnds = [first, second].every(drop?.includes("missing") ? isIds : canHoldVertices);
  const mayHaveEnds = [first, second].every(isIds);
  const { repeats, isListed, isSorted } = pairsIn(
    canHoldVertices(first) && isIds(second) ? [first, second] : [],
  );
  const isThreeWide = columns.length === 3;
  const rows = first?.cells.length ?? 0;

  const text = columns.slice(1).find(({ kind }) => kind === "name" || kind === "time");
  const weights = columns.find(
    ({ heading }, at) => isWeightHeading(heading) && (at === 2 || heading.length > 2),
  );
  const hasWeightsLast = weights !== undefined && later.includes(weights);
  const repeatsName = first?.kind === "name" && !areDistinct(first.cells);
  const hasSideColumn = sides.group !== undefined || capacityColumn !== undefined;
  // Bare numbers are a matrix if they are one row, or if only an index makes them look like edges.
  const isBareMatrix =
    !hasHeader && first?.kind === "whole" && (rows === 1 || (all[0].kind === "index" && !repeats));
  const hasInnerGap = all.some(
    ({ kind, index }) => kind === "empty" && index < (columns.at(-1)?.index ?? 0),
  );
  const holdsTimes = ({ cells }: Column) => cells.every(isSecondsSince1970);
  const hasNumberedHeadings =
    columns.length > 2 && headings.every((heading, at) => isWhole(heading) === at > 0);
  const hasEmptyCorner = all.every((column, at) => (top.cells[column.index] === "") === (at === 0));

  const edges: Clue[] = [
    ["certain", text !== undefined, `column ${nameOf(text)} holds names or times`],
    [
      "certain",
      repeatsName && (isIds(second) || hasWeightsLast),
      "a name comes twice in its first column",
    ],
    ["named", mayHaveEnds && hasWeightsLast, `${nameOf(weights)} is a heading of weights`],
    [
      "named",
      mayHaveEnds && isIdHeading(second.heading),
      `${nameOf(second)} is a heading of names`,
    ],
    [
      "likely",
      weights !== undefined &&
        columns.length <= 4 &&
        columns.filter((column) => column !== weights && isIds(column)).length >= 2,
      `${nameOf(weights)} may be a heading of weights`,
    ],
    [
      "likely",
      hasEnds &&
        // In a sheet, one column of a matrix is often text by accident.
        (first.kind === "whole" || table.hasHeadings || !hasHeader) &&
        first.isStoredAsText &&
        second.isStoredAsText &&
        later[0]?.isStoredAsText === false,
      "its first two columns are stored as text, and the third as numbers",
    ],
    [
      "likely",
      isSorted && (hasHeader || isThreeWide),
      "its rows stand together by their first cell, and no pair comes twice",
    ],
    [
      "likely",
      hasEnds && isThreeWide && (hasHeader ? isListed : repeats && later[0].cells.some(isFraction)),
      "its first column repeats, as left vertices do",
    ],
    [
      first?.kind === "name" && !repeatsName ? "possible" : "likely",
      hasSideColumn && !isLabelledMatrix(sides.rest) && !isSeries(headings.slice(1)),
      "it has a column of groups or capacities, and no labels of a matrix",
    ],
    [
      "possible",
      hasEnds && columns.length <= 3 && !isBareMatrix && !hasInnerGap,
      "its first two columns can hold vertices",
    ],
    [
      "possible",
      hasEnds &&
        rows > columns.length &&
        columns.length <= 6 &&
        (isSorted || (isListed && rows >= HEAD_ROWS / 3)),
      "its first column repeats, and no pair comes twice",
    ],
    [
      "possible",
      hasEnds &&
        rows >= 4 &&
        later.some(({ cells }) => cells.every(isFraction)) &&
        first.kind === "whole",
      "its first two columns are whole numbers beside fractions",
    ],
    [
      "possible",
      hasEnds && later.some(holdsTimes) && !holdsTimes(second),
      "a column seems to hold times",
    ],
  ];
  const matrix: Clue[] = [
    ["possible", true, "every cell can be a weight or a label"],
    ["likely", !hasEnds, "its first two columns cannot both hold vertices"],
    ["named", hasEmptyCorner && !top.cells.some(isText), "its first row is a gap and then numbers"],
    [
      "likely",
      hasEmptyCorner && (first === all[0] || !(counts(all[0].cells) || isSorted)),
      "its first cell is empty",
    ],
    ["likely", isSeries(headings.slice(1)) || hasNumberedHeadings, "its headings are numbered"],
  ];
  return { edges, matrix };
}

const nameOf = (column?: Column): string =>
  column?.heading ? quote(column.heading) : String((column?.index ?? 0) + 1);

/** An edge list repeats its left vertices, but no pair, and mostly keeps a vertex's rows together. */
function pairsIn([first, second]: readonly Column[]) {
  const lefts = first?.cells ?? [];
  const repeats = !areDistinct(lefts);
  const isListed = repeats && areDistinct(lefts.map((left, row) => `${left} ${second.cells[row]}`));
  const runs = lefts.filter((left, row) => left !== lefts[row - 1]);
  const isSorted =
    isListed && lefts.length > 4 && runs.length <= 0.75 * lefts.length && areDistinct(runs);
  return { repeats, isListed, isSorted };
}
