import { EOF, type IRecognitionException, type IToken, isRecognitionException } from "chevrotain";
import type { Source, Span } from "../source.ts";
import type { Layout } from "./base-parser.ts";
import { ExpressionParser } from "./expression-parser.ts";
import { ourSpelling } from "./foreign-spellings.ts";
import { PlainEdges } from "./plain-edges.ts";
import { misspeltKeyword, unexpected } from "./syntax-fault.ts";
import { tokenize } from "./tokenize.ts";
import * as T from "./tokens.ts";
import type { Block, Expression, Statement, Tree } from "./tree.ts";
import { unquote } from "./words.ts";

const K = T.KEYWORDS;
const TOP_LEVEL_ONLY = [K.param, K.seed, K.version, K.right, K.group, K.arrivals, K.expect];

/** A block's owner is the innermost statement around it that is no loop or condition. */
type Owner = "file" | "group" | "other";

/** This reads a file or a block one statement at a time, and goes on after one that does not parse. */
export abstract class BlockParser extends ExpressionParser {
  protected abstract readonly statement: () => Statement;
  private lostNames = new Set<string>();
  private missingBraces = 0;
  private owner: Owner = "file";

  parse(source: Source, layout: Layout): Tree {
    this.layout = layout;
    return this.reading(source, () => ({
      statements: this.statements(),
      lostNames: this.lostNames,
    }));
  }

  parseExpression(source: Source): Expression {
    return this.reading(source, () => {
      const parsed = this.expression();
      const [error] = this.errors;
      if (!error) return parsed;
      const isLeftOver = error.name === "NotAllInputParsedException";
      const end = source.text.length;
      const span = error.token.tokenType === EOF ? { start: end, end } : T.spanOf(error.token);
      const fault = unexpected(isLeftOver ? "an operator" : error.message, error.token);
      return source.halt(span, { ...fault, ...ourSpelling(source.text, 0, span.start) });
    });
  }

  private reading<Result>(source: Source, read: () => Result): Result {
    const tokens = tokenize(source);
    const count = (type: IToken["tokenType"]) =>
      tokens.reduce((n, t) => n + Number(t.tokenType === type), 0);
    this.input = tokens;
    this.source = source;
    this.lostNames = new Set();
    this.missingBraces = count(T.OpenBrace) - count(T.CloseBrace);
    this.owner = "file";
    this.nesting = 0;
    this.openLists = 0;
    try {
      return read();
    } finally {
      this.input = [];
      this.layout = {};
    }
  }

  /** Says whether the next word can be a keyword. Before `:` or `[` it names a vertex, and before `=` a variable. */
  protected readonly isKeyword = (): boolean => !this.isAhead(2, T.Colon, T.OpenBracket, T.Equals);

  private readonly statements: () => Statement[] = this.RULE("statements", () => {
    const statements: Statement[] = [];
    this.ACTION(() => {
      while (!this.isAtBlockEnd()) this.readOrRecover(statements);
    });
    return statements;
  });

  private isAtBlockEnd(): boolean {
    if (this.isAhead(1, EOF)) return true;
    if (this.nesting === 0) return false;
    if (this.isAhead(1, T.CloseBrace)) return true;
    // A missing brace most likely belongs before the first statement that cannot be here.
    if (this.missingBraces <= 0 || this.owner === "file" || !this.isKeyword()) return false;
    return (
      this.isAhead(1, ...TOP_LEVEL_ONLY) || (this.owner === "other" && this.isAhead(1, K.left))
    );
  }

  private readOrRecover(statements: Statement[]): void {
    const first = this.LA(1);
    try {
      const statement = this.SUBRULE(this.statement);
      if (this.isAhead(1, T.Comma)) this.SKIP_TOKEN();
      else if (!this.isSeparated()) {
        const isBare = statement.kind === "entry" && !statement.value;
        if (isBare) this.reportStrayWord(first);
        else this.reportUnexpected(first, "a comma or a line end");
        this.skipStatement(first);
        // The value that was read is only a part of the one meant, and its type would mislead.
        if ("value" in statement) return;
      }
      statements.push(statement);
    } catch (error) {
      if (!(error instanceof Error && isRecognitionException(error))) throw error;
      this.reportUnexpected(first, (error as IRecognitionException).message);
      this.skipStatement(first);
    }
  }

