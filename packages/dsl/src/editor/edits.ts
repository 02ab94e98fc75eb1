import type { Span } from "../source.ts";

/** Puts `text` in the place of the span. */
export interface Edit extends Span {
  readonly text: string;
}

/** The edits are in the order of the text, and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const parts = edits.map((edit, i) => text.slice(edits[i - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join("") + text.slice(edits.at(-1)?.end ?? 0);
}

export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? "\n";

/** The length of the byte-order mark, which the compiler's offsets leave out. */
export const markLength = (text: string): number => Number(text.startsWith("\ufeff"));
