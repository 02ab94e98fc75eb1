import { EmbeddedActionsParser, type IToken, tokenMatcher } from "chevrotain";
import { LIMITS, pastLimit } from "../limits.ts";
import { Source, type Span } from "../source.ts";
import { EXPECTATIONS } from "./syntax-fault.ts";
import * as T from "./tokens.ts";
import type { Block, Word } from "./tree.ts";

/** Some tokens have a role that only the parser can tell: a `[` may open a list, or an index. */
export type TokenRole = "list-open" | "list-close" | "type-bracket" | "choice-word";

/** A tool that needs more than the tree gives these maps, and the parser fills them. */
export interface Layout {
  /** This maps each block to the span between its braces. */
  readonly insides?: Map<Block, Span>;
  /** This maps the start of a token to its role. */
  readonly roles?: Map<number, TokenRole>;
}

export const toWord = (token: IToken): Word => ({ text: token.image, ...T.spanOf(token) });

/** This holds what all rules share. Line ends matter only where `isAtLineStart` asks. */
export abstract class BaseParser extends EmbeddedActionsParser {
  protected source = new Source("");
  protected layout: Layout = {};
  protected nesting = 0;

  constructor() {
    super(T.VOCABULARY, {
      maxLookahead: 1,
      skipValidations: true,
      errorMessageProvider: EXPECTATIONS,
    });
  }

  protected isAtLineStart(ahead = 1): boolean {
    return this.source.hasLineBreak(T.endOf(this.LA(ahead - 1)), this.LA(ahead).startOffset);
  }

  protected isAhead(ahead: number, ...types: IToken["tokenType"][]): boolean {
    return types.some((type) => tokenMatcher(this.LA(ahead), type));
  }

  /** Notes the role of the token that was just consumed. */
  protected noteRole(role: TokenRole): void {
    this.ACTION(() => this.layout.roles?.set(this.LA(0).startOffset, role));
  }

  /** Gives the span from a token to the last one that was consumed. */
  protected spanFrom({ startOffset }: IToken): Span {
    return this.ACTION(() => ({ start: startOffset, end: T.endOf(this.LA(0)) }));
  }

  protected deeper<Result>(parse: () => Result, levels = 1): Result {
    this.nesting += levels;
    if (this.nesting > LIMITS.nesting) {
      this.source.halt(T.spanOf(this.LA(0)), pastLimit("nesting"));
    }
    try {
      return parse();
    } finally {
      this.nesting -= levels;
    }
  }
}
