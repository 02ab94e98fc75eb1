// The statement under the cursor is the one least likely to parse, so it is read from its tokens.
import { type IToken, tokenMatcher } from "chevrotain";
import { MEASURES } from "../built-ins.ts";
import type { Span } from "../source.ts";
import { tokensOf } from "../syntax/tokenize.ts";
import * as T from "../syntax/tokens.ts";

/** What can be written at a place. */
type Slot =
  | "statement"
  | "value"
  | "operator"
  | "type"
  | "in"
  | "model"
  | "distribution"
  | "policy"
  | "nothing";

export interface Cursor {
  readonly slot: Slot;
  /** The name or quoted text that it touches, or else the empty span at it. */
  readonly word: Span;
  /** The first word of its statement. */
  readonly opener: string | undefined;
  readonly followsBlock: boolean;
}

/** In characters, on each side. No token spans lines, so reading can start on any. */
const REACH = 5000;

export function cursorAt(text: string, offset: number): Cursor {
  const from = offset <= REACH ? 0 : text.lastIndexOf("\n", offset - REACH) + 1;
  const near = text.slice(from, offset + REACH);
  const at = offset - from;
  const before: IToken[] = [];
  let touched: IToken | undefined;
  for (const token of tokensOf(near, false)) {
    const isWord = tokenMatcher(token, T.Name);
    if (token.startOffset > at || (token.startOffset === at && !isWord)) break;
    const isOpen = isWord || token.tokenType === T.Comment || token.tokenType === T.Numeral;
    if (isOpen && T.endOf(token) >= at) touched = token;
    else if (token.tokenType !== T.Comment) before.push(token);
  }
  const { start, end } = touched ? T.spanOf(touched) : { start: at, end: at };
  const statement = lastStatement(near, before, start);
  return {
    slot: touched && !tokenMatcher(touched, T.Name) ? "nothing" : slotAfter(statement),
    word: { start: from + start, end: from + end },
    opener: statement.words[0],
    followsBlock: before.at(-1)?.tokenType === T.CloseBrace,
  };
}

interface Unfinished {
  readonly words: string[];
  /** Of open parentheses and brackets. */
  depth: number;
  last?: IToken;
}

const isAny = (token: IToken | undefined, ...types: IToken["tokenType"][]): boolean =>
  token !== undefined && types.some((type) => tokenMatcher(token, type));

function lastStatement(text: string, tokens: IToken[], end: number): Unfinished {
  let statement: Unfinished = { words: [], depth: 0 };
  tokens.forEach((token, i) => {
    statement.words.push(token.image);
    statement.last = token;
    if (isAny(token, T.OpenParen, T.OpenBracket)) statement.depth++;
    if (isAny(token, T.CloseParen, T.CloseBracket)) statement.depth--;
    const endsLine = /[\r\n]/.test(text.slice(T.endOf(token), tokens[i + 1]?.startOffset ?? end));
    const isOver = isAny(token, T.Comma)
      ? statement.depth <= 0 && statement.words[0] !== "right"
      : isAny(token, T.OpenBrace, T.CloseBrace) ||
        (endsLine && !isAny(token, T.Infix, T.Equals, T.OpenParen, T.OpenBracket));
    if (isOver) statement = { words: [], depth: 0 };
  });
  return statement;
}

function slotAfter({ words, depth, last }: Unfinished): Slot {
  const [opener] = words;
  const word = words.at(-1);
  if (word === undefined || word === "else") return "statement";
  if (word === "(" && MEASURES.includes(words[words.length - 2])) return "policy";
  if (words.length === 1) {
    if (opener === "arrivals") return "model";
    return ["if", "seed", "expect"].includes(opener) ? "value" : "nothing";
  }
  if (opener === "arrivals" && words[1] === "clock" && word === "," && depth === 1) {
    return "distribution";
  }
  if (words.length === 2 && opener === "for") return "in";
  if (words.length === 3 && word === ":" && ["param", "let"].includes(opener)) return "type";
  if (word === "," && depth <= 0) return "nothing";
  const endsValue =
    isAny(last, T.Variable, T.Quoted, T.Numeral, T.CloseParen, T.CloseBracket) ||
    ["true", "false"].includes(word);
  if (!endsValue || word === "if") return "value";
  const isNumber = opener === "param" && ["int", "real"].includes(words[3]);
  if (isNumber && depth <= 0 && words.includes("=")) return words.includes("in") ? "nothing" : "in";
  return ["if", "else", "expect"].includes(opener) || words.includes("=") ? "operator" : "nothing";
}
