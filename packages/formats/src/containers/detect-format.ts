import { READ_FORMATS, type ReadFormat, WRITE_FORMATS, type WriteFormat } from "../options.ts";

/** A container is a format of file, whatever layout its table has. "gm" is the instance language. */
export type Container = Exclude<ReadFormat, "edges" | "matrix"> | "gm";

const TEXT_FORMATS = ["csv", "tsv", "mtx", "json", "graphml", "gexf", "gml", "gm"] as const;

const ALIASES = new Map([
  ["mm", "mtx"],
  ["gv", "dot"],
  ["tex", "tikz"],
]);

const STATEMENT = /^\s*(right|left|group|param|for|let|seed|version) +["\p{L}\d_]/mu;

/**
 * Gives the format that a file's ending names, or undefined if it names none. `"gm"` is the instance
 * language of `@groupmatch/dsl`.
 */
export function formatNamedBy(file: string): ReadFormat | WriteFormat | "gm" | undefined {
  const ending = /\.(\w+)$/.exec(file)?.[1].toLowerCase() ?? "";
  const name = ALIASES.get(ending) ?? ending;
  return [...READ_FORMATS, ...WRITE_FORMATS, "gm" as const].find((format) => format === name);
}

/** Finds the format of a text, by the file's ending or else by the text's start. */
export function detectFormat(file: string, text: string): Container {
  const named = TEXT_FORMATS.find((format) => format === formatNamedBy(file));
  const head = text.slice(0, 2 ** 16).trimStart();
  // KONECT calls its files TSV, and some copies have that ending.
  if (/^%\s*bip\s+\w+/.test(head)) return "konect";
  if (named) return named;
  if (/^p[ \t]+(asn|min|max|edge|sp)([ \t]+\d+){2}/.test(firstLineAfter("c", head)))
    return "dimacs";
  if (/^\*(vertices|network)\b/i.test(firstLineAfter("%", head))) return "pajek";
  if (/^%%?MatrixMarket/i.test(head)) return "mtx";
  if (head.startsWith("<")) return /<([\w.-]+:)?gexf/.test(head) ? "gexf" : "graphml";
  if (/^(\{|\[(?!,1\])|(array|matrix)\(\[)/.test(head)) return "json";
  if (/^\s*graph\s*\[/m.test(head)) return "gml";
  return STATEMENT.test(head) && !isTableOfWords(head) ? "gm" : "csv";
}

const firstLineAfter = (commentMark: string, head: string): string =>
  head.split(/[\r\n]\s*/).find((line) => !line.startsWith(commentMark)) ?? "";

/** The header `left right weight` starts like a statement, but no statement is three bare words. */
function isTableOfWords(head: string): boolean {
  const code = head.replace(/#.*/g, "");
  return (
    !/[{=]/.test(code) &&
    /^[ \t]*(left|group|right)( +[^\s,"[]+){2,} *$|\s[\d.]+ *$/m.test(
      code.replace(/^\s*(seed|version|expect|arrivals)\b.*/gm, ""),
    )
  );
}
