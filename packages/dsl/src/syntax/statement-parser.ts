import { EOF } from "chevrotain";
import type { Source, Span } from "../source.ts";
import { type Layout, toWord } from "./base-parser.ts";
import { BlockParser } from "./block-parser.ts";
import * as T from "./tokens.ts";
import type {
  Binding,
  Branch,
  Expression,
  FunctionDefinition,
  Range,
  RightVertex,
  Statement,
  Tree,
  WrittenType,
} from "./tree.ts";

const K = { ...T.KEYWORDS, ...T.SOFT_KEYWORDS };

/** Any statement parses anywhere. The checker says where each belongs, in better words. */
class StatementParser extends BlockParser {
  constructor() {
    super();
    this.performSelfAnalysis();
  }

  /** A soft keyword opens a statement only if a name follows on its line. Otherwise it is a name. */
  private readonly isBeforeName = (): boolean => this.isAhead(2, T.Name) && !this.isAtLineStart(2);

  /** Says whether `demand` opens a statement here. Before `:`, `[`, `=` or the end of a statement, it is only a name. */
  private readonly isBeforeCount = (): boolean =>
    this.isKeyword() && !this.isAtLineStart(2) && !this.isAhead(2, T.Comma, T.CloseBrace, EOF);

  protected readonly statement: () => Statement = this.RULE("statement", () =>
    this.OR<Statement>(this.alternatives),
  );

  private readonly alternatives = {
    ERR_MSG: "a statement",
    DEF: [
      { GATE: this.isKeyword, ALT: () => this.SUBRULE(this.vertexOrGroup) },
      { GATE: this.isKeyword, ALT: () => this.SUBRULE(this.rights) },
      {
        GATE: () => (this.isAhead(1, K.var) ? this.isBeforeName() : this.isKeyword()),
        ALT: () => this.SUBRULE(this.binding),
      },
      { GATE: this.isKeyword, ALT: () => this.SUBRULE(this.setting) },
      { GATE: this.isKeyword, ALT: () => this.SUBRULE(this.loopStatement) },
      { GATE: this.isKeyword, ALT: () => this.SUBRULE(this.condition) },
      { GATE: this.isKeyword, ALT: () => this.SUBRULE(this.arrivals) },
      { GATE: this.isBeforeName, ALT: () => this.SUBRULE(this.definition) },
      { GATE: this.isBeforeName, ALT: () => this.SUBRULE(this.importing) },
      { GATE: this.isBeforeCount, ALT: () => this.SUBRULE(this.demand) },
      { ALT: () => this.SUBRULE(this.entryOrAssignment) },
    ],
  };

  private oneOf<Kind extends keyof typeof K>(...kinds: Kind[]): Span & { kind: Kind } {
    const token = this.OR(kinds.map((kind, i) => ({ ALT: () => this.consume(i, K[kind]) })));
    return { kind: token.image as Kind, ...this.ACTION(() => T.spanOf(token)) };
  }

  private readonly vertexOrGroup = this.RULE("vertexOrGroup", (): Statement => {
    const { kind, start, end } = this.oneOf("left", "group");
    const name = this.SUBRULE(this.reference);
    const joins = this.OPTION2({
      GATE: () => kind === "left" && !this.isAtLineStart(),
      DEF: () => {
        this.CONSUME(K.in);
        return this.SUBRULE(this.joined);
      },
    });
    const body = this.OPTION(() =>
      this.SUBRULE(this.block, { ARGS: [kind === "group" ? kind : "other"] }),
    );
    return { kind, name, joins, body: body ?? [], start, end };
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

  private readonly binding = this.RULE("binding", (): Binding => {
    const head = this.oneOf("param", "let", "var");
    const name = toWord(this.CONSUME(T.Variable));
    const type = this.OPTION(() => this.SUBRULE(this.annotation));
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

  private readonly definition = this.RULE("definition", (): FunctionDefinition => {
    const head = this.oneOf("fn");
    const name = toWord(this.CONSUME(T.Identifier));
    const takes: FunctionDefinition["takes"][number][] = [];
    this.CONSUME(T.OpenParen);
    this.MANY_SEP({
      SEP: T.Comma,
      DEF: () =>
        takes.push({ name: toWord(this.CONSUME(T.Variable)), type: this.SUBRULE(this.annotation) }),
    });
    this.CONSUME(T.CloseParen);
    const gives = this.SUBRULE2(this.annotation);
    this.CONSUME(T.Equals);
    return { ...head, name, takes, gives, value: this.SUBRULE(this.expression) };
  });

  private readonly annotation = this.RULE("annotation", (): WrittenType => {
    this.CONSUME(T.Colon);
    return this.SUBRULE(this.type);
  });

  private readonly type: () => WrittenType = this.RULE("type", (): WrittenType => {
    const token = this.CONSUME(T.Name);
    const item = this.OPTION(() => {
      this.CONSUME(T.Less);
      this.noteRole("type-bracket");
      const inner = this.deeper(() => this.SUBRULE(this.type));
      this.CONSUME(T.Greater);
      this.noteRole("type-bracket");
      return inner;
    });
    return { name: toWord(token), item, ...this.spanFrom(token) };
  });

  private readonly importing = this.RULE("importing", (): Statement => {
    const head = this.oneOf("import");
    const token = this.CONSUME(T.Quoted);
    return { ...head, path: this.ACTION(() => this.nameOf(token)) };
  });

  private readonly setting = this.RULE(
    "setting",
    (): Statement => ({
      ...this.oneOf("seed", "version", "expect"),
      value: this.SUBRULE(this.expression),
    }),
  );

  private readonly loopStatement = this.RULE("loopStatement", (): Statement => {
    const head = this.ACTION(() => T.spanOf(this.LA(1)));
    return { kind: "for", ...head, ...this.SUBRULE(this.loop), body: this.SUBRULE(this.block) };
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

  private readonly demand = this.RULE(
    "demand",
    (): Statement => ({
      ...this.oneOf("demand"),
      count: this.SUBRULE(this.expression),
      body: this.OPTION(() => this.SUBRULE(this.block, { ARGS: ["other"] })),
    }),
  );

  private readonly entryOrAssignment = this.RULE("entryOrAssignment", (): Statement => {
    const name = this.SUBRULE(this.reference);
    const { start, end } = name;
    const value = this.OPTION(() => {
      this.CONSUME(T.Colon);
      return this.SUBRULE(this.expression);
    });
    const assignment = this.OPTION2({
      GATE: () => value === undefined,
      DEF: (): Statement => {
        const places = this.OPTION3(() => this.SUBRULE(this.places)) ?? [];
        const equals = T.spanOf(this.CONSUME(T.Equals));
        const value = this.SUBRULE2(this.expression);
        return { kind: "assignment", target: name, places, equals, value, start, end };
      },
    });
    return assignment ?? { kind: "entry", name, value, start, end };
  });
}

let parser: StatementParser | undefined;

/** Gives the tree of all that could be parsed. Faults go to `source`. */
export function parse(source: Source, layout: Layout = {}): Tree {
  parser ??= new StatementParser();
  return parser.parse(source, layout);
}

/** Parses a text that is one expression. At a fault, it reports that and throws `Halt`. */
export function parseExpression(source: Source): Expression {
  parser ??= new StatementParser();
  return parser.parseExpression(source);
}
