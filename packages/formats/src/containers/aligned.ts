import { looksLikeNumber } from "../cells/numbers.ts";
import { COMMENT_OR_RULE, cellsOf, linesOf } from "./split-line.ts";

/**
 * Splits a line at the places that are blank in every line. That is needed, and returned, only if
 * the text is aligned by spaces and its rows differ in their count of words, as they do when a name
 * holds a space or a cell is empty.
 */
export function alignedSplitter(
  text: string,
  head: readonly string[],
): ((line: string) => string[]) | undefined {
  const lines = head.filter((line) => !COMMENT_OR_RULE.test(line));
  if (lines.length === 0) return undefined;
  const words = lines.map((line) => cellsOf(line, " "));
  const firstData = words.findIndex((row) => row.some(looksLikeNumber));
  // The header is the fuller of the two lines above the numbers. What is above it is a title.
  const hasRowsName = words[firstData - 2]?.length > words[firstData - 1]?.length;
  const first = Math.max(0, firstData - (hasRowsName ? 2 : 1));
  const [titles, rows] = [new Set(lines.slice(0, first)), lines.slice(first)];
  const isEven = words.slice(first).every((row) => row.length === words[first].length);
  const hasEmptyCorner = rows[0].search(/\S/) > (rows[1]?.search(/\S\s/) ?? Infinity) + 1;
  if ((isEven && !hasEmptyCorner) || words[first].every(looksLikeNumber)) return undefined;
  if (!rows.some((line) => line.includes("  ")) || /["\t]/.test(text)) return undefined;

  const isWhole = (line: string) => titles.has(line) || COMMENT_OR_RULE.test(line);
  const isUsed: boolean[] = [];
  for (const [line] of linesOf(text)) {
    if (isWhole(line)) continue;
    for (let at = 0; at < line.length; at++) if (line[at] !== " ") isUsed[at] = true;
  }
  const starts = [...isUsed.keys()]
    .filter((at) => isUsed[at] && !isUsed[at - 1])
    // One space lies inside a name if no heading follows it, and inside a heading if no cell precedes it.
    .filter((at, i, all) => {
      const isEmpty = (line: string, column: number) =>
        line.slice(all[column], all[column + 1]).trim() === "";
      return (
        !isUsed[at - 2] ||
        !(isEmpty(rows[0], i) || rows.slice(1).every((line) => isEmpty(line, i - 1)))
      );
    });
  const split = (line: string) =>
    isWhole(line)
      ? [line.trim()]
      : starts.map((start, i) => line.slice(start, starts[i + 1]).trim());
  // Cells that only nearly line up run into one another.
  const isMerged = (cell: string) => /(^|\s)[\d.]+\s+[\d.]+(\s|$)|\s\s|\s\d+\.\d+$/.test(cell);
  return starts.length > 1 && !rows.some((line) => split(line).some(isMerged)) ? split : undefined;
}
