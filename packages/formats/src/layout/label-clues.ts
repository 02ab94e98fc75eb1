import { isErrorValue, isMissingName } from "../cells/cell.ts";
import { isText, looksLikeNumber } from "../cells/numbers.ts";
import { chanceAsWeights, rises } from "./chance-as-weights.ts";
import { areDistinct, counts, isFraction, isWhole, mostly } from "./column-kinds.ts";
import { isCornerHeading, isSeries, isTotalHeading, mayHoldCapacities } from "./headings.ts";
import type { Clue } from "./judge.ts";

/** This is the first row or the first column of a matrix, without the corner where they meet. */
export interface Border {
  readonly called: "row" | "column";
  readonly cells: readonly string[];
  /** These are the cells of the second row or column, which lies beside the border. */
  readonly next: readonly string[];
  readonly isStoredAsText: boolean;
}

/** Both borders are judged against this sample of the matrix. */
interface Sample {
  readonly corner: string;
  /** These cells belong to neither border. */
  readonly body: readonly string[];
  /** These are the cells of the body that are not missing. */
  readonly weights: readonly string[];
  readonly hasStoredNumbers: boolean;
  /** The user has said that it is a matrix, so numbers are weights unless they stand far out. */
  readonly isAsked: boolean;
}

export const isWords = (cells: readonly string[]): boolean =>
  mostly(
    cells.filter((cell) => cell !== "" && !isMissingName(cell)),
    isText,
  );

const canBeNames = (cells: readonly string[]): boolean =>
  cells.length > 0 && !cells.includes("") && areDistinct(cells);

/** A label for totals may end a row or a column of numbered labels. */
const withoutTotal = (cells: readonly string[]) => cells.filter((cell) => !isTotalHeading(cell));

export const canBeIds = (cells: readonly string[]): boolean =>
  canBeNames(cells) && cells.some(isWhole) && withoutTotal(cells).every(isWhole);

/**
 * Each pair has two limits on the chance that weights would look as much like labels as a border's numbers do. Below
 * the first the numbers are in doubt, and below the second they are taken as labels. Text in the corner is more often
 * a heading than a number there is a label.
 */
const CHANCES = { underText: [0.1, 0.005], underNumber: [0.001, 0], whenAsked: [0.001, 1e-6] };

/**
 * Gives all that speaks for a border as labels, and as weights. Each clue has its reason and an example, in
 * which a slash ends a row.
 */
export function labelClues(
  border: Border,
  other: Border,
  sample: Sample,
): Record<"names" | "weights", Record<string, Clue>> {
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

  const isCapacities = (cell: string) => mayHoldCapacities(cell, {});

  const names: Record<string, Clue> = {
    // A word is no weight: `,red,blue / ann,1.5,2`.
    words: ["certain", isWords(border.cells) && !hasNumberInCorner, "it holds text"],
    // The corner is the whole border of a matrix with one row: `ann,1.5,2`.
    loneWord: [
      "certain",
      border.cells.length === 0 && isText(corner) && !hasOtherWords,
      "its one cell holds text",
    ],
    // The numbers beside the label of the capacities are labels too: `case,red / 7,1.5 / 3,2.5 / Capacity,2`.
    capacityLabel: ["certain", border.cells.some(isCapacities), "it labels the capacities"],
    // A program stores labels as text, even where they are digits: `[["7", 1.5, 2], ["3", 4.5, 1]]`.
    storedAsText: [
      "named",
      border.isStoredAsText && sample.hasStoredNumbers && canBeNames(line) && line.length > 1,
      "it is stored as text, and the other cells as numbers",
    ],
    // A border of labels leaves its corner empty only for another: `,red,blue / 7,1.5,2 / 3,4,1`.
    emptyCornerBesideWords: [
      "named",
      corner === "" && hasOtherWords && canBeNames(line),
      "the corner is empty, beside labels",
    ],
    // The corner says what kind of vertex the labels name: `worker,red,blue / 7,1.5,2 / 3,4.5,1`.
    cornerHeading: [
      "named",
      isCornerHeading(corner) &&
        canBeNames(line) &&
        other.cells.length > 0 &&
        (areIds || !hasOtherWords),
      "the corner is a heading",
    ],
    // Text in the corner belongs to a border, and neither has other text: `x,4,9 / 7,1,2 / 3,4,1`.
    textInCorner: [
      areBothLong ? "named" : "possible",
      isText(corner) && !isErrorValue(corner) && areBothIds,
      "the corner holds text",
    ],
    // Weights seldom count up in both directions: `,1,2 / 1,5,2 / 2,4,7`.
    bothCountUp: [
      "likely",
      areBothIds && line.length + other.cells.length > 2 && counts(line) && counts(other.cells),
      "the first row and the first column both count up",
    ],
    // Weights at the border would have fractions as the others do: `,4,9 / 7,1.5,2 / 3,4,1.5`.
    wholeAroundFractions: [
      "likely",
      areBothIds && areBothLong && weights.some(isFraction),
      "the first row and the first column are whole numbers, around fractions",
    ],
    // Weights like the others would seldom look so much like labels: `x,y,z / 101,5,2 / 102,4,7 / 103,1,3`.
    standsOut: [chance < taken ? "likely" : "possible", areIds && chance < doubted, standsOut],
    // Only labels are whole where no weight is: `4,6,9 / 1.5,2.5,3.5 / 0.5,4.5,1.5`.
    risesBesideFractions: [
      hasOtherWords || weights.length > 3 ? "likely" : "possible",
      isRising &&
        !isAsked &&
        (hasOtherWords || (border.called === "row" && numbers.length > 2)) &&
        weights.length > 1 &&
        (corner === "0" && counts(numbers) ? !body.every(isWhole) : !weights.some(isWhole)),
      "it holds rising whole numbers, beside cells of another kind",
    ],
    // pandas numbers the columns that have no names: `0,1,2,3 / 5,2,1,1 / 4,1,3,2`.
    countsFromZero: [
      "possible",
      corner === "0" && numbers.length > 2 && counts(numbers) && !rises(border.next) && !isAsked,
      "it counts from 0, as pandas does",
    ],
    // An empty corner may also be a missing edge: `,4,9 / 7,1,2 / 3,4,1`.
    emptyCorner: [
      "possible",
      areBothIds && corner === "" && weights.length > 0,
      "the corner is empty",
    ],
    // Labels are often sorted, though two or three weights may be too: `x,y,z,u / 3,5,2,1 / 7,4,9,2`.
    rises: ["possible", isRising && hasOtherWords && !isAsked, "it holds rising whole numbers"],
    // If the corner were a label, it would be numbered as the others are: `x,t1,t2 / 3,5,2 / 7,4,9`.
    cornerUnlikeLabels: [
      isRising ? "likely" : "possible",
      areIds && isOtherNumbered && !isCornerNumbered && !isAsked,
      "the corner is not like the labels beside it",
    ],
  };
  return {
    names,
    weights: {
      // Numbers are weights unless something marks them: `1.5,2 / 3,4.5`.
      numbers: ["possible", true, "it holds numbers"],
      // A corner that is one of the labels has weights under it: `t1,t2,t3 / 1,5,2 / 2,4,9`.
      cornerAmongLabels: [
        "named",
        isCornerNumbered,
        "the corner is numbered like the labels beside it",
      ],
    },
  };
}
