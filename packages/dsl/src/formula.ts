import { didYouMean, InputError, quote } from "@groupmatch/core";
import { CONSTANTS } from "./built-ins.ts";
import { ExpressionChecker } from "./checker/expression-checker.ts";
import { Abandon, ExpressionEvaluator } from "./evaluator/expression-evaluator.ts";
import { Halt, Source } from "./source.ts";
import { parseExpression } from "./syntax/statement-parser.ts";
import type { Expression, Reference } from "./syntax/tree.ts";

/** An expression over the columns of a table. */
export interface Formula {
  /** The indices of the columns that it reads. */
  readonly columns: readonly number[];
  /** Takes a value for each of `columns`. Its errors have no place, since the row is the place. */
  apply(values: readonly number[]): number;
}

/** A column is named in any case, and in quotes if its heading is no plain word. */
export function compileFormula(text: string, headings: readonly string[], file: string): Formula {
  const source = new Source(text, file);
  const columns: number[] = [];

  function variableFor(reference: Reference): Reference {
    const { name } = reference;
    const column = headings.includes(name)
      ? headings.indexOf(name)
      : headings.findIndex((heading) => heading.toLowerCase() === name.toLowerCase());
    if (column === -1 && CONSTANTS.has(name)) return reference;
    if (column === -1) {
      const remedy = didYouMean(name, headings) ?? `there are: ${headings.map(quote).join(", ")}`;
      const message = `there is no column ${quote(name)}`;
      source.halt(reference, { code: "no-column", message, remedy });
    }
    if (!columns.includes(column)) columns.push(column);
    return { ...reference, name: String(column), isQuoted: false };
  }

  let expression: Expression;
  const checker = new ExpressionChecker(source, { statements: [], lostNames: new Set() });
  try {
    expression = mapReferences(parseExpression(source), variableFor);
    for (const column of columns) {
      checker.variables.declare(String(column), { type: "real", at: expression });
    }
    checker.demand(expression, "real", "a weight");
    if (source.hasFaults) throw new Halt();
  } catch (error) {
    throw error instanceof Halt ? new InputError(...source.diagnostics) : error;
  }

  const evaluator = new ExpressionEvaluator(source, checker.declarations);
  const variables = columns.map((column) => evaluator.variables.declare(String(column), 0));
  return {
    columns,
    apply(values) {
      for (const [i, variable] of variables.entries()) variable.value = values[i];
      evaluator.steps = 0;
      try {
        return evaluator.numberOf(expression);
      } catch (error) {
        if (!(error instanceof Abandon)) throw error;
        const [{ code, message }] = source.diagnostics;
        throw new InputError({ code, message, remedy: `correct the row, or ${file}` });
      }
    },
  };
}

function mapReferences(expression: Expression, map: (from: Reference) => Reference): Expression {
  const inner = (part: Expression) => mapReferences(part, map);
  switch (expression.kind) {
    case "literal":
      return expression;
    case "reference":
      return map(expression);
    case "unary":
      return { ...expression, operand: inner(expression.operand) };
    case "call":
      return { ...expression, args: expression.args.map(inner) };
    case "chain":
      return { ...expression, operands: expression.operands.map(inner) };
  }
}
