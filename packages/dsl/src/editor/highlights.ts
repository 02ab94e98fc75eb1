import { tokenMatcher } from "chevrotain";
import type { Span } from "../source.ts";
import { tokensOf } from "../syntax/tokenize.ts";
import * as T from "../syntax/tokens.ts";

export type Role = "comment" | "text" | "number" | "keyword" | "function";

export function* highlights(text: string): Generator<Span & { role: Role }> {
  for (const token of tokensOf(text, false)) {
    const span = T.spanOf(token);
    const next = text[span.end];
    if (token.tokenType === T.Comment) yield { ...span, role: "comment" };
    else if (token.tokenType === T.Quoted) yield { ...span, role: "text" };
    else if (token.tokenType === T.Numeral) yield { ...span, role: "number" };
    else if (token.tokenType === T.Identifier) {
      if (next === "(") yield { ...span, role: "function" };
    } else if (tokenMatcher(token, T.Name) && next !== ":") yield { ...span, role: "keyword" };
  }
}
