// A word can stand for a weight, as "yes" does for 1.
import { quote, refuse } from "@groupmatch/core";
import type { ReadOptions } from "../options.ts";

const USUAL_WORDS = { yes: 1, true: 1, no: 0, false: 0 };

/** Gives a function that looks up the number of a word, in upper or lower case. */
export function wordValues({ values = {} }: ReadOptions): (cell: string) => number | undefined {
  const entries = Object.entries({ ...USUAL_WORDS, ...values });
  for (const [word] of entries.filter(([, value]) => !Number.isFinite(value))) {
    refuse("bad-option", `options.values has no number for ${quote(word)}`, "give it a finite one");
  }
  const known = new Map(entries.map(([word, value]) => [word.trim().toLowerCase(), value]));
  return (cell) => known.get(cell.toLowerCase());
}
