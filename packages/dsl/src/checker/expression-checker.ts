import { didYouMean, quote } from "@groupmatch/core";
import { CONSTANTS, FUNCTIONS, MEASURES } from "../built-ins.ts";
import { Scopes } from "../scopes.ts";
import type { Source, Span } from "../source.ts";
import { isComparison } from "../syntax/precedence.ts";
import type { Call, Chain, Expression, Reference, Tree, Word } from "../syntax/tree.ts";
import { Declarations, NAME_KINDS, type NameKind } from "./declarations.ts";
import type { Listener } from "./listener.ts";
import { aOrAn, fits, isName, NOUNS, type Type } from "./types.ts";

const ONLY_IN_CLAIMS = "it is known only once the instance is built: use it in `expect`";

/** Gives expressions their types. */
export class ExpressionChecker {
  readonly declarations: Declarations;
  readonly variables = new Scopes<{ readonly type: Type; readonly at: Span }>();
  /** Goes up with each fault, also with one that is not worth a second report. */
  faults = 0;
  isInClaim = false;
  readonly variableNames = new Set<number>();
  protected readonly listener: Listener | undefined;
  private readonly source: Source;
  private readonly lostNames: ReadonlySet<string>;

  constructor(source: Source, tree: Tree, listener?: Listener) {
    this.listener = listener;
    this.source = source;
    this.lostNames = tree.lostNames;
    this.declarations = new Declarations(tree.statements);
  }

  fail(span: Span, code: string, message: string, remedy: string, earlier?: Span): "unknown" {
    this.faults++;
    this.source.report(span, { code, message, remedy }, earlier);
    return "unknown";
  }

  /** `subject` is what the value is for, such as "a weight". */
  demand(expression: Expression, wanted: Type, subject: string): Type {
    const found = this.typeOf(expression);
    if (fits(found, wanted)) return found;
    const wantedText = wanted === "real" ? "a number" : aOrAn(wanted);
    const message = `${subject} must be ${wantedText}, but this is ${aOrAn(found)}`;
    return this.fail(expression, "type", message, conversion(expression, found, wanted));
  }

  typeOf(expression: Expression): Type {
    switch (expression.kind) {
      case "literal":
        return expression.type;
      case "reference":
        return this.typeOfReference(expression);
      case "call":
        return this.typeOfCall(expression);
      case "chain":
        return this.typeOfChain(expression);
      case "unary": {
        const { text } = expression.operator;
        return this.demand(
          expression.operand,
          text === "not" ? "bool" : "real",
          `what follows \`${text}\``,
        );
      }
    }
  }

  checkIndices({ indices }: Reference, allowsRanges = false): void {
    for (const { from, to } of indices) {
      this.demand(from, "int", "an index");
      if (!to) continue;
      this.demand(to, "int", "an index");
      if (allowsRanges) continue;
      const span = { start: from.start, end: to.end };
      this.fail(span, "type", "only `right` takes a range of indices", "use a `for` loop");
    }
  }

  /** Checks a name that must be of one kind, such as the right end of an edge. */
  checkName(reference: Reference, kind: NameKind, subject: string): void {
    const { name, indices } = reference;
    this.checkIndices(reference);
    const variable = this.variableOf(reference);
    if (variable?.type === kind) {
      this.variableNames.add(reference.start);
      this.listener?.usesVariable(reference, variable.at);
      return;
    }
    if (this.declarations.has(kind, name, indices.length)) {
      this.listener?.usesName(reference, kind);
      return;
    }
    if (variable?.type === "unknown") {
      this.listener?.usesVariable(reference, variable.at);
      this.faults++;
      return;
    }
    const other =
      this.declarations.aritiesOf(kind, name).length > 0
        ? undefined
        : this.declarations.kindOf(reference);
    if (!other) {
      this.failUnknown(reference, [kind], NOUNS[kind]);
      return;
    }
    const message = `${subject} must be ${aOrAn(kind)}, but ${quote(name)} is ${aOrAn(other)}`;
    this.fail(reference, "type", message, `name ${aOrAn(kind)}, or declare one with \`${kind}\``);
  }

  checkArguments(
    name: Word,
    args: readonly Expression[],
    takes: readonly string[],
    wanted: Type = "real",
  ): Type[] {
    const isOpen = takes.at(-1) === "…";
    const least = takes.length - Number(isOpen);
    if (args.length < least || (args.length > least && !isOpen)) {
      const message = `${name.text} takes ${least}${isOpen ? " or more" : ""} ${least === 1 && !isOpen ? "argument" : "arguments"}, not ${args.length}`;
      this.fail(name, "arguments", message, `write ${name.text}(${takes.join(", ")})`);
    }
    return args.map((arg) => this.demand(arg, wanted, `an argument of ${name.text}`));
  }

  private variableOf({ name, indices, isQuoted }: Reference) {
    return indices.length > 0 || isQuoted ? undefined : this.variables.find(name)?.value;
  }

