import type { Cell } from "../cells/cell.ts";
import { isMissing, isText, looksLikeNumber } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import type { Row, Table } from "../tables/table.ts";
import { areDistinct, counts, isFraction, isWhole, mostly } from "./column-kinds.ts";
import { isIdHeading, isSeries, isTotalHeading } from "./headings.ts";
import { type Clue, judge } from "./judge.ts";

/** The first row or the first column of a matrix, without the corner where they meet. */
interface Border {
  readonly called: "row" | "column";
  readonly cells: readonly string[];
  /** The row or column beside it. */
  readonly next: readonly string[];
  readonly isStoredAsText: boolean;
}

/** What both borders are judged against. */
interface Sample {
  readonly corner: string;
  /** The filled cells that belong to neither border. */
  readonly body: readonly string[];
  readonly hasStoredNumbers: boolean;
  /** The user has said that it is a matrix, which has always meant that plain numbers are weights. */
  readonly isAsked: boolean;
}

/** Whether the first of `columns` labels the rows, and whether the first of `rows` labels the columns. */
export function findLabels(
  table: Table,
  rows: readonly Row[],
  columns: readonly number[],
  reading: Reading,
): { rows: boolean; columns: boolean } {
  const { labels, format, notes, file } = reading;
  if (labels) return { rows: /rows|both/.test(labels), columns: /columns|both/.test(labels) };
  const { across, side, ...rest } = bordersOf(rows, columns);
  const sample = { ...rest, isAsked: format === "matrix" };

  function holdsLabels(border: Border, other: Border): boolean {
    if (border === across && table.hasHeadings) return true;
    const { names, weights } = cluesOn(border, other, sample);
    const alone = border === across ? "columns" : "rows";
    const ifOtherLabelled = ["both", border === across ? "rows" : "columns"];
    const [ifNames, ifWeights] = isWords(other.cells)
      ? ifOtherLabelled
      : [sample.corner === "" || isText(sample.corner) ? "both" : `${alone} (or both)`, "none"];
    const subject = `the first ${border.called}`;
    const isNames = judge(
      { code: "ambiguous-labels", subject, place: table.placeOf(rows[0].line, 0) },
      [
        { value: true, called: "labels", chosenBy: `--labels ${ifNames}`, clues: names },
        { value: false, called: "weights", chosenBy: `--labels ${ifWeights}`, clues: weights },
      ],
      reading,
    );
    // Numbers as labels are a guess, and so are numbers as weights where a label could stand in the corner.
    const isGuess = isNames || !looksLikeNumber(sample.corner);
    if (isGuess && border.cells.some((cell) => cell !== "") && !isWords(border.cells)) {
      const [taken, flag] = isNames ? ["names", ifWeights] : ["weights", ifNames];
      notes.push(
        `read the numbers in ${subject} as ${taken}; --labels ${flag} reads ${file} otherwise`,
      );
    }
    return isNames;
  }
  return { columns: holdsLabels(across, side), rows: holdsLabels(side, across) };
}

function bordersOf(rows: readonly Row[], columns: readonly number[]) {
  const [[corner = "", ...top], ...below] = rows.map(({ cells }) =>
    columns.map((at) => cells[at] ?? ""),
  );
  const [storedTop, ...storedBelow] = rows.map(({ stored }) => columns.map((at) => stored?.[at]));
  const isText = (cell?: Cell) => typeof cell === "string";
  const across: Border = {
    called: "row",
    cells: top,
    next: below[0]?.slice(1) ?? [],
    isStoredAsText: storedTop.slice(1).every(isText),
  };
  const side: Border = {
    called: "column",
    cells: below.map(([first]) => first),
    next: below.map(([, second = ""]) => second),
    isStoredAsText: storedBelow.every(([first]) => isText(first)),
  };
  return {
    corner,
    across,
    side,
    body: below.flatMap((row) => row.slice(1)).filter((cell) => !isMissing(cell)),
    hasStoredNumbers: storedBelow.some((row) =>
      row.slice(1).some((cell) => typeof cell === "number"),
    ),
  };
}

const isWords = (cells: readonly string[]): boolean =>
  mostly(
    cells.filter((cell) => cell !== "" && cell !== "NA"),
    isText,
  );

const canBeNames = (cells: readonly string[]): boolean =>
  cells.length > 0 && !cells.includes("") && areDistinct(cells);

