import { type Diagnostic, quote } from "@groupmatch/core";
import { CONSTANTS } from "../built-ins/numbers.ts";
import type { Source, Span } from "../source.ts";
import type { Call, Expression, NewVariable, Reference, Tree, UserCallee } from "../syntax/tree.ts";
import { aOrAn, fits, isName, itemOf, type Type } from "../types.ts";
import { Declarations } from "./declarations.ts";
import type { Effects } from "./effects.ts";
import type { Listener } from "./listener.ts";
import type { NamedFile } from "./named-file.ts";
import { Scopes, type Variable } from "./scopes.ts";

/** A function that a file defines, with its types resolved. */
export interface UserFunction extends UserCallee {
  readonly takes: readonly Type[];
  readonly gives: Type;
  readonly effects: Effects;
}

/** A call of a user's function from a statement. It is checked again once all bodies are. */
interface StatementCall {
  readonly call: Call;
  readonly callee: UserFunction;
  readonly statementStart: number;
  readonly isInClaim: boolean;
}

/** This says where a file stands among those that one text imports. */
export interface FileOptions {
  /** An imported file has this path, from the folder of the file that is compiled. That file itself has none. */
  readonly path?: string;
  /** The checker adds to this list each file that the text names. */
  readonly namedFiles: NamedFile[];
  readonly listener?: Listener;
}

const MOST_WARNINGS = 100;

/** This holds what is known while one file is checked. The rules are in the files beside this one. */
export abstract class Checker {
  readonly source: Source;
  readonly file: FileOptions;
  readonly listener: Listener | undefined;
  readonly lostNames: ReadonlySet<string>;
  readonly declarations: Declarations;
  readonly variables = new Scopes();
  readonly functions = new Map<string, UserFunction>();
  readonly statementCalls: StatementCall[] = [];
  readonly warnings: Diagnostic[] = [];
  /** This count goes up with each fault, also with one that is not worth a second report. */
  faults = 0;
  /** This is true once an import has failed, since an unknown function may then be one of that file's. */
  mayLackFunctions = false;
  statementStart = 0;
  /** This is set while a function's body is checked. */
  body: { readonly effects: Effects; slots: number } | undefined;
  /** This is set inside a claim. `fixedBy` names a part of it in which no measure may stand. */
  claim: { readonly fixedBy?: string } | undefined;
  /** This is set while the value of a binding that hides a variable is checked. */
  hidden: { readonly variable: Variable; isRead: boolean } | undefined;
  private fileSlots = 0;

  constructor(source: Source, tree: Tree, file: FileOptions) {
    this.source = source;
    this.file = file;
    this.listener = file.listener;
    this.lostNames = tree.lostNames;
    this.declarations = new Declarations(tree.statements);
  }

  abstract typeOf(expression: Expression): Type;

  fail(span: Span, code: string, message: string, remedy: string, earlier?: Span): "unknown" {
    this.source.report(span, { code, message, remedy }, earlier);
    return this.failSilently();
  }

  /** Counts a fault that only follows from one that has been reported. */
  failSilently(): "unknown" {
    this.faults++;
    return "unknown";
  }

  warn(span: Span, warning: Omit<Diagnostic, "place">): void {
    if (this.warnings.length === MOST_WARNINGS) return;
    this.warnings.push({ ...warning, severity: "warning", place: this.source.placeOf(span) });
  }

  /**
   * Gives an expression's type, and reports it unless it fits `wanted`. `subject` says what the value is for: "a
   * weight".
   */
  demand(expression: Expression, wanted: Type, subject: string): Type {
    const found = this.typeOf(expression);
    if (fits(found, wanted)) return found;
    const wantedText = WANTED[wanted] ?? aOrAn(wanted);
    const message = `${subject} must be ${wantedText}, but this is ${aOrAn(found)}`;
    return this.fail(expression, "type", message, conversion(expression, found, wanted));
  }

  /**
   * Runs `work` with measures forbidden, since a measure is an interval, which only arithmetic can work with.
   * `part` names what is being checked, such as "a list", for the error.
   */
  withoutMeasures<Result>(part: string, work: () => Result): Result {
    const { claim } = this;
    if (!claim) return work();
    this.claim = { fixedBy: part };
    const result = work();
    this.claim = claim;
    return result;
  }

  declare(kind: Variable["kind"], name: NewVariable, type: Type): Variable {
    const earlier = this.variables.findInThisBlock(name.text);
    if (earlier) {
      const message = `${quote(name.text)} is declared twice`;
      const remedy =
        kind === "argument"
          ? "rename one of them"
          : `rename one of them, or declare it once with \`var\` and then write ${name.text} = …`;
      this.fail(name, "duplicate", message, remedy, earlier.name);
    }
    const index = this.body ? this.body.slots++ : this.fileSlots++;
    name.slot = { index, isInFunction: this.body !== undefined };
    const variable = { kind, name, type, slot: name.slot };
    this.variables.declare(variable);
    return variable;
  }

  /** Gives the variable that a reference's first word names, whatever its indices. */
  variableNamedBy({ name, isQuoted }: Reference): Variable | undefined {
    return isQuoted ? undefined : this.variables.find(name);
  }

  use(reference: Reference, variable: Variable): void {
    reference.meaning = variable.slot;
    if (variable.type === "unknown") this.failSilently();
    if (!variable.slot.isInFunction) this.body?.effects.reads(variable);
    if (this.hidden?.variable === variable) this.hidden.isRead = true;
    this.listener?.usesVariable(reference, variable);
  }
}

const WANTED: Partial<Record<Type, string>> = {
  real: "a number",
  "list<real>": "a list of numbers",
  "list<unknown>": "a list",
};

function conversion(expression: Expression, found: Type, wanted: Type): string {
  if (isName(found) && expression.kind === "reference" && CONSTANTS.has(expression.name)) {
    const standIn = expression.name === "e" ? "exp(1)" : String(Math.PI);
    return `your name ${expression.name} hides the constant: write ${standIn}`;
  }
  if (found === "real" && wanted === "int") return "round it with floor, ceil or round";
  if (found === "bool" && fits("int", wanted)) return "write `if … then 1 else 0`";
  if (found === "list<bool>" && wanted === "list<real>")
    return "count with len([for x in w if …: x])";
  if (wanted === "bool") return "write a comparison, such as x > 0";
  if (itemOf(found) && !itemOf(wanted)) {
    return "take an item with w[1], work on each with [for x in w: 2 * x], or join lists with [for part in [a, b] for x in part: x]";
  }
  if (itemOf(wanted) && !itemOf(found)) return "write a list, such as [1, 2, 3] or [1..n]";
  return wanted === "real" || wanted === "int" ? "write a number" : `write ${aOrAn(wanted)}`;
}
