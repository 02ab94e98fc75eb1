import { EOF, type IToken } from "chevrotain";
import { BaseParser, toWord } from "./base-parser.ts";
import { applyPrecedence } from "./precedence.ts";
import * as T from "./tokens.ts";
import type { Comprehension, Expression, Joined, Loop, Range, Reference, Word } from "./tree.ts";
import { numberLiteral, plainReference, unquote } from "./words.ts";

const K = T.KEYWORDS;
/** The rules for a list take twice as much of the stack as those for parentheses. */
const LEVELS_PER_LIST = 2;

/** This holds the rules for values and names. */
export abstract class ExpressionParser extends BaseParser {
  /** This counts the lists that are open. Inside one, no line can start a statement or an edge. */
  protected openLists = 0;

  protected readonly expression: () => Expression = this.RULE("expression", () => {
    const items: (Expression | Word)[] = [];
    this.SUBRULE(this.operand, { ARGS: [items] });
    this.MANY({
      GATE: () => !this.isEdgeNext() && !this.isItemNext(),
      DEF: () => {
        const operator = this.CONSUME(T.Infix);
        this.ACTION(() => items.push(toWord(operator)));
        this.SUBRULE2(this.operand, { ARGS: [items] });
      },
    });
    return this.ACTION(() => applyPrecedence(items, this.source, this.nesting));
  });

  /** Says whether the next line starts an edge. Its vertex may be called `or`, which must not be read as an operator. */
  private isEdgeNext(): boolean {
    return (
      this.isAhead(2, T.Colon, T.OpenBracket) && this.isAhead(1, T.Name) && this.isAtLineStart()
    );
  }

  /** Says whether a list's next line starts like `-1` or `[1]`. That is most likely a new item after a missing comma. */
  private isItemNext(): boolean {
    if (this.openLists === 0 || !this.isAtLineStart()) return false;
    const isSign = this.isAhead(1, T.Minus) && this.LA(2).startOffset === T.endOf(this.LA(1));
    return isSign || this.isAhead(1, T.OpenBracket);
  }

  private readonly operand = this.RULE("operand", (items: (Expression | Word)[]) => {
    this.MANY(() => {
      const operator = this.CONSUME(T.Prefix);
      this.ACTION(() => items.push(toWord(operator)));
    });
    const list = this.SUBRULE(this.primary);
    const item = this.OPTION({
      GATE: () => !this.isItemNext(),
      DEF: (): Expression => {
        const places = this.SUBRULE(this.places);
        return this.ACTION(() => {
          return { kind: "item", list, places, start: list.start, end: T.endOf(this.LA(0)) };
        });
      },
    });
    this.ACTION(() => items.push(item ?? list));
  });

  protected readonly places = this.RULE("places", (): Expression[] => {
    const places: Expression[] = [];
    this.AT_LEAST_ONE({
      GATE: () => !this.isItemNext(),
      DEF: () => {
        this.CONSUME(T.OpenBracket);
        places.push(this.deeper(() => this.SUBRULE(this.expression)));
        this.CONSUME(T.CloseBracket);
      },
    });
    return places;
  });

  private readonly primary = this.RULE("primary", () => this.OR(this.primaries));

  /** The alternatives are made once, since the rule runs for every operand of a file. */
  private readonly primaries = {
    ERR_MSG: "a value",
    DEF: [
      {
        ALT: (): Expression => {
          const { image, startOffset } = this.CONSUME(T.Numeral);
          return numberLiteral(image, startOffset);
        },
      },
      { GATE: () => this.isAhead(2, T.OpenParen), ALT: () => this.SUBRULE(this.call) },
      { GATE: () => this.isValueName(), ALT: () => this.SUBRULE(this.reference) },
      { ALT: () => boolean(this.CONSUME(K.true)) },
      { ALT: () => boolean(this.CONSUME(K.false)) },
      {
        ALT: (): Expression => {
          const open = this.CONSUME(T.OpenParen);
          const inner = this.deeper(() => this.SUBRULE(this.expression));
          this.CONSUME(T.CloseParen);
          return { ...inner, ...this.spanFrom(open) };
        },
      },
      { ALT: () => this.SUBRULE(this.list) },
      { ALT: () => this.SUBRULE(this.choice) },
    ],
  };

  /**
   * Says whether the next name is a value. Where a value is missing, the next line's statement or edge is not
   * taken for it.
   */
  private isValueName(): boolean {
    if (!this.isAhead(1, T.Variable, T.Quoted)) return false;
    if (this.openLists > 0 || !this.isAtLineStart()) return true;
    return this.isAhead(1, T.Identifier, T.Quoted) && !this.isAhead(this.pastIndices(2), T.Colon);
  }

  /** Gives how many tokens ahead the first one after any indices is, where these would open `from` tokens ahead. */
  private pastIndices(from: number): number {
    let ahead = from;
    for (let depth = 0; depth > 0 || this.isAhead(ahead, T.OpenBracket); ahead++) {
      if (this.isAhead(ahead, EOF) || this.isAtLineStart(ahead)) break;
      if (this.isAhead(ahead, T.OpenBracket)) depth++;
      if (this.isAhead(ahead, T.CloseBracket)) depth--;
    }
    return ahead;
  }

