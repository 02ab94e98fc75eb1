import type { Cell } from "../cells/cell.ts";
import { isMissing, isText, looksLikeNumber } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import type { Row, Table } from "../tables/table.ts";
import { judge } from "./judge.ts";
import { type Border, canBeIds, isWords, labelClues } from "./label-clues.ts";

/** Says whether the first of `columns` labels the rows, and whether the first of `rows` labels the columns. */
export function findLabels(
  table: Table,
  rows: readonly Row[],
  columns: readonly number[],
  reading: Reading,
): { rows: boolean; columns: boolean } {
  const { labels = table.isBareArray ? "none" : undefined, format, notes, file } = reading;
  if (labels) return { rows: /rows|both/.test(labels), columns: /columns|both/.test(labels) };
  const { across, side, ...rest } = bordersOf(rows, columns);
  const sample = { ...rest, isAsked: format === "matrix" };

  function holdsLabels(border: Border, other: Border): boolean {
    if (border === across && table.hasHeadings) return true;
    if (border === side && table.indexColumns.includes(columns[0])) return true;
    const { names, weights } = labelClues(border, other, sample);
    const alone = border === across ? "columns" : "rows";
    const ifOtherLabelled = ["both", border === across ? "rows" : "columns"];
    const [ifNames, ifWeights] = isWords(other.cells)
      ? ifOtherLabelled
      : [sample.corner === "" || isText(sample.corner) ? "both" : `${alone} (or both)`, "none"];
    const subject = `the first ${border.called}`;
    const isNames = judge(
      { code: "ambiguous-labels", subject, place: table.placeOf(rows[0].line, 0) },
      [
        {
          value: true,
          called: "labels",
          chosenBy: `options.labels = "${ifNames}"`,
          clues: Object.values(names),
        },
        {
          value: false,
          called: "weights",
          chosenBy: `options.labels = "${ifWeights}"`,
          clues: Object.values(weights),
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

export function bordersOf(rows: readonly Row[], columns: readonly number[]) {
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
