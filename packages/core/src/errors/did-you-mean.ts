import { distance } from "fastest-levenshtein";
import { quote } from "./printable.ts";

const LONGEST_WORD = 200;
const MOST_CANDIDATES = 100_000;

/** Gives a remedy that names the candidate closest in spelling to `word`, or undefined if none is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const lower = word.toLowerCase();
  let allowed = word.length < 3 ? 0 : word.length < 5 ? 1 : Math.max(2, word.length >> 2);
  let closest: string | undefined;
  let tried = 0;
  for (const candidate of candidates) {
    if (++tried > MOST_CANDIDATES) break;
    if (Math.abs(candidate.length - word.length) > allowed) continue;
    const edits = editsBetween(lower, candidate.toLowerCase());
    if (edits > allowed) continue;
    closest = candidate;
    allowed = edits - 1;
  }
  return closest === undefined ? undefined : `did you mean ${quote(closest)}?`;
}

/** Two neighbouring letters in the wrong order are one slip, where Levenshtein's distance counts two. */
function editsBetween(word: string, other: string): number {
  const edits = distance(word, other);
  if (edits < 2) return edits;
  let at = 0;
  while (word[at] === other[at]) at++;
  const swapped = word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2);
  return Math.min(edits, 1 + distance(swapped, other));
}
