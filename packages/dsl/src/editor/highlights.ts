import { type IToken, tokenMatcher } from "chevrotain";
import type { Span } from "../source.ts";
import { tokensOf } from "../syntax/tokenize.ts";
import * as T from "../syntax/tokens.ts";

export type Role = "comment" | "text" | "number" | "keyword" | "function";

const { var: Var, fn: Fn, import: Import, then: Then, demand: Demand } = T.SOFT_KEYWORDS;

/** Where a soft keyword is a name, an operator or the end of its statement follows it. */
const BEFORE_NAME = /^[ \t]+(?!(in|and|or|if|then|else|for)\b)[\p{L}_"]/u;
const AFTER_VALUE = /(^|[\n\r]|[\p{L}\d_)\]"])[ \t]*$/u;
const AFTER_KEYWORD =
  /\b(param|let|var|for|in|if|then|else|and|or|not|left|right|group|seed|expect|demand)[ \t]+$/;
/** A word's role depends on no more than this many characters on each side. */
const REACH = 40;

function isKeyword(text: string, token: IToken): boolean {
  const after = text.slice(T.endOf(token), T.endOf(token) + REACH);
  if ([Var, Fn, Import].includes(token.tokenType)) return BEFORE_NAME.test(after);
  if (token.tokenType === Demand) return BEFORE_NAME.test(after) || /^[ \t]+[\d(]/.test(after);
  if (token.tokenType === Then) {
    const before = text.slice(Math.max(0, token.startOffset - REACH), token.startOffset);
    return AFTER_VALUE.test(before) && !AFTER_KEYWORD.test(before) && !/^([:,[]|\s*=)/.test(after);
  }
  return token.tokenType !== T.Identifier && !/^(:|\[|\s*=(?!=))/.test(after);
}

/** Gives the role of each token that has a colour. It reads no more than the token's line. */
export function* highlights(text: string): Generator<Span & { role: Role }> {
  for (const token of tokensOf(text, false)) {
    const span = T.spanOf(token);
    if (token.tokenType === T.Comment) yield { ...span, role: "comment" };
    else if (token.tokenType === T.Quoted) yield { ...span, role: "text" };
    else if (token.tokenType === T.Numeral) yield { ...span, role: "number" };
    else if (!tokenMatcher(token, T.Name)) continue;
    else if (isKeyword(text, token)) yield { ...span, role: "keyword" };
    else if (text[span.end] === "(") yield { ...span, role: "function" };
  }
}
