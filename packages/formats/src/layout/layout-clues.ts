import { quote } from "@groupmatch/core";
import { isText } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import { HEAD_ROWS } from "../tables/table.ts";
import { rises } from "./chance-as-weights.ts";
import {
  areDistinct,
  type Column,
  canHoldVertices,
  counts,
  isFraction,
  isSecondsSince1970,
  isWhole,
  isWholeFloat,
} from "./column-kinds.ts";
import { isIdHeading, isSeries, isWeightHeading } from "./headings.ts";
import type { Clue } from "./judge.ts";
import type { Outline } from "./outline.ts";
import { isLabelledMatrix, type SideColumns } from "./side-columns.ts";

type Clues = Record<string, Clue>;

/**
 * Gives all that speaks for an edge list, and for a matrix, in a table that no option explains. Each clue
 * has its reason and an example, in which a slash ends a row.
 */
export function layoutClues(
  found: Outline,
  all: readonly Column[],
  sides: SideColumns,
  reading: Reading,
): { edges: Clues; matrix: Clues } {
  const columns = sides.rest.filter(({ kind }) => kind !== "empty" && kind !== "index");
  const ends = endsOf(columns, reading);
  const hasSideColumn = sides.group !== undefined || reading.capacityColumn !== undefined;
  const isSideColumnOfEdges = hasSideColumn && !isLabelledMatrix(sides.rest);
  const facts = { ...found, ...ends, all, columns, isSideColumnOfEdges };
  return { edges: edgeListClues(facts), matrix: matrixClues(facts) };
}

interface Facts extends Outline, ReturnType<typeof endsOf> {
  readonly all: readonly Column[];
  /** These are the columns that can hold ends or weights. */
  readonly columns: readonly Column[];
  readonly isSideColumnOfEdges: boolean;
}

function edgeListClues(facts: Facts): Clues {
  const { table, all, columns, hasEnds, mayHaveEnds, repeats, isListed, isSorted } = facts;
  const [first, second, ...later] = columns;
  const hasHeader = all.some(({ heading }) => heading !== "");
  const isThreeWide = columns.length === 3;
  const rows = first?.cells.length ?? 0;
  const text = columns.slice(1).find(({ kind }) => kind === "name" || kind === "time");
  const weights = columns.find(
    ({ heading }, at) => isWeightHeading(heading) && (at === 2 || heading.length > 2),
  );
  const hasWeightsLast = weights !== undefined && later.includes(weights);
  const repeatsName = first?.kind === "name" && !areDistinct(first.cells);
  // Bare numbers are a matrix if they are one row, or if only an index makes them look like edges.
  const isBareMatrix =
    !hasHeader && first?.kind === "whole" && (rows === 1 || (all[0].kind === "index" && !repeats));
  const hasInnerGap = all.some(
    ({ kind, index }) => kind === "empty" && index < (columns.at(-1)?.index ?? 0),
  );
  const holdsTimes = ({ cells }: Column) => cells.every(isSecondsSince1970);

  return {
    // A matrix has text only in its first column: `ann,red,5`.
    textColumn: ["certain", text !== undefined, `column ${nameOf(text)} holds names or times`],
    // A matrix has one row for each name: `ann,1,5 / ann,2,3`.
    repeatedName: [
      "certain",
      repeatsName && (isIds(second) || hasWeightsLast),
      "a name comes twice in its first column",
    ],
    // Nobody calls a right vertex "fare": `a,b,fare / 1,2,5`.
    weightHeading: [
      "named",
      mayHaveEnds && hasWeightsLast,
      `${nameOf(weights)} is a heading of weights`,
    ],
    // Nor does anybody call one "car_id": `a,car_id,c / 1,2,5`.
    idHeading: [
      "named",
      mayHaveEnds && isIdHeading(second.heading),
      `${nameOf(second)} is a heading of names`,
    ],
    // The weights may also come before the two ends: `fare,a,b / 2.5,1,2`.
    weightHeadingElsewhere: [
      "likely",
      weights !== undefined &&
        columns.length <= 4 &&
        columns.filter((column) => column !== weights && isIds(column)).length >= 2,
      `${nameOf(weights)} may be a heading of weights`,
    ],
    // A program stores names as text, even where they are digits: `[["1", "2", 5], ["3", "4", 6]]`.
    storedAsText: [
      "likely",
      hasEnds &&
        // In a sheet, one column of a matrix is often text by accident.
        (first.kind === "whole" || table.hasHeadings || !hasHeader) &&
        first.isStoredAsText &&
        second.isStoredAsText &&
        later[0]?.isStoredAsText === false,
      "its first two columns are stored as text, and the third as numbers",
    ],
    // Programs write one vertex's edges after another's: `1,7,5 / 1,8,3 / 2,7,4 / 2,9,1 / 3,8,2 / 3,9,6`.
    sortedByLeft: [
      "likely",
      isSorted && (hasHeader || isThreeWide),
      "its rows stand together by their first cell, and no pair comes twice",
    ],
    // A vertex has several edges, and their weights are of another kind than its name: `1,7,5.5 / 1,8,3`.
    repeatedLeft: [
      "likely",
      hasEnds && isThreeWide && (hasHeader ? isListed : repeats && later[0].cells.some(isFraction)),
      "its first column repeats, as left vertices do",
    ],
    // A matrix with a column of groups would have a name in each row: `a,b,c,group / 1,2,5,mon`.
    sideColumn: [
      first?.kind === "name" && !repeatsName ? "possible" : "likely",
      facts.isSideColumnOfEdges && !isSeries(columns.slice(1).map(({ heading }) => heading)),
      "it has a column of groups or capacities, and no labels of a matrix",
    ],
    // Nothing tells a narrow matrix of whole numbers from edges: `1,2,5 / 3,4,6`.
    narrow: [
      "possible",
      hasEnds && columns.length <= 3 && !isBareMatrix && !hasInnerGap,
      "its first two columns can hold vertices",
    ],
    // Edges may have further columns: `1,7,5,2 / 1,8,3,2 / 2,7,4,9 / 2,9,1,4 / 3,8,2,4 / 3,9,6,1`.
    distinctPairs: [
      "possible",
      hasEnds &&
        rows > columns.length &&
        columns.length <= 6 &&
        (isSorted || (isListed && rows >= HEAD_ROWS / 3)),
      "its first column repeats, and no pair comes twice",
    ],
    // A matrix seldom has just two columns without fractions: `4,7,.5,2 / 2,8,.3,2 / 9,6,.4,9 / 5,1,.1,4`.
    wholeBesideFractions: [
      "possible",
      hasEnds &&
        rows >= 4 &&
        later.some(({ cells }) => cells.every(isFraction)) &&
        first.kind !== "name",
      "its first two columns are whole numbers beside fractions",
    ],
    // Logs have seconds since 1970, and weights are seldom so large: `4,7,5,1700000000 / 2,8,3,1700000060`.
    timeColumn: [
      "possible",
      hasEnds && later.some(holdsTimes) && !holdsTimes(second),
      "a column seems to hold times",
    ],
  };
}

