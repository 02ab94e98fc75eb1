import { refuse } from "@groupmatch/core";

const LONGEST_LINE = 2 ** 27;
const NEWLINE = 10;

/**
 * The lines of a byte stream, each as soon as it is whole. One that is too long comes as null.
 * `hasNext` says that another whole line is already waiting.
 */
export async function* linesOf(
  input: AsyncIterable<Buffer>,
  longest = LONGEST_LINE,
): AsyncGenerator<{ bytes: Buffer | null; isEnded: boolean; hasNext: boolean }> {
  let parts: Buffer[] = [];
  let length = 0;
  const line = (isEnded: boolean, hasNext: boolean) => ({
    bytes: length > longest ? null : Buffer.concat(parts),
    isEnded,
    hasNext,
  });
  for await (const chunk of input) {
    for (let start = 0; start < chunk.length; ) {
      const end = chunk.indexOf(NEWLINE, start);
      const part = chunk.subarray(start, end === -1 ? chunk.length : end);
      length += part.length;
      if (length <= longest) parts.push(part);
      if (end === -1) break;
      yield line(true, chunk.includes(NEWLINE, end + 1));
      [parts, length, start] = [[], 0, end + 1];
    }
  }
  if (length > 0) yield line(false, false);
}

const utf8 = new TextDecoder("utf-8", { fatal: true });

function readingJson<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    const message = `the line is not JSON: ${(error as Error).message}`;
    return refuse("bad-json", message, "write one JSON object on each line, in UTF-8");
  }
}

export function decodeLine(bytes: Buffer | null): string {
  if (bytes === null) refuse("limit", "the line goes past the limit of 128 MB", "split the group");
  return readingJson(() => utf8.decode(bytes));
}

export function parseLine(text: string): unknown {
  const value: unknown = readingJson(() => JSON.parse(text));
  // JSON.parse keeps only the last of two equal keys.
  if (countKeys(value) < countColons(text)) {
    refuse(
      "duplicate",
      "the line gives a name twice in one object",
      "give each vertex and edge once",
    );
  }
  return value;
}

function countKeys(value: unknown): number {
  let count = 0;
  for (const open = [value]; open.length > 0; ) {
    const item = open.pop();
    if (typeof item !== "object" || item === null) continue;
    for (const inner of Object.values(item)) {
      if (!Array.isArray(item)) count++;
      if (typeof inner === "object") open.push(inner);
    }
  }
  return count;
}

/** Those outside strings. */
function countColons(text: string): number {
  let count = 0;
  for (let at = 0, isInString = false; at < text.length; at++) {
    const character = text[at];
    if (character === "\\") at++;
    else if (character === '"') isInString = !isInString;
    else if (character === ":" && !isInString) count++;
  }
  return count;
}