/** A label for totals may end a row or a column of numbered labels. */
const withoutTotal = (cells: readonly string[]) => cells.filter((cell) => !isTotalHeading(cell));

const canBeIds = (cells: readonly string[]): boolean =>
  canBeNames(cells) && withoutTotal(cells).every(isWhole);

const rises = (cells: readonly string[]): boolean =>
  cells.length > 1 && cells.every((cell, i) => i === 0 || Number(cell) > Number(cells[i - 1]));

function cluesOn(
  border: Border,
  other: Border,
  sample: Sample,
): Record<"names" | "weights", Clue[]> {
  const { corner, body, isAsked } = sample;
  const hasNumberInCorner = looksLikeNumber(corner);
  const hasOtherWords = isWords(other.cells);
  // A number in the corner belongs to the border, if that is the only one with labels.
  const line = hasNumberInCorner ? [corner, ...border.cells] : border.cells;
  const numbers = withoutTotal(line);
  const areIds = canBeIds(line) && other.cells.length > 0;
  const areBothIds = areIds && canBeIds(other.cells) && !hasNumberInCorner;
  const areBothLong = border.cells.length > 1 && other.cells.length > 1;
  // The chance that as many weights would all be whole, by the share of fractions among the others.
  const chanceOfWhole = (1 - body.filter(isFraction).length / (body.length + 1)) ** numbers.length;
  const isRising = areIds && rises(numbers);
  const isLongAndAlike = numbers.every(
    (cell) => cell.length === numbers[0].length && cell.length > 2,
  );
  const isFarLarger =
    areIds &&
    numbers.length > 1 &&
    body.length > 0 &&
    isLongAndAlike &&
    numbers.some((cell) => !cell.endsWith("0")) &&
    body.every(
      (cell) =>
        /^\d*/.exec(cell)?.[0].length !== numbers[0].length &&
        Number(cell.replace(",", ".")) < Number(numbers[0]) / 5,
    );

  const names: Clue[] = [
    ["certain", isWords(border.cells) && !hasNumberInCorner, "it holds text"],
    [
      "certain",
      border.cells.length === 0 && isText(corner) && !hasOtherWords,
      "its one cell holds text",
    ],
    [
      "named",
      border.isStoredAsText && sample.hasStoredNumbers && canBeNames(line) && line.length > 1,
      "it is stored as text, and the other cells as numbers",
    ],
    [
      "named",
      corner === "" && hasOtherWords && canBeNames(line),
      "the corner is empty, beside labels",
    ],
    ["named", isText(corner) && areBothIds && areBothLong, "the corner holds text"],
    [
      "named",
      hasOtherWords &&
        canBeNames(line) &&
        border.called === "column" &&
        (isIdHeading(corner) || (isSeries(other.cells) && !isSeries([corner, ...other.cells]))),
      "its heading is not like those beside it",
    ],
    [
      "likely",
      areBothIds &&
        border.cells.length + other.cells.length > 2 &&
        counts(border.cells) &&
        counts(other.cells),
      "both it and the other border count up",
    ],
    [
      "likely",
      areBothIds && areBothLong && body.some(isFraction),
      "both borders are whole numbers, around fractions",
    ],
    [
      "likely",
      isRising && (hasNumberInCorner ? chanceOfWhole < 0.002 : chanceOfWhole < 0.1),
      "it holds rising whole numbers, beside fractions",
    ],
    [
      "possible",
      areIds && chanceOfWhole < (hasNumberInCorner ? 0.01 : 0.1),
      "it holds whole numbers, beside fractions",
    ],
    ["possible", isFarLarger, "its numbers are alike, and far above the others"],
    ["possible", areBothIds && corner === "" && body.length > 0, "both borders can be numbered labels"],
    ["possible", isRising && hasOtherWords && !isAsked, "it holds rising whole numbers"],
    [
      "possible",
      areIds &&
        hasNumberInCorner &&
        numbers.length > 2 &&
        counts(numbers) &&
        !rises(border.next) &&
        !isAsked,
      "it counts up",
    ],
  ];
  const weights: Clue[] = [
    ["possible", true, "it holds numbers"],
    [
      "named",
      hasOtherWords && border.called === "column" && isSeries([corner, ...other.cells]),
      "its heading is numbered like those beside it",
    ],
  ];
  return { names, weights };
}
