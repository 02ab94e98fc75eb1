// Control characters, line separators, direction overrides and lone surrogates.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu;

/** `text` with everything escaped that could move a cursor or break a line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A JSON string that is safe to print. */
export const quote = (text: string): string => printable(JSON.stringify(text));

/** One column for one code unit, so that a marker below the text still lines up. */
export function printableInPlace(text: string): string {
  return text.replaceAll("\t", " ").replace(UNPRINTABLE, "\ufffd");
}
