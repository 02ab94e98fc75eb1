import { printable } from "@groupmatch/core";

/**
 * Gives a value as one line of JSON Lines, without the line end. JSON allows three characters in a
 * string at which some readers end a line, such as Python's `splitlines`, so these are escaped.
 */
export const jsonLine = (value: unknown): string =>
  JSON.stringify(value).replace(/[\u0085\u2028\u2029]/g, printable);
