import { didYouMean, quote } from "@groupmatch/core";
import { EOF, type IParserErrorMessageProvider, type IToken, tokenLabel } from "chevrotain";
import type { Fault } from "../source.ts";
import { Minus, Numeral, PlainBlock, Stray } from "./tokens.ts";
import { OPENERS } from "./words.ts";

/** Makes each of Chevrotain's messages just the thing that was expected. */
export const EXPECTATIONS: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => tokenLabel(expected),
  buildNoViableAltMessage: ({ customUserDescription }) => customUserDescription ?? "",
  buildEarlyExitMessage: ({ customUserDescription }) => customUserDescription ?? "",
  buildNotAllInputParsedMessage: () => "the end of the file",
};

const REMEDIES: Record<string, string> = {
  ";": "a comma or a line end separates statements",
  "'": "text goes in double quotes",
  "“": 'text goes in straight double quotes: "',
  "=": "compare with `==`; give a weight with `:`",
  "&&": "write `and`",
  "||": "write `or`",
  "*": "a power is written `^`",
  "−": "this is a typeset minus: write -",
  "!": "write `not`",
  "/": "a comment starts with #",
};

export function unexpected(expected: string, found: IToken | "line end"): Fault {
  const code = "syntax";
  if (found === "line end" || found.tokenType === EOF) {
    const message = `expected ${expected}, but the ${found === "line end" ? "line" : "file"} ends`;
    return { code, message, remedy: `add ${expected}` };
  }
  const image = found.tokenType === PlainBlock ? "{" : found.image.slice(0, 40);
  const mayBeName =
    [Numeral, Minus, Stray].includes(found.tokenType) && /name|line end/.test(expected);
  const remedy =
    (Object.hasOwn(REMEDIES, image) ? REMEDIES[image] : undefined) ??
    (mayBeName
      ? "if this is part of a name, put the name in double quotes"
      : `write ${expected} here`);
  return { code, message: `expected ${expected}, but found ${quote(image)}`, remedy };
}

/** For a word that is followed by more, as only a statement's keyword is. */
export function misspeltKeyword(word: string): Fault | undefined {
  const remedy = swappedLetters(word) ?? didYouMean(word, [...OPENERS, "for", "let"]);
  return remedy
    ? { code: "syntax", message: `no statement starts with ${quote(word)}`, remedy }
    : undefined;
}

function swappedLetters(word: string): string | undefined {
  const letters = (text: string) => [...text].sort().join("");
  const meant = OPENERS.find(
    (opener) => opener.length === word.length && letters(opener) === letters(word),
  );
  return meant && `did you mean ${quote(meant)}?`;
}
