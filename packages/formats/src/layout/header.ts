import { looksLikeDate } from "../cells/dates.ts";
import { isNumber, isText } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import { type Column, columnsOf, counts } from "./column-kinds.ts";
import { chosenColumns, fold, isColumnNumber, isCornerHeading } from "./headings.ts";
import { type Clue, judge } from "./judge.ts";
import { type Outline, withoutRepeatedTop } from "./outline.ts";

/** Says whether the first row should stay out of the sample by which the columns are judged. */
export const mayHaveHeader = (found: Outline, reading: Reading): boolean =>
  headerClues(found, reading).header.some(([strength, holds]) => holds && strength !== "possible");

/** Decides whether the first row of an edge list is its header. */
export function judgeHeader(found: Outline, reading: Reading): boolean {
  const { header, edge } = headerClues(found, reading);
  return judge(
    { code: "no-header", subject: "the first row", place: found.table.placeOf(found.top.line) },
    [
      {
        value: true,
        called: "a header",
        chosenBy: "give its headings to options.leftColumn and options.rightColumn",
        clues: header,
      },
      { value: false, called: "an edge", chosenBy: "put a header above it", clues: edge },
    ],
    reading,
  );
}

function headerClues(found: Outline, reading: Reading) {
  const { table, top, isNamed } = found;
  const columns = columnsOf(top.cells, withoutRepeatedTop(found)).filter(
    ({ kind }) => kind !== "empty",
  );
  const names = columns.filter(({ kind }) => kind === "name");
  const numbers = columns.filter(({ kind }) => ["index", "whole", "number"].includes(kind));
  const isAboveOtherKind = ({ kind, heading }: Column) =>
    isText(heading) &&
    (kind === "time" ? !looksLikeDate(heading) : kind !== "name" && kind !== "remark");
  const recurs = names.some(({ heading, cells }) => heading !== "" && cells.includes(heading));
  const headings = top.cells.filter((cell, at) => at > 0 || cell !== "");
  const isCounted = headings.length > 1 && counts(headings);
  const isChosen = (given: string) =>
    !isColumnNumber(given, top.cells.length) &&
    top.cells.some((cell) => fold(cell) === fold(given)) &&
    (given !== "0" || isCounted);
  const isCountedAboveNames = isCounted && names.some(({ cells }) => cells.every(isText));

  const kinds = top.cells.filter(isCornerHeading).length;

  const header: Clue[] = [
    ["certain", table.hasHeadings, "the file stores it as headings"],
    ["certain", isNamed && !table.hasHeadings, "it names both ends of an edge"],
    ["certain", chosenColumns(reading).some(isChosen), "it has a heading that an option names"],
    // pandas calls a column without a name 0.
    ["named", !recurs && kinds > (top.cells.at(-1) === "0" ? 0 : 1), "it names kinds of vertices"],
    ["likely", columns.some(isAboveOtherKind), "it has text above numbers or times"],
    [
      "likely",
      isCounted &&
        (columns[0]?.kind === "index" || isCountedAboveNames) &&
        (top.cells[0] === "" || headings[0] === "0"),
      "it numbers the columns",
    ],
    ["possible", isCountedAboveNames, "it may number the columns"],
    [
      "possible",
      names.length > 1 &&
        numbers.length === 0 &&
        !recurs &&
        top.cells.every((cell) => !looksLikeDate(cell)),
      "none of its names comes again",
    ],
  ];
  const edge: Clue[] = [
    ["possible", true, "it has the cells of an edge"],
    ["likely", recurs, "a name in it comes again below"],
    [
      "likely",
      !isCounted && 2 * numbers.filter(({ heading }) => isNumber(heading)).length > numbers.length,
      "it has numbers above numbers",
    ],
  ];
  return { header, edge };
}