  private isSeparated(): boolean {
    const endsInBlock = this.isAhead(0, T.CloseBrace, T.PlainBlock);
    return endsInBlock || this.isAtLineStart() || this.isAhead(1, T.CloseBrace, EOF);
  }

  /** Reports a word that has more after it on its line. Only a keyword may have that, so it may be a misspelt one. */
  private reportStrayWord(first: IToken): void {
    const fault = this.isAhead(1, T.Infix) ? undefined : misspeltKeyword(first.image);
    if (fault) this.source.report(T.spanOf(first), fault);
    else this.reportUnexpected(first, "`:` or a line end");
  }

  private reportUnexpected(first: IToken, expected: string): void {
    const { source } = this;
    const found = this.LA(1);
    const isCutShort = found.tokenType === EOF || (found !== first && this.isAtLineStart());
    const end = T.endOf(this.LA(0));
    const span: Span = isCutShort ? { start: end, end } : T.spanOf(found);
    const fault = unexpected(expected, isCutShort && found.tokenType !== EOF ? "line end" : found);
    source.report(span, { ...fault, ...ourSpelling(source.text, first.startOffset, span.start) });
  }

  /** Moves to the next statement, and notes the names that this one may have declared. */
  private skipStatement(first: IToken): void {
    const isEdge = this.owner === "other";
    const lose = ({ image, tokenType }: IToken) =>
      this.lostNames.add(tokenType === T.Quoted ? (unquote(image) ?? image) : image);
    for (let back = 0; this.LA(back).startOffset >= first.startOffset; back--) lose(this.LA(back));
    for (let depth = 0; !this.isAhead(1, EOF); this.SKIP_TOKEN()) {
      if (depth <= 0 && this.LA(1) !== first) {
        if (this.nesting > 0 && this.isAhead(1, T.CloseBrace)) break;
        if (this.isAtLineStart() && !this.continuesValue()) break;
        if (isEdge && this.isAhead(0, T.Comma) && this.isAhead(2, T.Colon)) break;
      }
      if (this.isAhead(1, T.OpenBrace)) depth++;
      if (this.isAhead(1, T.CloseBrace)) depth--;
      lose(this.LA(1));
    }
    this.openLists = 0;
  }

  /**
   * Says whether the next line goes on with a broken list or choice. Such a line is skipped, and gets no error of
   * its own.
   */
  private continuesValue(): boolean {
    if (this.isAhead(1, T.OpenBracket, T.CloseBracket, T.CloseParen, T.Numeral, T.Minus))
      return true;
    if (this.isAhead(1, T.SOFT_KEYWORDS.then, K.else)) return this.isKeyword();
    return this.openLists > 0 && this.isAhead(0, T.Comma, T.Colon, T.OpenBracket);
  }

  protected readonly block: (owner?: Owner) => Block = this.RULE("block", (owner?: Owner) =>
    this.OR<Block>({
      ERR_MSG: "`{`",
      DEF: [
        {
          ALT: () => {
            const token = this.CONSUME(T.PlainBlock);
            const edges = new PlainEdges(this.source.text, token.startOffset);
            const { insides } = this.layout;
            insides?.set(edges, { start: token.startOffset + 1, end: T.endOf(token) - 1 });
            return edges;
          },
        },
        {
          ALT: () => {
            const open = this.CONSUME(T.OpenBrace);
            return this.ACTION(() => this.restOfBlock(open, owner ?? this.owner));
          },
        },
      ],
    }),
  );

  private restOfBlock(open: IToken, owner: Owner): Block {
    const outer = this.owner;
    this.owner = owner;
    const statements = this.deeper(() => this.SUBRULE(this.statements));
    this.owner = outer;
    this.layout.insides?.set(statements, {
      start: T.endOf(open),
      end: this.isAhead(1, EOF) ? this.source.text.length : this.LA(1).startOffset,
    });
    if (this.isAhead(1, T.CloseBrace)) {
      this.SKIP_TOKEN();
      return statements;
    }
    this.missingBraces--;
    const fault = {
      code: "syntax",
      message: "this `{` is never closed",
      remedy: "add `}` where it ends",
    };
    this.source.report(T.spanOf(open), fault);
    return statements;
  }
}
