import { InputError } from "@groupmatch/core";
import { type IToken, type TokenType, tokenMatcher } from "chevrotain";
import { Halt, Source } from "../source.ts";
import type { TokenRole } from "../syntax/base-parser.ts";
import { parse } from "../syntax/statement-parser.ts";
import { tokensOf } from "../syntax/tokenize.ts";
import * as T from "../syntax/tokens.ts";
import { type Block, blocksOf } from "../syntax/tree.ts";

/**
 * Tidies indentation, spaces and blank lines. It keeps every token, comment and line break, so the
 * meaning cannot change. Throws an `InputError` if the text does not parse.
 */
export function format(text: string, { file }: { readonly file?: string } = {}): string {
  const source = new Source(text, file);
  const startsStatement = new Uint8Array(source.text.length);
  const roles = new Map<number, TokenRole>();
  const mark = (block: Block): void => {
    for (const statement of block) {
      startsStatement[statement.start] = 1;
      blocksOf(statement).forEach(mark);
    }
  };
  try {
    mark(parse(source, { roles }).statements);
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
  }
  if (source.hasFaults) throw new InputError(...source.diagnostics);

  const lines: string[] = [];
  let line: string[] = [];
  let [blocks, lists] = [0, 0];
  let previous: Placed | undefined;
  let followsOperand = false;
  let followsSign = false;
  for (const token of tokensOf(source.text, false)) {
    const type = token.tokenType;
    const role = roles.get(token.startOffset);
    const placed = { type, role, end: T.endOf(token) };
    const gap = source.text.slice(previous?.end ?? 0, token.startOffset);
    const breaks = previous ? (gap.match(/\r\n?|\n/g)?.length ?? 0) : 0;
    if (type === T.CloseBrace) blocks--;
    if (role === "list-close") lists--;
    if (breaks > 0) {
      lines.push(line.join(""));
      line = [];
      if (breaks > 1 && previous?.type !== T.OpenBrace && type !== T.CloseBrace) lines.push("");
    }
    if (!previous || breaks > 0) {
      const goesOn = !startsStatement[token.startOffset] && !isFlush(placed);
      line.push("  ".repeat(blocks + Math.max(lists, Number(goesOn))));
    } else if (type === T.Comment) line.push("  ");
    else if (!followsSign && isSpaced(previous, placed)) line.push(" ");
    line.push(type === T.Comment ? token.image.trimEnd() : token.image);

    if (type === T.OpenBrace) blocks++;
    if (role === "list-open") lists++;
    followsSign = type === T.Minus && !followsOperand;
    if (type !== T.Comment) {
      followsOperand =
        endsOperand(token) && !startsStatement[token.startOffset] && role !== "choice-word";
    }
    previous = placed;
  }
  return previous ? `${[...lines, line.join("")].join("\n")}\n` : "";
}

/** A token, with the role that the parser has found for it. */
interface Placed {
  readonly type: TokenType;
  readonly role: TokenRole | undefined;
  readonly end: number;
}

const FLUSH = [T.Comment, T.OpenBrace, T.CloseBrace, T.CloseParen, T.KEYWORDS.else];
const NO_SPACE_AFTER = [T.OpenParen, T.OpenBracket, T.Dots];
const NO_SPACE_BEFORE = [T.CloseParen, T.CloseBracket, T.Comma, T.Colon, T.Dots];
const CALLED = [T.Identifier, T.KEYWORDS.order, ...Object.values(T.SOFT_KEYWORDS)];

/** Says whether a line that starts with this token gets no extra indent, though the token starts no statement. */
const isFlush = ({ type, role }: Placed): boolean =>
  role === undefined ? FLUSH.includes(type) : role === "list-close";

const endsOperand = (token: IToken): boolean =>
  [T.Variable, T.Numeral, T.Quoted, T.CloseParen, T.CloseBracket].some((t) =>
    tokenMatcher(token, t),
  );

function isSpaced(before: Placed, after: Placed): boolean {
  if (NO_SPACE_AFTER.includes(before.type) || NO_SPACE_BEFORE.includes(after.type)) return false;
  if (after.role === "type-bracket") return false;
  if (before.role === "type-bracket") return before.type === T.Greater;
  if (after.type === T.OpenBracket) return after.role === "list-open";
  if (after.type === T.OpenParen) return before.role !== undefined || !CALLED.includes(before.type);
  return !(before.type === T.OpenBrace && after.type === T.CloseBrace);
}
