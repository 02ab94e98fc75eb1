import { didYouMean, InputError, quote } from "@groupmatch/core";
import { CONSTANTS } from "./built-ins/numbers.ts";
import { ExpressionChecker } from "./checker/expression-checker.ts";
import type { Variable } from "./checker/scopes.ts";
import { reportingFaults } from "./compile.ts";
import { Abandon } from "./evaluator/evaluator.ts";
import { ExpressionEvaluator } from "./evaluator/expression-evaluator.ts";
import { Halt, Source } from "./source.ts";
import { parseExpression } from "./syntax/statement-parser.ts";
import type { Reference } from "./syntax/tree.ts";

/** An expression over the columns of a table. */
export interface Formula {
  /** These are the indices of the columns that the formula reads. */
  readonly columns: readonly number[];
  /**
   * Works out the formula from a value for each of `columns`. Its errors have no place, since only the caller
   * knows the row.
   */
  apply(values: readonly number[]): number;
}

/** This checker declares each column as a variable, when the formula first reads it. */
class FormulaChecker extends ExpressionChecker {
  /** This maps the index of each column that is read to its variable. */
  readonly columns = new Map<number, Variable>();
  private readonly headings: readonly string[];

  constructor(source: Source, headings: readonly string[]) {
    super(source, { statements: [], lostNames: new Set() }, { namedFiles: [] });
    this.headings = headings;
  }

  override variableNamedBy(reference: Reference): Variable | undefined {
    const own = super.variableNamedBy(reference);
    if (own?.kind === "for") return own;
    const { headings, columns } = this;
    const { name } = reference;
    const column = headings.includes(name)
      ? headings.indexOf(name)
      : headings.findIndex((heading) => heading.toLowerCase() === name.toLowerCase());
    if (column === -1 && CONSTANTS.has(name)) return undefined;
    if (column === -1) {
      const remedy = didYouMean(name, headings) ?? `there are: ${headings.map(quote).join(", ")}`;
      const message = `there is no column ${quote(name)}`;
      this.source.halt(reference, { code: "no-column", message, remedy });
    }
    if (!columns.has(column)) {
      columns.set(column, this.declare("let", { ...reference, text: String(column) }, "real"));
    }
    return columns.get(column);
  }
}

/** Compiles a formula. It may name a column in upper or lower case, and in quotes if the heading is no plain word. */
export function compileFormula(text: string, headings: readonly string[], file: string): Formula {
  const source = new Source(text, file);
  const checker = new FormulaChecker(source, headings);
  const expression = reportingFaults(source, () => {
    const parsed = parseExpression(source);
    checker.demand(parsed, "real", "a weight");
    return parsed;
  });
  const evaluator = new ExpressionEvaluator(source);
  const slots = [...checker.columns.values()].map(({ slot }) => slot.index);
  return {
    columns: [...checker.columns.keys()],
    apply(values) {
      for (const [i, slot] of slots.entries()) evaluator.values[slot] = values[i];
      evaluator.steps = 0;
      try {
        return evaluator.numberOf(expression);
      } catch (error) {
        if (!(error instanceof Abandon || error instanceof Halt)) throw error;
        const [{ code, message }] = source.diagnostics;
        throw new InputError({ code, message, remedy: `correct the row, or ${file}` });
      }
    },
  };
}