function matrixClues({ table, top, all, columns, hasEnds, isSorted }: Facts): Clues {
  const headings = columns.map(({ heading }) => heading);
  const hasNumberedHeadings =
    columns.length > 2 && headings.every((heading, at) => isWhole(heading) === at > 0);
  const hasEmptyCorner = all.every((column, at) => (top.cells[column.index] === "") === (at === 0));
  return {
    // Any table of numbers can be a matrix: `1,2,3,4 / 8,7,6,5`.
    allNumbers: ["possible", true, "every cell can be a weight or a label"],
    // A fraction or a gap names no vertex: `1.5,2,3 / 4,5.5,6`.
    noEnds: ["likely", !hasEnds, "its first two columns cannot both hold vertices"],
    // NumPy's own files mostly hold matrices, as `numpy.save(file, [[1, 2], [3, 4]])` does.
    bareArray: ["likely", table.isBareArray, "it is an array of NumPy"],
    // pandas writes this for a frame without names: `,0,1 / 0,5,3 / 1,2,4`.
    gapThenNumbers: [
      "named",
      hasEmptyCorner && !top.cells.some(isText),
      "its first row is a gap and then numbers",
    ],
    // The labels of rows and of columns meet in an empty corner: `,red,blue / ann,5,3`.
    emptyCorner: [
      "likely",
      hasEmptyCorner && (columns[0] === all[0] || !(counts(all[0].cells) || isSorted)),
      "its first cell is empty",
    ],
    // Right vertices are often numbered, and an edge's parts are not: `who,t1,t2 / ann,5,3`.
    numberedHeadings: [
      "likely",
      isSeries(headings.slice(1)) || hasNumberedHeadings,
      "its headings are numbered",
    ],
  };
}

const isIds = (column?: Column): boolean => canHoldVertices(column) || column?.mayBeIds === true;

/** Says how much the first two columns look like the ends of edges. */
function endsOf([first, second, ...later]: readonly Column[], { drop }: Reading) {
  const mayHaveEnds = [first, second].every(isIds);
  const isFull = (column?: Column) => canHoldVertices(column) || column?.cells.every(isWholeFloat);
  const pairs = pairsIn(isFull(first) && isIds(second) ? [first, second] : []);
  // A matrix of whole weights is written as floats too, so ids such as 7.0 need a second sign.
  const areFloatsIds =
    mayHaveEnds &&
    [first, second].every(isFull) &&
    (pairs.areRising ||
      pairs.avoidsRepeats ||
      (later.length > 0 && later[0].cells.some(isFraction)));
  // A matrix has gaps far more often than an edge list lacks a name, unless the user has said so.
  const hasEnds =
    areFloatsIds || [first, second].every(drop?.includes("missing") ? isIds : canHoldVertices);
  return {
    ...(areFloatsIds || canHoldVertices(first) ? pairs : pairsIn([])),
    hasEnds,
    mayHaveEnds,
  };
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
  // If the two columns held weights, three pairs or more would be expected to come twice.
  const possiblePairs = new Set(lefts).size * new Set(second?.cells).size;
  const avoidsRepeats = isListed && lefts.length ** 2 / 2 >= 3 * possiblePairs;
  const areRising = isSorted && rises(runs.map((cell) => cell.replace(",", ".")));
  return { repeats, isListed, isSorted, areRising, avoidsRepeats };
}
