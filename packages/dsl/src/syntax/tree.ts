import type { Span } from "../source.ts";

export interface Word extends Span {
  readonly text: string;
}

export interface Range {
  readonly from: Expression;
  readonly to?: Expression;
}

/** A variable, a vertex or a group: `n`, `"corner office"`, `own[h, 1..4]`. */
export interface Reference extends Span {
  readonly kind: "reference";
  readonly name: string;
  readonly isQuoted: boolean;
  readonly indices: readonly Range[];
}

export interface Call extends Span {
  readonly kind: "call";
  readonly name: Word;
  readonly args: readonly Expression[];
}

/** Operands of one precedence, applied from the left. A list, so that a long sum is not deep. */
export interface Chain extends Span {
  readonly kind: "chain";
  readonly operands: readonly Expression[];
  readonly operators: readonly Word[];
}

interface Unary extends Span {
  readonly kind: "unary";
  readonly operator: Word;
  readonly operand: Expression;
}

export interface Literal extends Span {
  readonly kind: "literal";
  readonly type: "int" | "real" | "bool";
  readonly value: number | boolean;
}

export type Expression = Literal | Reference | Call | Chain | Unary;

/** Statements in braces. A plain list of edges makes its statements anew on each pass. */
export type Block = Iterable<Statement>;

/** `a` or `a { capacity: 3 }`. */
export interface RightVertex {
  readonly name: Reference;
  readonly body?: Block;
}

export interface Branch {
  readonly condition?: Expression;
  readonly body: Block;
}

/** The span is that of the first token. */
export type Statement = Span &
  (
    | {
        readonly kind: "param" | "let";
        readonly name: Word;
        readonly type?: Word;
        readonly value: Expression;
        /** The values that an adversary may choose for a parameter. */
        readonly range?: Required<Range>;
      }
    | { readonly kind: "seed" | "version" | "expect"; readonly value: Expression }
    | { readonly kind: "right"; readonly vertices: readonly RightVertex[] }
    | { readonly kind: "group" | "left"; readonly name: Reference; readonly body: Block }
    | {
        readonly kind: "for";
        readonly name: Word;
        readonly from: Expression;
        readonly to: Expression;
        readonly body: Block;
      }
    | { readonly kind: "if"; readonly branches: readonly Branch[] }
    | {
        readonly kind: "arrivals" | "order";
        readonly model: Word;
        readonly args: readonly Expression[];
        readonly body?: Block;
      }
    /** An edge, a group's bias, or a group in an order. */
    | { readonly kind: "entry"; readonly name: Reference; readonly value?: Expression }
  );

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

export interface Tree {
  readonly statements: readonly Statement[];
  /** Names in statements that could not be parsed, and so may have been declared. */
  readonly lostNames: ReadonlySet<string>;
}

/** Where a `param` or a `let` ends. */
export const endOfBinding = ({ value, range }: StatementOf<"param" | "let">): number =>
  (range?.to ?? value).end;

/** The blocks directly inside a statement. */
export function blocksOf(statement: Statement): Block[] {
  if (statement.kind === "if") return statement.branches.map((branch) => branch.body);
  if (statement.kind === "right")
    return statement.vertices.flatMap(({ body }) => (body ? [body] : []));
  return "body" in statement && statement.body ? [statement.body] : [];
}
