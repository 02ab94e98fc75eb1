import { EOF, type IRecognitionException, type IToken, isRecognitionException } from "chevrotain";
import type { Source, Span } from "../source.ts";
import { ExpressionParser, toWord } from "./expression-parser.ts";
import { PlainEdges } from "./plain-edges.ts";
import { misspeltKeyword, unexpected } from "./syntax-fault.ts";
import { tokenize } from "./tokenize.ts";
import * as T from "./tokens.ts";
import type { Block, Branch, Expression, Range, RightVertex, Statement, Tree } from "./tree.ts";
import { unquote } from "./words.ts";

const K = T.KEYWORDS;
const TOP_LEVEL_ONLY = [K.param, K.seed, K.version, K.right, K.group, K.arrivals, K.expect];

/** The innermost statement around a block that is no loop or condition. */
type Owner = "file" | "group" | "other";

/** Any statement parses anywhere. The checker says where each belongs, in better words. */
class StatementParser extends ExpressionParser {
  private lostNames = new Set<string>();
  private missingBraces = 0;
  private owner: Owner = "file";
  private insides: Map<Block, Span> | undefined;

  constructor() {
    super();
    this.performSelfAnalysis();
  }

  parse(source: Source, insides?: Map<Block, Span>): Tree {
    this.insides = insides;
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
      return source.halt(span, unexpected(isLeftOver ? "an operator" : error.message, error.token));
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
    try {
      return read();
    } finally {
      this.input = [];
      this.insides = undefined;
    }
  }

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
      statements.push(statement);
      if (this.isAhead(1, T.Comma)) this.SKIP_TOKEN();
      else if (!this.isSeparated()) {
        const isBare = statement.kind === "entry" && !statement.value;
        const misspelt = isBare ? misspeltKeyword(first.image) : undefined;
        if (isBare) statements.pop();
        if (misspelt) this.source.report(statement, misspelt);
        else this.reportUnexpected(isBare ? "`:` or a line end" : "a comma or a line end");
        this.skipStatement(first);
      }
    } catch (error) {
      if (!(error instanceof Error && isRecognitionException(error))) throw error;
      this.reportUnexpected((error as IRecognitionException).message, this.LA(1) === first);
      this.skipStatement(first);
    }
  }

  private isSeparated(): boolean {
    const endsInBlock = this.isAhead(0, T.CloseBrace, T.PlainBlock);
    return endsInBlock || this.isAtLineStart() || this.isAhead(1, T.CloseBrace, EOF);
  }

  private reportUnexpected(expected: string, isFirstToken = false): void {
    const found = this.LA(1);
    const isCutShort = found.tokenType === EOF || (!isFirstToken && this.isAtLineStart());
    const end = T.endOf(this.LA(0));
    const span: Span = isCutShort ? { start: end, end } : T.spanOf(found);
    this.source.report(
      span,
      unexpected(expected, isCutShort && found.tokenType !== EOF ? "line end" : found),
    );
  }

  /** Moves to the next statement, and notes the names that this one may have declared. */
  private skipStatement(first: IToken): void {
    const isEdge = this.owner === "other";
    const lose = ({ image, tokenType }: IToken) =>
      this.lostNames.add(tokenType === T.Quoted ? (unquote(image) ?? image) : image);
    for (let back = 0; this.LA(back).startOffset >= first.startOffset; back--) lose(this.LA(back));
    for (let depth = 0; !this.isAhead(1, EOF); this.SKIP_TOKEN()) {
      if (depth <= 0 && this.LA(1) !== first) {
        if (this.isAtLineStart() || (this.nesting > 0 && this.isAhead(1, T.CloseBrace))) return;
        if (isEdge && this.isAhead(0, T.Comma) && this.isAhead(2, T.Colon)) return;
      }
      if (this.isAhead(1, T.OpenBrace)) depth++;
      if (this.isAhead(1, T.CloseBrace)) depth--;
      lose(this.LA(1));
    }
  }

  /** A keyword before `:` or `[` is the name of a vertex. */
  private readonly isKeyword = (): boolean => !this.isAhead(2, T.Colon, T.OpenBracket);

  private readonly statement: () => Statement = this.RULE("statement", () => {
    const GATE = this.isKeyword;
    return this.OR<Statement>({
      ERR_MSG: "a statement",
      DEF: [
        { GATE, ALT: () => this.SUBRULE(this.vertexOrGroup) },
        { GATE, ALT: () => this.SUBRULE(this.rights) },
        { GATE, ALT: () => this.SUBRULE(this.binding) },
        { GATE, ALT: () => this.SUBRULE(this.setting) },
        { GATE, ALT: () => this.SUBRULE(this.loop) },
        { GATE, ALT: () => this.SUBRULE(this.condition) },
        { GATE, ALT: () => this.SUBRULE(this.arrivals) },
        { ALT: () => this.SUBRULE(this.entry) },
      ],
    });
  });

  private oneOf<Kind extends keyof typeof K>(...kinds: Kind[]): Span & { kind: Kind } {
    const token = this.OR(kinds.map((kind, i) => ({ ALT: () => this.consume(i, K[kind]) })));
    return { kind: token.image as Kind, ...this.ACTION(() => T.spanOf(token)) };
  }

  private readonly vertexOrGroup = this.RULE("vertexOrGroup", (): Statement => {
    const { kind, start, end } = this.oneOf("left", "group");
    const name = this.SUBRULE(this.reference);
    const body = this.OPTION(() =>
      this.SUBRULE(this.block, { ARGS: [kind === "group" ? kind : "other"] }),
    );
    return { kind, name, body: body ?? [], start, end };
  });

  private readonly rights = this.RULE("rights", (): Statement => {
    const head = this.oneOf("right");
    const vertices = [this.SUBRULE(this.rightVertex)];
    this.MANY({
      // After a last comma, the next line's keyword is not one more name.
      GATE: () =>
        this.isAhead(2, T.Identifier, T.Quoted) || !(this.isAtLineStart(2) || this.isAhead(2, EOF)),
      DEF: () => {
        this.CONSUME(T.Comma);
        vertices.push(this.SUBRULE2(this.rightVertex));
      },
    });
    return { ...head, vertices };
  });

  private readonly rightVertex = this.RULE(
    "rightVertex",
    (): RightVertex => ({
      name: this.SUBRULE(this.reference),
      body: this.OPTION(() => this.SUBRULE(this.block, { ARGS: ["other"] })),
    }),
  );

  private readonly binding = this.RULE("binding", (): Statement => {
    const head = this.oneOf("param", "let");
    const name = toWord(this.CONSUME(T.Variable));
    const type = this.OPTION(() => {
      this.CONSUME(T.Colon);
      return toWord(this.CONSUME(T.Name));
    });
    this.CONSUME(T.Equals);
    const value = this.SUBRULE(this.expression);
    const range = this.OPTION2({
      // On a new line, `in` is the name of a vertex.
      GATE: () => !this.isAtLineStart(),
      DEF: () => this.SUBRULE(this.inRange),
    });
    return { ...head, name, type, value, range };
  });

  private readonly inRange = this.RULE("inRange", (): Required<Range> => {
    this.CONSUME(K.in);
    const from = this.SUBRULE(this.expression);
    this.CONSUME(T.Dots);
    return { from, to: this.SUBRULE2(this.expression) };
  });

  private readonly setting = this.RULE(
    "setting",
    (): Statement => ({
      ...this.oneOf("seed", "version", "expect"),
      value: this.SUBRULE(this.expression),
    }),
  );

  private readonly loop = this.RULE("loop", (): Statement => {
    const head = this.oneOf("for");
    const name = toWord(this.CONSUME(T.Variable));
    const range = this.SUBRULE(this.inRange);
    return { ...head, name, ...range, body: this.SUBRULE(this.block) };
  });

  private readonly condition = this.RULE("condition", (): Statement => {
    const head = this.oneOf("if");
    const branches: Branch[] = [
      { condition: this.SUBRULE(this.expression), body: this.SUBRULE(this.block) },
    ];
    this.MANY({
      GATE: () => this.isKeyword() && branches[branches.length - 1].condition !== undefined,
      DEF: () => {
        this.CONSUME(K.else);
        const condition = this.OPTION(() => {
          this.CONSUME2(K.if);
          return this.SUBRULE2(this.expression);
        });
        branches.push({ condition, body: this.SUBRULE2(this.block) });
      },
    });
    return { ...head, branches };
  });

  private readonly arrivals = this.RULE("arrivals", (): Statement => {
    const head = this.oneOf("arrivals", "order");
    const named = this.OPTION({
      GATE: () => head.kind === "arrivals",
      DEF: () => this.CONSUME(T.Name),
    });
    const model = this.ACTION(() => (named ? toWord(named) : { ...head, text: head.kind }));
    const args = this.OPTION2(() => this.SUBRULE(this.args)) ?? [];
    return {
      ...head,
      model,
      args,
      body: this.OPTION3(() => this.SUBRULE(this.block, { ARGS: ["other"] })),
    };
  });

  private readonly entry = this.RULE("entry", (): Statement => {
    const name = this.SUBRULE(this.reference);
    const value = this.OPTION(() => {
      this.CONSUME(T.Colon);
      return this.SUBRULE(this.expression);
    });
    return { kind: "entry", name, value, start: name.start, end: name.end };
  });

  private readonly block: (owner?: Owner) => Block = this.RULE("block", (owner?: Owner) =>
    this.OR<Block>({
      ERR_MSG: "`{`",
      DEF: [
        {
          ALT: () => {
            const token = this.CONSUME(T.PlainBlock);
            const edges = new PlainEdges(this.source.text, token.startOffset);
            this.insides?.set(edges, { start: token.startOffset + 1, end: T.endOf(token) - 1 });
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
    this.insides?.set(statements, {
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

let parser: StatementParser | undefined;

/**
 * The tree of all that could be parsed. Faults go to `source`, and the span between each block's
 * braces to `insides`.
 */
export function parse(source: Source, insides?: Map<Block, Span>): Tree {
  parser ??= new StatementParser();
  return parser.parse(source, insides);
}

/** A text that is one expression. Halts at a fault. */
export function parseExpression(source: Source): Expression {
  parser ??= new StatementParser();
  return parser.parseExpression(source);
}
