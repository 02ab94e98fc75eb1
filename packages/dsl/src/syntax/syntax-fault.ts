import { didYouMean, quote } from "@groupmatch/core";
import { EOF, type IParserErrorMessageProvider, type IToken, tokenLabel } from "chevrotain";
import type { Fault } from "../source.ts";
import { ourKeyword } from "./foreign-spellings.ts";
import { Minus, Numeral, PlainBlock, Stray } from "./tokens.ts";
import { OPENERS } from "./words.ts";

/** Makes each of Chevrotain's messages just the thing that was expected. */
export const EXPECTATIONS: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => tokenLabel(expected),
  buildNoViableAltMessage: ({ customUserDescription }) => customUserDescription ?? "",
  buildEarlyExitMessage: ({ customUserDescription }) => customUserDescription ?? "",
  buildNotAllInputParsedMessage: () => "the end of the file",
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
  const remedy = mayBeName
    ? "if this is part of a name, put the name in double quotes"
    : `write ${expected} here`;
  return { code, message: `expected ${expected}, but found ${quote(image)}`, remedy };
}

const KEYWORDS = [...OPENERS, "for", "let", "var", "import"];

/** Gives the fault of a word that stands where a statement's keyword would, if it is like one. */
export function misspeltKeyword(word: string): Fault | undefined {
  const remedy = ourKeyword(word) ?? didYouMean(word, KEYWORDS.includes(word) ? [] : KEYWORDS);
  return remedy
    ? { code: "syntax", message: `no statement starts with ${quote(word)}`, remedy }
    : undefined;
}
