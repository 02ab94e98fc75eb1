import { parse } from "#csv-parse";

export const CSV = {
  relax_column_count: true,
  relax_quotes: true,
  trim: true,
  record_delimiter: ["\r\n", "\n", "\r"],
};

export const COMMENT_OR_RULE = /^\s*[#%]|^[\s|:+=-]*$/;

/** Each line of `text` with its offset. */
export function* linesOf(text: string): Generator<[line: string, offset: number]> {
  const lineEnd = /\r\n?|\n/g;
  for (let start = 0; start < text.length; ) {
    const end = lineEnd.exec(text);
    yield [text.slice(start, end?.index), start];
    start = end ? lineEnd.lastIndex : text.length;
  }
}

/** The cells of one line by itself. A delimiter of " " is any white space. */
export function cellsOf(line: string, delimiter: string): string[] {
  if (delimiter === " " || !line.includes('"')) return split(line, delimiter);
  try {
    return parse(line, { ...CSV, delimiter })[0] ?? [];
  } catch {
    // An open quote in a title: the line is no header, whatever its cells are.
    return split(line, delimiter);
  }
}

export function split(line: string, delimiter: string): string[] {
  if (delimiter === " ") return words(line.trim());
  // On short lines this is quicker than `line.split`.
  const cells: string[] = [];
  for (let from = 0; from <= line.length; ) {
    const found = line.indexOf(delimiter, from);
    const to = found === -1 ? line.length : found;
    cells.push(line.slice(from, to).trim());
    from = to + (delimiter.length || 1);
  }
  return cells;
}

/** A word in quotes may hold spaces, and a comment may follow the last. */
function words(line: string): string[] {
  if (!/"|\s#/.test(line)) return line.split(/\s+/);
  const found = [...line.matchAll(/"((?:[^"\\]|""|\\.)*)"(?!\S)|(?<=\s)#\s.*|(\S+)/g)];
  return found.flatMap(([, quoted, bare]) => quoted?.replace(/["\\]"/g, '"') ?? bare ?? []);
}
