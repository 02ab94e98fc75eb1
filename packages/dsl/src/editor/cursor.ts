// The statement under the cursor is the one least likely to parse, so it is read from its tokens.
import { type IToken, tokenMatcher } from "chevrotain";
import { MEASURES } from "../built-ins/numbers.ts";
import type { Span } from "../source.ts";
import { tokensOf } from "../syntax/tokenize.ts";
import * as T from "../syntax/tokens.ts";
import { isVariableName } from "../syntax/words.ts";

/** A slot is the kind of thing that can be written at a place. */
type Slot =
  | "statement"
  | "value"
  | "operator"
  | "type"
  | "in"
  | "then"
  | "else"
  | "group"
  | "model"
  | "distribution"
  | "policy"
  | "nothing";

export interface Cursor {
  readonly slot: Slot;
  /** This is the name or quoted text that the cursor touches, or else the empty span at the cursor. */
  readonly word: Span;
  /** This is the first word of the statement that the cursor is in. */
  readonly opener: string | undefined;
  /** This is the word or symbol before the cursor, in the same statement. */
  readonly last: string | undefined;
  /** The statement has declared these variables so far. The checker misses them if the statement does not parse. */
  readonly locals: readonly string[];
  readonly followsBlock: boolean;
}

/**
 * About this many characters are read on each side of the cursor. No token spans lines, so reading can start on
 * any line.
 */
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
    last: statement.words.at(-1),
    locals: localsOf(statement),
    followsBlock: before.at(-1)?.tokenType === T.CloseBrace,
  };
}

interface Unfinished {
  readonly words: string[];
  /** This counts the parentheses and brackets that are still open. */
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
      : isAny(token, T.OpenBrace, T.CloseBrace) || (endsLine && !goesOn(statement, tokens[i + 1]));
    if (isOver) statement = { words: [], depth: 0 };
  });
  return statement;
}

/** Says whether a statement goes on past the end of a line, at which `next` follows. */
function goesOn({ words, depth, last }: Unfinished, next: IToken | undefined): boolean {
  if (isAny(last, T.Infix, T.Equals, T.OpenParen, T.OpenBracket)) return true;
  if (depth > 0 && isAny(last, T.Colon)) return true;
  return awaitedWord(words) !== undefined
    ? next === undefined ||
        isAny(next, T.SOFT_KEYWORDS.then, T.KEYWORDS.else) ||
        words.at(-1) === "then"
    : words.length > 1 && words.at(-1) === "else";
}

/** Gives the word that the innermost unfinished `if … then … else` needs next. */
function awaitedWord(words: readonly string[]): "then" | "else" | undefined {
  const awaited: ("then" | "else")[] = [];
  for (const [i, word] of words.entries()) {
    // An `if` that follows a value belongs to a list's loop, and one that comes first is a statement.
    const isChoice = i > 0 && /^([^\w)\]"]+|then|else|and|or|not|expect)$/.test(words[i - 1]);
    if (word === "if" && isChoice && !(i === 1 && words[0] === "else")) awaited.push("then");
    else if (word === awaited.at(-1) && awaited.pop() === "then") awaited.push("else");
  }
  return awaited.at(-1);
}

function localsOf({ words }: Unfinished): string[] {
  const equals = words.indexOf("=");
  const isArgument = (i: number) => words[0] === "fn" && i < equals && words[i + 1] === ":";
  const isInList = (i: number) => i > 1 && words[i - 1] === "for" && words.includes(":", i);
  return words.filter((word, i) => isVariableName(word) && (isArgument(i) || isInList(i)));
}

/** Gives the slot in a declaration, up to its `=`. */
function slotInHead(words: readonly string[]): Slot {
  const [opener] = words;
  const word = words.at(-1);
  if (opener !== "left") return word === ":" || word === "<" ? "type" : "nothing";
  return word === "in" && words.length > 2 ? "group" : "in";
}

function slotAfter({ words, depth, last }: Unfinished): Slot {
  const [opener] = words;
  const word = words.at(-1);
  if (word === undefined || (word === "else" && words.length === 1)) return "statement";
  if (word === "(" && MEASURES.includes(words[words.length - 2])) return "policy";
  if (words.length === 1) {
    if (opener === "arrivals") return "model";
    return ["if", "seed", "expect", "demand"].includes(opener) ? "value" : "nothing";
  }
  if (opener === "arrivals" && words[1] === "clock" && word === "," && depth === 1) {
    return "distribution";
  }
  if (word === "for" || opener === "import") return "nothing";
  if (words.at(-2) === "for") return "in";
  const declares = ["param", "let", "var", "fn"].includes(opener) && !/^[:[=]$/.test(words[1]);
  if (declares && !words.includes("=")) return slotInHead(words);
  if (opener === "left" && depth <= 0 && words[1] !== ":" && !words.slice(2, -1).includes("in")) {
    return slotInHead(words);
  }
  if (word === "," && depth <= 0) return "nothing";
  const endsValue =
    isAny(last, T.Variable, T.Quoted, T.Numeral, T.CloseParen, T.CloseBracket) ||
    ["true", "false"].includes(word);
  const awaited = awaitedWord(words);
  if (!endsValue || (word === "then" && awaited === "else")) return "value";
  if (awaited) return awaited;
  const isNumber = opener === "param" && ["int", "real"].includes(words[3]);
  if (isNumber && depth <= 0) return words.includes("in") ? "nothing" : "in";
  return ["if", "else", "expect"].includes(opener) || words.includes("=") ? "operator" : "nothing";
}
