import { createTokenInstance, type IToken, Lexer, type TokenType } from "chevrotain";
import { LIMITS, pastLimit } from "../limits.ts";
import type { Source } from "../source.ts";
import { Comment, Equals, Greater, PlainBlock, Stray, spanOf, VOCABULARY } from "./tokens.ts";

const CHUNK = 2 ** 20;
/** This many tokens at the end of a chunk are read again, since the cut can break a number into `1`, `e` and `-`. */
const UNSURE_TOKENS = 3;

const lexers = new Map<boolean, Lexer>();

/** Gives every token of a text, comments too. It reads in chunks, so that a caller can stop in time. */
export function* tokensOf(text: string, withPlainBlocks: boolean): Generator<IToken> {
  if (!lexers.has(withPlainBlocks)) {
    const types = VOCABULARY.filter((type) => withPlainBlocks || type !== PlainBlock);
    lexers.set(
      withPlainBlocks,
      new Lexer(types, { positionTracking: "onlyOffset", skipValidations: true }),
    );
  }
  for (let start = 0, size = CHUNK; start < text.length; ) {
    const tokens = lex(lexers.get(withPlainBlocks) as Lexer, text.slice(start, start + size));
    const isLast = start + size >= text.length;
    if (!isLast && tokens.length <= UNSURE_TOKENS) {
      size *= 2;
      continue;
    }
    for (const token of tokens) token.startOffset += start;
    start = isLast ? text.length : tokens.splice(-UNSURE_TOKENS)[0].startOffset;
    size = CHUNK;
    yield* tokens;
  }
}

/** Gives a text's tokens, with a `Stray` for what matches none. Chevrotain would drop that, and so turn `!x` into `x`. */
function lex(lexer: Lexer, text: string): IToken[] {
  const { tokens: found, errors } = lexer.tokenize(text);
  const tokens = /list\s*</.test(text)
    ? found.flatMap((token) => splitAfterType(token, text))
    : found;
  if (errors.length === 0) return tokens;
  const strays = errors.map(({ offset, length }) =>
    tokenAt(Stray, text.slice(offset, offset + length), offset),
  );
  return tokens.concat(strays).sort((a, b) => a.startOffset - b.startOffset);
}

const tokenAt = (type: TokenType, image: string, offset: number): IToken =>
  createTokenInstance(type, image, offset, NaN, NaN, NaN, NaN, NaN);

const LIST_TYPE = /:\s*(list\s*<\s*)+\w+[\s>]*$/;

/** In `w: list<int>=[]`, the `>=` ends a type and starts a value. */
function splitAfterType(token: IToken, text: string): IToken | IToken[] {
  const { image, startOffset: at } = token;
  if (image !== ">=" || !LIST_TYPE.test(text.slice(Math.max(0, at - 100), at))) return token;
  return [tokenAt(Greater, ">", at), tokenAt(Equals, "=", at + 1)];
}

/** Gives the tokens that the parser reads, which are all but the comments. */
export function tokenize(source: Source): IToken[] {
  const tokens: IToken[] = [];
  let edges = 0;
  let count = 0;
  for (const token of tokensOf(source.text, true)) {
    if (token.tokenType === PlainBlock) edges += token.payload;
    if (edges > LIMITS.edges) source.halt(spanOf(token), pastLimit("edges"));
    if (++count > LIMITS.tokens) source.halt(spanOf(token), pastLimit("tokens"));
    if (token.tokenType !== Comment) tokens.push(token);
  }
  return tokens;
}