  private readonly call = this.RULE("call", (): Expression => {
    const token = this.CONSUME(T.Identifier);
    const args = this.SUBRULE(this.args);
    return { kind: "call", name: toWord(token), args, callee: undefined, ...this.spanFrom(token) };
  });

  protected readonly args = this.RULE("args", (): Expression[] => {
    const args: Expression[] = [];
    this.CONSUME(T.OpenParen);
    this.MANY_SEP({
      SEP: T.Comma,
      DEF: () => args.push(this.deeper(() => this.SUBRULE(this.expression))),
    });
    this.CONSUME(T.CloseParen);
    return args;
  });

  private readonly choice = this.RULE("choice", () => this.choiceBetween(this.expression));

  protected readonly joined: () => Joined = this.RULE("joined", () =>
    this.OR<Joined>([
      {
        GATE: () => !this.isAhead(2, T.OpenBracket, T.OpenBrace, T.PlainBlock),
        ALT: () => this.choiceBetween(this.joined),
      },
      { ALT: () => this.SUBRULE(this.reference) },
    ]),
  );

  private choiceBetween<Branch extends Expression>(branch: () => Branch) {
    const first = this.CONSUME(K.if);
    this.noteRole("choice-word");
    return this.deeper(() => {
      const condition = this.SUBRULE(this.expression);
      this.CONSUME(T.SOFT_KEYWORDS.then);
      this.noteRole("choice-word");
      const ifTrue = this.SUBRULE2(branch);
      this.CONSUME(K.else);
      this.noteRole("choice-word");
      const ifFalse = this.SUBRULE3(branch);
      return { kind: "choice" as const, condition, ifTrue, ifFalse, ...this.spanFrom(first) };
    });
  }

  private readonly list = this.RULE("list", (): Expression => {
    const open = this.CONSUME(T.OpenBracket);
    this.noteRole("list-open");
    this.openLists++;
    const inside = this.deeper(
      () =>
        this.OR<Pick<Comprehension, "kind" | "loops" | "item"> | { kind: "list"; items: Range[] }>([
          { ALT: () => ({ kind: "comprehension", ...this.SUBRULE(this.comprehension) }) },
          { ALT: () => ({ kind: "list", items: this.SUBRULE(this.items) }) },
        ]),
      LEVELS_PER_LIST,
    );
    this.CONSUME(T.CloseBracket);
    this.noteRole("list-close");
    this.openLists--;
    return { ...inside, ...this.spanFrom(open) };
  });

  private readonly items = this.RULE("items", (): Range[] => {
    const items: Range[] = [];
    let isSeparated = true;
    this.MANY({
      GATE: () => isSeparated,
      DEF: () => {
        items.push(this.SUBRULE(this.range));
        isSeparated = this.OPTION(() => this.CONSUME(T.Comma)) !== undefined;
      },
    });
    return items;
  });

  private readonly comprehension = this.RULE("comprehension", () => {
    const loops: Comprehension["loops"][number][] = [];
    this.AT_LEAST_ONE(() => {
      const loop = this.SUBRULE(this.loop);
      const condition = this.OPTION(() => {
        this.CONSUME(K.if);
        return this.SUBRULE(this.expression);
      });
      loops.push({ ...loop, condition });
    });
    this.CONSUME(T.Colon);
    return { loops, item: this.deeper(() => this.SUBRULE2(this.expression), loops.length - 1) };
  });

  protected readonly loop = this.RULE("loop", (): Loop => {
    this.CONSUME(K.for);
    const name = toWord(this.CONSUME(T.Variable));
    this.CONSUME(K.in);
    return { name, over: this.SUBRULE(this.range) };
  });

  protected readonly reference = this.RULE("reference", (): Reference => {
    const token = this.CONSUME(T.Name);
    const head = this.ACTION(() => this.nameOf(token));
    const indexed = this.OPTION({
      GATE: () => !this.isItemNext(),
      DEF: () => {
        const indices: Range[] = [];
        this.CONSUME(T.OpenBracket);
        this.AT_LEAST_ONE_SEP({
          SEP: T.Comma,
          ERR_MSG: "an index",
          DEF: () => indices.push(this.deeper(() => this.SUBRULE(this.range))),
        });
        return { ...head, indices, end: T.endOf(this.CONSUME(T.CloseBracket)) };
      },
    });
    return indexed ?? head;
  });

  private readonly range = this.RULE("range", (): Range => {
    const from = this.SUBRULE(this.expression);
    const to = this.OPTION(() => {
      this.CONSUME(T.Dots);
      return this.SUBRULE2(this.expression);
    });
    return { from, to };
  });

  protected nameOf(token: IToken): Reference {
    const { start, end } = T.spanOf(token);
    if (token.tokenType !== T.Quoted) return plainReference(token.image, false, start, end);
    const name = token.payload ? unquote(token.image) : undefined;
    if (name === undefined) {
      const [message, remedy] = token.payload
        ? [
            "this text has an unknown escape",
            'write \\\\ for a backslash; \\", \\n and \\u00e9 also work',
          ]
        : ["this text has no closing quote", 'end it with " on the same line'];
      this.source.report({ start, end }, { code: "syntax", message, remedy });
    }
    return plainReference(name ?? token.image.slice(1), true, start, end);
  }
}

const boolean = (token: IToken): Expression => ({
  kind: "literal",
  type: "bool",
  value: token.image === "true",
  ...T.spanOf(token),
});
