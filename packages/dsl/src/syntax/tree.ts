// The parser builds this tree. The checker then fills in the few fields that are not `readonly`,
// which say what each name means, so that the evaluator looks up no names.
import type { ListFunction } from "../built-ins/lists.ts";
import type { NumberFunction } from "../built-ins/numbers.ts";
import type { Source, Span } from "../source.ts";

export interface Word extends Span {
  readonly text: string;
}

/** A variable's value is kept at an index, among those of the file or those of a function's call. */
export interface Slot {
  readonly index: number;
  readonly isInFunction: boolean;
}

/** The name of a variable, where it is declared. */
export interface NewVariable extends Word {
  slot?: Slot;
}

/** This is a type as it is written. `list<int>` has the name `list`, and `int` as its item. */
export interface WrittenType extends Span {
  readonly name: Word;
  readonly item?: WrittenType;
}

/** This is `from..to`, or without `to` a single value. */
export interface Range {
  readonly from: Expression;
  readonly to?: Expression;
}

/** A variable, a list's item, a vertex or a group: `n`, `w[2]`, `"corner office"`, `own[h, 1..4]`. */
export interface Reference extends Span {
  readonly kind: "reference";
  readonly name: string;
  readonly isQuoted: boolean;
  readonly indices: readonly Range[];
  /** The name means a variable's slot, a constant's number or `opt`. For a vertex or a group, this is undefined. */
  meaning: Slot | number | "opt" | undefined;
}

export type Callee =
  | { readonly kind: "numbers"; readonly builtIn: NumberFunction }
  | { readonly kind: "list"; readonly builtIn: ListFunction }
  | { readonly kind: "measure"; readonly measure: "ratio" | "guarantee"; readonly policy: string }
  | { readonly kind: "column"; readonly path: string; readonly heading: string }
  | UserCallee;

export interface UserCallee {
  readonly kind: "user";
  readonly definition: FunctionDefinition;
  /** This is the file that defines the function, which may be an imported one. */
  readonly source: Source;
  /** This is true once the checker has passed the function's body. Only then can the function run. */
  isSound: boolean;
}

export interface Call extends Span {
  readonly kind: "call";
  readonly name: Word;
  readonly args: readonly Expression[];
  callee: Callee | undefined;
}

/** A chain has operators of one precedence, applied from the left. It is flat, so that a long sum makes no deep tree. */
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

/** This is `if condition then ifTrue else ifFalse`. */
export interface Choice extends Span {
  readonly kind: "choice";
  readonly condition: Expression;
  readonly ifTrue: Expression;
  readonly ifFalse: Expression;
}

/** This is a list that is written out, such as `[3, 1, 4]` or `[1..n]`. */
export interface WrittenList extends Span {
  readonly kind: "list";
  readonly items: readonly Range[];
}

/** This is `for name in over`, where `over` is a range or a list. */
export interface Loop {
  readonly name: NewVariable;
  readonly over: Range;
}

/** This is a list that a rule gives, such as `[for j in 1..n if j != i: j * j]`. */
export interface Comprehension extends Span {
  readonly kind: "comprehension";
  readonly loops: readonly (Loop & { readonly condition?: Expression })[];
  readonly item: Expression;
}

/** This is an item that is no reference, such as `sort(w)[1]`. In `m[i][j]`, the list is `m[i]`. */
export interface Item extends Span {
  readonly kind: "item";
  readonly list: Expression;
  readonly places: readonly Expression[];
}

export type Expression =
  Literal | Reference | Call | Chain | Unary | Choice | WrittenList | Comprehension | Item;

/** This is what follows `in`: a group, or a choice between groups. */
export type Joined = Reference | (Choice & { readonly ifTrue: Joined; readonly ifFalse: Joined });

/** A block has the statements in a pair of braces. A plain list of edges makes its statements anew on each pass. */
export type Block = Iterable<Statement>;

/** This is one name after `right`, such as `a` or `a { capacity: 3 }`. */
export interface RightVertex {
  readonly name: Reference;
  readonly body?: Block;
}

export interface Branch {
  readonly condition?: Expression;
  readonly body: Block;
}

export interface Binding extends Span {
  readonly kind: "param" | "let" | "var";
  readonly name: NewVariable;
  readonly type?: WrittenType;
  readonly value: Expression;
  /** An adversary may choose a parameter's value from this range. */
  readonly range?: Required<Range>;
}

/** This is `x = value` or `m[i][j] = value`. In the second, `target` is `m[i]`, and `places` has the later indices. */
export interface Assignment extends Span {
  readonly kind: "assignment";
  readonly target: Reference;
  readonly places: readonly Expression[];
  readonly equals: Span;
  readonly value: Expression;
}

export interface FunctionDefinition extends Span {
  readonly kind: "fn";
  readonly name: Word;
  readonly takes: readonly { readonly name: NewVariable; readonly type: WrittenType }[];
  readonly gives: WrittenType;
  readonly value: Expression;
}

/** A statement's span is only that of its first token. */
export type Statement = Span &
  (
    | Binding
    | Assignment
    | FunctionDefinition
    | { readonly kind: "import"; readonly path: Reference }
    | { readonly kind: "seed" | "version" | "expect"; readonly value: Expression }
    | { readonly kind: "right"; readonly vertices: readonly RightVertex[] }
    | {
        readonly kind: "group" | "left";
        readonly name: Reference;
        /** This is the group after `in`, which a left vertex joins. */
        readonly joins?: Joined;
        readonly body: Block;
      }
    | (Loop & { readonly kind: "for"; readonly body: Block })
    | { readonly kind: "if"; readonly branches: readonly Branch[] }
    | {
        readonly kind: "arrivals" | "order";
        readonly model: Word;
        readonly args: readonly Expression[];
        readonly body?: Block;
      }
    | { readonly kind: "demand"; readonly count: Expression; readonly body?: Block }
    /** An entry is an edge, a group's bias or chance, or a group in an order. */
    | { readonly kind: "entry"; readonly name: Reference; readonly value?: Expression }
  );

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

export interface Tree {
  readonly statements: readonly Statement[];
  /** These names stand in statements that could not be parsed, and so may have been declared there. */
  readonly lostNames: ReadonlySet<string>;
}

export const endOfBinding = ({ value, range }: Binding): number => (range?.to ?? value).end;

export const spanOfRange = ({ from, to = from }: Range): Span => ({
  start: from.start,
  end: to.end,
});

/** Gives the text of an expression that is nothing but text in quotes. */
export const textOf = (expression: Expression): string | undefined =>
  expression.kind === "reference" && expression.isQuoted && expression.indices.length === 0
    ? expression.name
    : undefined;

/** Gives the places that an assignment goes through, from the outermost list inwards. */
export const placesOf = ({ target, places }: Assignment): Expression[] => [
  ...target.indices.map(({ from }) => from),
  ...places,
];

/** Gives the blocks directly inside a statement. */
export function blocksOf(statement: Statement): Block[] {
  if (statement.kind === "if") return statement.branches.map((branch) => branch.body);
  if (statement.kind === "right")
    return statement.vertices.flatMap(({ body }) => (body ? [body] : []));
  return "body" in statement && statement.body ? [statement.body] : [];
}