  private typeOfReference(reference: Reference): Type {
    const { name, indices, isQuoted } = reference;
    const variable = this.variableOf(reference);
    if (variable) {
      if (variable.type === "unknown") this.faults++;
      this.listener?.usesVariable(reference, variable.at);
      return variable.type;
    }
    this.checkIndices(reference);
    const kind = this.declarations.kindOf(reference);
    if (kind) {
      this.listener?.usesName(reference, kind);
      return kind;
    }
    const isBare = indices.length === 0 && !isQuoted;
    if (isBare && CONSTANTS.has(name)) return "real";
    if (!isBare || name !== "opt") return this.failUnknown(reference, NAME_KINDS, "value");
    return this.isInClaim
      ? "real"
      : this.fail(reference, "misplaced", "opt has no value here", ONLY_IN_CLAIMS);
  }

  private failUnknown(reference: Reference, kinds: readonly NameKind[], noun: string): Type {
    const { name, indices, isQuoted } = reference;
    if (this.lostNames.has(name)) {
      this.faults++;
      return "unknown";
    }
    const [arity] = kinds.flatMap((kind) => this.declarations.aritiesOf(kind, name));
    if (arity !== undefined) {
      const message = `${quote(name)} takes ${arity} ${arity === 1 ? "index" : "indices"}, not ${indices.length}`;
      const example = arity === 0 ? name : `${name}[${Array(arity).fill(1).join(", ")}]`;
      return this.fail(reference, "indices", message, `write it as in ${example}`);
    }
    const isValue = noun === "value";
    const known = isValue
      ? [...this.variables.names(), ...CONSTANTS.keys()]
      : this.declarations.namesOf(kinds[0]);
    const declare = `declare it with \`${isValue ? "let` or `param" : kinds[0]}\``;
    const remedy =
      didYouMean(name, known) ??
      (isValue && isQuoted ? "quotes make a name: remove them" : declare);
    return this.fail(reference, "unknown-name", `there is no ${noun} ${quote(name)}`, remedy);
  }

  private typeOfCall({ name, args }: Call): Type {
    if (MEASURES.includes(name.text)) {
      if (!this.isInClaim) {
        return this.fail(name, "misplaced", `${name.text} has no value here`, ONLY_IN_CLAIMS);
      }
      if (args.length === 1 && textOf(args[0]) !== undefined) {
        this.listener?.usesPolicy(args[0] as Reference);
        return "real";
      }
      return this.fail(
        name,
        "arguments",
        `${name.text} takes one policy, in quotes`,
        `write ${name.text}("binomial")`,
      );
    }
    const builtIn = FUNCTIONS.get(name.text);
    if (!builtIn) {
      const known = [...FUNCTIONS.keys(), ...MEASURES];
      const remedy = didYouMean(name.text, known) ?? `there are: ${known.join(", ")}`;
      return this.fail(name, "unknown-name", `there is no function ${quote(name.text)}`, remedy);
    }
    if (builtIn.isRandom && this.isInClaim) {
      return this.fail(
        name,
        "misplaced",
        "a claim cannot draw at random",
        "draw with `let` before it",
      );
    }
    const types = this.checkArguments(
      name,
      args,
      builtIn.takes,
      builtIn.takesInts ? "int" : "real",
    );
    return builtIn.gives === "same" ? widest(types) : builtIn.gives;
  }

  private typeOfChain({ operands, operators }: Chain): Type {
    const { text } = operators[0];
    const subject = (i: number) => `each side of \`${operators[Math.max(0, i - 1)].text}\``;
    const demandAll = (wanted: Type) =>
      operands.map((operand, i) => this.demand(operand, wanted, subject(i)));
    if (text === "and" || text === "or") demandAll("bool");
    else if (operators.length === 1 && (text === "==" || text === "!=")) {
      const first = this.typeOf(operands[0]);
      this.demand(
        operands[1],
        first === "int" ? "real" : first,
        "the other side of the comparison",
      );
    } else if (isComparison(text)) demandAll("real");
    else {
      const type = widest(demandAll("real"));
      const isFraction =
        operators.some((o) => o.text === "/") || (text === "^" && operands[1].kind === "unary");
      return isFraction ? "real" : type;
    }
    return "bool";
  }
}

const widest = (types: Type[]): Type =>
  types.includes("unknown") ? "unknown" : types.includes("real") ? "real" : "int";

/** The text, if the expression is nothing but text in quotes. */
export const textOf = (expression: Expression): string | undefined =>
  expression.kind === "reference" && expression.isQuoted && expression.indices.length === 0
    ? expression.name
    : undefined;

function conversion(expression: Expression, found: Type, wanted: Type): string {
  if (isName(found) && expression.kind === "reference" && CONSTANTS.has(expression.name)) {
    const standIn = expression.name === "e" ? "exp(1)" : String(Math.PI);
    return `your name ${expression.name} hides the constant: write ${standIn}`;
  }
  if (found === "real" && wanted === "int") return "round it with floor, ceil or round";
  if (wanted === "bool") return "write a comparison, such as x > 0";
  return wanted === "real" || wanted === "int" ? "write a number" : `write ${aOrAn(wanted)}`;
}
