import { isNumber, looksLikeNumber } from "../cells/numbers.ts";
import { namesEnds } from "../layout/headings.ts";
import type { Reading } from "../options.ts";
import { usualWidth } from "../tables/table.ts";
import { COMMENT_OR_RULE, cellsOf } from "./split-line.ts";

/** By a header that names the two ends, or else by the last of `lines`, since a title can hold any mark. */
export function findDelimiter(lines: readonly string[], reading: Reading): string {
  for (const line of lines.slice(0, 100)) {
    const named = [",", ";", "\t", "|"].find((mark) => {
      const cells = cellsOf(line, mark);
      return cells.length > 1 && !/^[#%]/.test(line) && namesEnds(cells, reading);
    });
    if (named) return named;
  }
  const unmarked = lines.filter((line) => !COMMENT_OR_RULE.test(line));
  const filled =
    unmarked.length > 1
      ? unmarked
      : lines.filter((line) => /^[#%]\w/.test(line) || unmarked.includes(line));
  const data = filled.slice(filled.length >> 1);
  const marks = ["\t", ";", "|", ...(hasOnlyDecimalCommas(filled) ? [] : [","]), " "];
  const tables = marks.map((mark) => ({ mark, rows: data.map((line) => cellsOf(line, mark)) }));
  const best =
    tables.find(({ rows }) => isEven(rows) && rows.some((row) => row.some(looksLikeNumber))) ??
    tables.find(({ rows }) => usualWidth(rows) > 1);
  // Spaces also part the words of a name, so they lose to a mark that is on every line.
  const everywhere = tables.find(({ rows }) => rows.every((row) => row.length > 1));
  return (
    (best?.mark === " " && everywhere?.mark !== "\t" ? (everywhere ?? best) : best)?.mark ?? ","
  );
}

function isEven(rows: string[][]): boolean {
  const width = usualWidth(rows);
  return width > 1 && rows.filter((row) => row.length === width).length >= 0.6 * rows.length;
}

/** As in `ann red 1,5`, or in R's `[1,]` and `[,1]`. */
function hasOnlyDecimalCommas(lines: readonly string[]): boolean {
  return lines.every((line) => {
    const words = cellsOf(line, " ");
    const isWhole = (word: string) =>
      !word.includes(",") || isNumber(word) || /^\[(\d+,|,\d+)\]$/.test(word);
    return words.length > 1 && words.every((word) => isWhole(word) || line.includes(`"${word}"`));
  });
}
