import { refuse } from "@groupmatch/core";

const LONGEST_LINE = 2 ** 27;
const NEWLINE = 10;

interface Line {
  /** The bytes are null if the line is too long. */
  readonly bytes: Buffer | null;
  /** This is true if another whole line is already waiting. */
  readonly hasNext: boolean;
}

/** This cuts chunks of bytes into lines, and keeps what follows the last line end. */
export class LineSplitter {
  private readonly longest: number;
  private parts: Buffer[] = [];
  private length = 0;

  constructor(longest: number) {
    this.longest = longest;
  }

  /** These are the bytes that no line end has followed yet. */
  get rest(): Buffer | null {
    return this.length > this.longest ? null : Buffer.concat(this.parts);
  }

  *linesEndingIn(chunk: Buffer): Generator<Line> {
    for (let start = 0; start < chunk.length; ) {
      const end = chunk.indexOf(NEWLINE, start);
      const part = chunk.subarray(start, end === -1 ? chunk.length : end);
      this.length += part.length;
      if (this.length <= this.longest) this.parts.push(part);
      if (end === -1) return;
      yield { bytes: this.rest, hasNext: chunk.includes(NEWLINE, end + 1) };
      [this.parts, this.length, start] = [[], 0, end + 1];
    }
  }
}

/** Gives the lines of a byte stream, each as soon as it is whole. The last needs no line end. */
export async function* linesOf(input: AsyncIterable<Buffer>): AsyncGenerator<Line> {
  const splitter = new LineSplitter(LONGEST_LINE);
  for await (const chunk of input) yield* splitter.linesEndingIn(chunk);
  const bytes = splitter.rest;
  if (bytes?.length !== 0) yield { bytes, hasNext: false };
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

/** Counts the colons outside the strings of a JSON text, of which there is one for each key. */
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
