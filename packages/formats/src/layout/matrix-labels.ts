import { type Cell, isErrorValue, isMissingName } from "../cells/cell.ts";
import { isMissing, isText, looksLikeNumber } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import type { Row, Table } from "../tables/table.ts";
import { chanceAsWeights, rises } from "./chance-as-weights.ts";
import { areDistinct, counts, isFraction, isWhole, mostly } from "./column-kinds.ts";
import { isCornerHeading, isSeries, isTotalHeading } from "./headings.ts";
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
  /** The cells that belong to neither border. */
  readonly body: readonly string[];
  /** Those of them that are filled. */
  readonly weights: readonly string[];
  readonly hasStoredNumbers: boolean;
  /** The user has said that it is a matrix, so numbers are weights unless they stand far out. */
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
    if (border === side && table.indexColumns.includes(columns[0])) return true;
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
        { value: true, called: "labels", chosenBy: `options.labels = "${ifNames}"`, clues: names },
        {
          value: false,
          called: "weights",
          chosenBy: `options.labels = "${ifWeights}"`,
          clues: weights,
        },
      ],
      reading,
    );
    // Numbers as labels are a guess, and so are numbers as weights where a label could stand in the corner.
    const isGuess = isNames || !looksLikeNumber(sample.corner);
    if (isGuess && border.cells.some((cell) => cell !== "") && !isWords(border.cells)) {
      const [taken, flag, otherwise] = isNames
        ? ["names", ifWeights, "weights"]
        : ["weights", ifNames, "names"];
      notes.push(
        `read the numbers in ${subject} of ${file} as ${taken}; options.labels = "${flag}" reads them as ${otherwise}`,
      );
    }
    return isNames;
  }
  const found = { columns: holdsLabels(across, side), rows: holdsLabels(side, across) };
  const mayBeUnmarked = [across, side].some(({ cells }) => canBeIds([sample.corner, ...cells]));
  if (!found.columns && !found.rows && mayBeUnmarked) {
    notes.push(
      `read every number in ${file} as a weight; options.labels = "rows" reads the first column as names, and options.labels = "columns" the first row`,
    );
  }
  return found;
}

function bordersOf(rows: readonly Row[], columns: readonly number[]) {
  const [[corner = "", ...top], ...below] = rows.map(({ cells }) =>
    columns.map((at) => cells[at] ?? ""),
  );
  const [storedTop, ...storedBelow] = rows.map(({ stored }) => columns.map((at) => stored?.[at]));
  const isString = (cell?: Cell) => typeof cell === "string";
  const across: Border = {
    called: "row",
    cells: top,
    next: below[0]?.slice(1) ?? [],
    isStoredAsText: storedTop.slice(1).every(isString),
  };
  const side: Border = {
    called: "column",
    cells: below.map(([first]) => first),
    next: below.map(([, second = ""]) => second),
    isStoredAsText: storedBelow.every(([first]) => isString(first)),
  };
  const body = below.flatMap((row) => row.slice(1));
  return {
    corner,
    across,
    side,
    body,
    weights: body.filter((cell) => !isMissing(cell)),
    hasStoredNumbers: storedBelow.some((row) =>
      row.slice(1).some((cell) => typeof cell === "number"),
    ),
  };
}

const isWords = (cells: readonly string[]): boolean =>
  mostly(
    cells.filter((cell) => cell !== "" && !isMissingName(cell)),
    isText,
  );

const canBeNames = (cells: readonly string[]): boolean =>
  cells.length > 0 && !cells.includes("") && areDistinct(cells);

/** A label for totals may end a row or a column of numbered labels. */
const withoutTotal = (cells: readonly string[]) => cells.filter((cell) => !isTotalHeading(cell));

const canBeIds = (cells: readonly string[]): boolean =>
  canBeNames(cells) && cells.some(isWhole) && withoutTotal(cells).every(isWhole);

/**
 * Below the first chance, numbers that could be weights are in doubt, and below the second they are
 * taken as labels. Text in the corner is more often a heading than a number there is a label.
 */
const CHANCES = { underText: [0.1, 0.005], underNumber: [0.001, 0], whenAsked: [0.001, 1e-6] };

function cluesOn(
  border: Border,
  other: Border,
  sample: Sample,
): Record<"names" | "weights", Clue[]> {
  const { corner, body, weights, isAsked } = sample;
  const hasNumberInCorner = looksLikeNumber(corner);
  const hasOtherWords = isWords(other.cells);
  // A number in the corner belongs to the border, if that is the only one with labels.
  const line = hasNumberInCorner ? [corner, ...border.cells] : border.cells;
  const numbers = withoutTotal(line);
  const areIds = canBeIds(line) && other.cells.length > 0;
  const areBothIds = areIds && canBeIds(other.cells) && !hasNumberInCorner;
  const areBothLong = border.cells.length > 1 && other.cells.length > 1;
  const isRising = areIds && rises(numbers);
  const { chance, traits } = areIds
    ? chanceAsWeights(numbers, border.next, body)
    : { chance: 1, traits: [] };
  const [doubted, taken] =
    CHANCES[hasNumberInCorner ? "underNumber" : isAsked ? "whenAsked" : "underText"];
  const standsOut = `its numbers ${traits.join(", ")}`;
  const isOtherNumbered = hasOtherWords && isSeries(other.cells);
  const isCornerNumbered = isSeries([corner, ...other.cells]);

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
    [
      "named",
      isCornerHeading(corner) &&
        canBeNames(line) &&
        other.cells.length > 0 &&
        (areIds || !hasOtherWords),
      "the corner is a heading",
    ],
    [
      areBothLong ? "named" : "possible",
      isText(corner) && !isErrorValue(corner) && areBothIds,
      "the corner holds text",
    ],
    [
      "likely",
      areBothIds && line.length + other.cells.length > 2 && counts(line) && counts(other.cells),
      "the first row and the first column both count up",
    ],
    [
      "likely",
      areBothIds && areBothLong && weights.some(isFraction),
      "the first row and the first column are whole numbers, around fractions",
    ],
    [chance < taken ? "likely" : "possible", areIds && chance < doubted, standsOut],
    [
      hasOtherWords || weights.length > 3 ? "likely" : "possible",
      isRising &&
        !isAsked &&
        (hasOtherWords || (border.called === "row" && numbers.length > 2)) &&
        weights.length > 1 &&
        (corner === "0" && counts(numbers) ? !body.every(isWhole) : !weights.some(isWhole)),
      "it holds rising whole numbers, beside cells of another kind",
    ],
    [
      "possible",
      corner === "0" && numbers.length > 2 && counts(numbers) && !rises(border.next) && !isAsked,
      "it counts from 0, as pandas does",
    ],
    ["possible", areBothIds && corner === "" && weights.length > 0, "the corner is empty"],
    ["possible", isRising && hasOtherWords && !isAsked, "it holds rising whole numbers"],
    [
      isRising ? "likely" : "possible",
      areIds && isOtherNumbered && !isCornerNumbered && !isAsked,
      "the corner is not like the labels beside it",
    ],
  ];
  return {
    names,
    weights: [
      ["possible", true, "it holds numbers"],
      ["named", isCornerNumbered, "the corner is numbered like the labels beside it"],
    ],
  };
}
