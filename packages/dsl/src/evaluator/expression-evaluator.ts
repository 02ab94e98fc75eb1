import { type Random, randomStreams } from "@groupmatch/core";
import { LIMITS, pastLimit } from "@groupmatch/core/internal";
import { arithmetic, type BuiltIn, CONSTANTS, FUNCTIONS } from "../built-ins.ts";
import type { Declarations } from "../checker/declarations.ts";
import { Scopes } from "../scopes.ts";
import type { Fault, Source, Span } from "../source.ts";
import { isComparison } from "../syntax/precedence.ts";
import type { Call, Chain, Expression, Reference } from "../syntax/tree.ts";
import { memberName } from "../syntax/words.ts";

/** A vertex or a group is its name. */
export type Value = number | boolean | string;

/** Abandons the current statement, whose fault has been reported. */
export class Abandon extends Error {}

/** Ends a run that has used up a budget below the language's limit. That is no fault of the text. */
export class OverBudget extends Error {
  readonly at: Span;

  constructor(at: Span) {
    super();
    this.at = at;
  }
}

export const drawsOf = (seed: number): Random => randomStreams(seed, "language")(0);

/** Evaluates expressions that the checker has passed, so it checks values and no types. */
export class ExpressionEvaluator {
  readonly source: Source;
  /** A variable whose own statement failed holds undefined. */
  readonly variables = new Scopes<Value | undefined>();
  readonly declarations: Declarations;
  random = drawsOf(1);
  steps = 0;
  stepBudget: number = LIMITS.steps;

  constructor(source: Source, declarations: Declarations) {
    this.source = source;
    this.declarations = declarations;
  }

  spend(steps: number, at: Span): void {
    this.steps += steps;
    if (this.steps <= this.stepBudget) return;
    if (this.steps > LIMITS.steps) this.source.halt(at, pastLimit("steps"));
    throw new OverBudget(at);
  }

  /** For work that the language's limit does not count, but that a lower budget must. */
  spendBudgetOnly(steps: number, at: Span): void {
    if (this.stepBudget === LIMITS.steps) return;
    this.stepBudget -= steps;
    this.spend(0, at);
  }

  fail(span: Span, fault: Fault, earlier?: Span): never {
    if (fault.code === "limit") this.source.halt(span, fault);
    this.source.report(span, fault, earlier);
    throw new Abandon();
  }

  valueOf(expression: Expression): Value {
    this.spend(1, expression);
    switch (expression.kind) {
      case "literal":
        return expression.value;
      case "reference":
        return (
          this.variableOf(expression) ?? this.constantOf(expression) ?? this.nameOf(expression)
        );
      case "unary": {
        const operand = this.valueOf(expression.operand);
        return expression.operator.text === "not" ? !operand : 0 - (operand as number);
      }
      case "call":
        return this.resultOf(expression);
      case "chain":
        return this.valueOfChain(expression);
    }
  }

  numberOf(expression: Expression): number {
    return this.valueOf(expression) as number;
  }

  /** An int can still be out of reach, as `2 ^ (0 - 1)` and `2 ^ 60` are. */
  wholeOf(expression: Expression): number {
    const value = this.numberOf(expression);
    if (Number.isSafeInteger(value)) return value;
    const message = `this must be a whole number within the limit of 2^53, but it is ${value}`;
    return this.fail(expression, { code: "bad-value", message, remedy: "check the powers in it" });
  }

  /** The text of a name, with its indices worked out. */
  nameOf({ name, indices }: Reference): string {
    if (indices.length === 0) return name;
    return this.member(
      name,
      indices.map(({ from }) => this.wholeOf(from)),
      indices[0].from,
    );
  }

  /** Long names cost steps, so that a loop cannot fill the memory with them. */
  member(family: string, indices: readonly number[], at: Span): string {
    this.spend((family.length + 8 * indices.length) >> 4, at);
    return memberName(family, indices);
  }

  variableOf({ name, indices, isQuoted }: Reference): Value | undefined {
    const variable = indices.length > 0 || isQuoted ? undefined : this.variables.find(name);
    if (variable && variable.value === undefined) throw new Abandon();
    return variable?.value;
  }

  private constantOf(reference: Reference): number | undefined {
    const constant = CONSTANTS.get(reference.name);
    return constant === undefined || this.declarations.kindOf(reference) ? undefined : constant;
  }

  private resultOf(call: Call): Value {
    const { needs, apply } = FUNCTIONS.get(call.name.text) as BuiltIn;
    const args = call.args.map((arg) => this.numberOf(arg));
    const text = () => `${call.name.text}(${args.join(", ")})`;
    if (needs && !needs[0](...args)) {
      this.fail(call, {
        code: "bad-value",
        message: `${text()} cannot be drawn`,
        remedy: `it needs ${needs[1]}`,
      });
    }
    const result = apply(args, this.random);
    return typeof result === "boolean" || Number.isFinite(result)
      ? result
      : this.failNotFinite(call, text());
  }

  private valueOfChain(chain: Chain): Value {
    const { operands, operators } = chain;
    const first = operators[0].text;
    if (first === "and") return operands.every((operand) => this.valueOf(operand));
    if (first === "or") return operands.some((operand) => this.valueOf(operand));
    const compares = isComparison(first);
    let value = this.numberOf(operands[0]);
    for (let i = 0; i < operators.length; i++) {
      const { text } = operators[i];
      const next = this.numberOf(operands[i + 1]);
      if (compares && !compare(text, value, next)) return false;
      const result = compares ? next : arithmetic(text, value, next);
      if (!compares && !Number.isFinite(result)) {
        this.failNotFinite(chain, `${value} ${text} ${next}`);
      }
      value = result;
    }
    return compares || value;
  }

  private failNotFinite(span: Span, text: string): never {
    const remedy = "keep it defined and below 1.8e308, with `if` or `min`";
    return this.fail(span, {
      code: "bad-value",
      message: `${text} is not a finite number`,
      remedy,
    });
  }
}

function compare(operator: string, a: number, b: number): boolean {
  if (operator === "==") return a === b;
  if (operator === "!=") return a !== b;
  if (a === b) return operator.length === 2;
  return a < b === (operator[0] === "<");
}
