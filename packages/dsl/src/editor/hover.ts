import type { Span } from "../source.ts";
import type { Analysis } from "./analysis.ts";
import { completionsAt } from "./completions.ts";
import { mentionAt } from "./mentions.ts";
import { entityTerm, type PolicyWord, type Term } from "./terms.ts";

/** What the word at `offset` is, if there is anything to say of it. */
export function hoverAt(
  analysis: Analysis,
  offset: number,
  policies: readonly PolicyWord[],
): (Span & Term) | undefined {
  const { text } = analysis;
  const mention = mentionAt(analysis, offset);
  if (mention)
    return { start: mention.start, end: mention.end, ...entityTerm(mention.entity, text) };
  // A built-in, or a word in a broken statement, is what completion would offer in its place.
  const { start, end, terms } = completionsAt(analysis, offset, policies);
  const [word, isCalled] = [text.slice(start, end), text[end] === "("];
  const term = terms.find(
    ({ label, kind }) => label === word && (kind === "function" || !isCalled),
  );
  return term && (term.signature ?? term.about) ? { start, end, ...term } : undefined;
}
