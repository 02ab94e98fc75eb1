import { createToken, type IToken, Lexer, type TokenType } from "chevrotain";
import type { Span } from "../source.ts";
import { matchPlainEdges } from "./plain-edges.ts";
import { NUMBER, OPENERS, RESERVED, SOFT_WORDS, WORD } from "./words.ts";

const category = (name: string, label: string) => createToken({ name, label, pattern: Lexer.NA });
const symbol = (name: string, text: string, ...categories: TokenType[]) =>
  createToken({ name, pattern: text, label: `\`${text}\``, categories });

export const Name = category("Name", "a name");
export const Variable = category("Variable", "a variable's name");
export const Infix = category("Infix", "an operator");
export const Prefix = category("Prefix", "an operator");

export const Identifier = createToken({
  name: "Identifier",
  label: "a name",
  pattern: new RegExp(WORD),
  categories: [Name, Variable],
});

type Keyword = (typeof RESERVED | typeof OPENERS)[number];
const OPERATOR_WORDS: Partial<Record<Keyword, TokenType>> = { and: Infix, or: Infix, not: Prefix };

const keyword = (word: string, role: TokenType | undefined) => {
  const categories = role ? [Name, role] : [Name];
  const label = `\`${word}\``;
  return [
    word,
    createToken({ name: word, pattern: word, label, longer_alt: Identifier, categories }),
  ];
};
export const KEYWORDS = Object.fromEntries([
  ...OPENERS.map((word) => keyword(word, Variable)),
  ...RESERVED.map((word) => keyword(word, OPERATOR_WORDS[word])),
]) as Record<Keyword, TokenType>;
export const SOFT_KEYWORDS = Object.fromEntries(
  SOFT_WORDS.map((word) => keyword(word, Identifier)),
) as Record<(typeof SOFT_WORDS)[number], TokenType>;

/** Matches quoted text up to its closing quote or the line's end. It is a loop, since a long text overflows a regex. */
function matchQuoted(text: string, start: number): [string] | null {
  if (text[start] !== '"') return null;
  let at = start + 1;
  for (let escaped = false; at < text.length && text[at] !== "\n" && text[at] !== "\r"; at++) {
    if (text[at] === '"' && !escaped) {
      return Object.assign([text.slice(start, at + 1)] as [string], { payload: true });
    }
    escaped = text[at] === "\\" && !escaped;
  }
  return [text.slice(start, at)];
}

/** The payload of this token is true if the text has its closing quote. */
export const Quoted = createToken({
  name: "Quoted",
  label: "text in double quotes",
  pattern: matchQuoted,
  start_chars_hint: ['"'],
  line_breaks: false,
  categories: [Name],
});
export const PlainBlock = createToken({
  name: "PlainBlock",
  label: "`{`",
  pattern: (text, start) => (text[start] === "{" ? matchPlainEdges(text, start) : null),
  start_chars_hint: ["{"],
  line_breaks: true,
});
export const Comment = createToken({ name: "Comment", pattern: /#[^\r\n]*/ });
export const Numeral = createToken({ name: "Numeral", pattern: new RegExp(NUMBER) });
export const OpenBrace = symbol("OpenBrace", "{");
export const CloseBrace = symbol("CloseBrace", "}");
export const OpenBracket = symbol("OpenBracket", "[");
export const CloseBracket = symbol("CloseBracket", "]");
export const OpenParen = symbol("OpenParen", "(");
export const CloseParen = symbol("CloseParen", ")");
export const Comma = symbol("Comma", ",");
export const Colon = symbol("Colon", ":");
export const Dots = symbol("Dots", "..");
export const Equals = symbol("Equals", "=");
export const Minus = symbol("Minus", "-", Infix, Prefix);
export const Less = symbol("Less", "<", Infix);
export const Greater = symbol("Greater", ">", Infix);
const Operator = createToken({
  name: "Operator",
  pattern: /[<>=!]=|[+*/%^]/,
  categories: [Infix],
});
const Space = createToken({ name: "Space", pattern: /\s+/, group: Lexer.SKIPPED });
/** Characters that match no other token become this one, so that the parser meets them and reports them. */
export const Stray = category("Stray", "a stray character");

export const VOCABULARY = [
  Space,
  Comment,
  Quoted,
  PlainBlock,
  Numeral,
  ...Object.values(KEYWORDS),
  ...Object.values(SOFT_KEYWORDS),
  Identifier,
  Operator,
  Less,
  Greater,
  OpenBrace,
  CloseBrace,
  OpenBracket,
  CloseBracket,
  OpenParen,
  CloseParen,
  Comma,
  Colon,
  Dots,
  Equals,
  Minus,
  Stray,
  Name,
  Variable,
  Infix,
  Prefix,
];

export const endOf = (token: IToken): number => token.startOffset + token.image.length;

export const spanOf = (token: IToken): Span => ({ start: token.startOffset, end: endOf(token) });
