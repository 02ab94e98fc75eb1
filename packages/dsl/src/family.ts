import { type CheckedTree, checkTree } from "./checker/check-tree.ts";
import {
  type CompileOptions,
  compileSource,
  evaluatorOf,
  type Program,
  reportingFaults,
} from "./compile.ts";
import { applyEdits, type Edit } from "./editor/edits.ts";
import type { Parameter } from "./evaluator/settings.ts";
import { Source } from "./source.ts";
import { parse } from "./syntax/statement-parser.ts";

/** These are values of parameters, by name. */
export type Values = Readonly<Record<string, number>>;

/** A parameter that an adversary may choose, with its value and its range in one member. */
export interface RangedParameter {
  /** The text declares the parameter by this name. */
  readonly name: string;
  /** This is true for an `int`, and false for a `real`. */
  readonly isWhole: boolean;
  /** This is its value in the member. */
  readonly value: number;
  /** This is the least value that it may have. */
  readonly low: number;
  /** This is the greatest value that it may have. */
  readonly high: number;
}

/**
 * A `.gm` text that is parsed once, and then gives one member for each choice of its ranged parameters. A
 * parameter in `options.set` is pinned: it has that value in every member. Every method throws an `InputError` at
 * a fault.
 */
export class Family {
  private readonly text: string;
  private readonly options: CompileOptions;
  private readonly tree: CheckedTree;

  constructor(text: string, options: CompileOptions = {}) {
    const source = new Source(text, options.file);
    this.text = source.text;
    this.options = options;
    this.tree = reportingFaults(source, () => checkTree(source, parse(source), options));
  }

  /**
   * Gives all parameters at these values. A range can depend on earlier parameters, so each value that is not
   * pinned is moved into its range.
   */
  parametersAt(values: Values): ReadonlyMap<string, Parameter> {
    const source = this.newSource();
    return reportingFaults(source, () => {
      const evaluator = evaluatorOf(source, this.tree, this.optionsWith(values));
      evaluator.settleParameters((name) => !this.isPinned(name));
      return evaluator.parameters;
    });
  }

  /** Gives the parameters that have a range and are not pinned, at these values. */
  rangedAt(values: Values): RangedParameter[] {
    return [...this.parametersAt(values)].flatMap(([name, { type, value, range }]) =>
      range && !this.isPinned(name)
        ? [{ name, isWhole: type === "int", value: Number(value), ...range }]
        : [],
    );
  }

  /** Compiles the text with these values. `draw` is as in `CompileOptions`. */
  member(values: Values, draw = this.options.draw): Program {
    const options = { ...this.optionsWith(values), draw };
    return compileSource(this.newSource(), options, { checked: this.tree });
  }

  /** Gives the text with these values, and the pinned ones, as its defaults. */
  withDefaults(values: Values): string {
    const parameters = this.parametersAt(values);
    const edits = this.tree.statements.flatMap((statement): Edit[] => {
      if (statement.kind !== "param") return [];
      const name = statement.name.text;
      const { value, range } = parameters.get(name) as Parameter;
      // A default at an end may have been moved there, by a change to the range.
      const isAtEnd = value === range?.low || value === range?.high;
      if (!Object.hasOwn(values, name) && !this.isPinned(name) && !isAtEnd) return [];
      const spans = [statement.value];
      // A pinned value may lie outside the range, which then has to grow to hold its default.
      if (range && statement.range && Number(value) < range.low) spans.push(statement.range.from);
      if (range && statement.range && Number(value) > range.high) spans.push(statement.range.to);
      return spans.map(({ start, end }) => ({ start, end, text: String(value) }));
    });
    return applyEdits(this.text, edits);
  }

  /** Gives the text with a range added to a parameter that has none. */
  withRange(name: string, low: number, high: number): string {
    const edits = this.tree.statements.flatMap((statement): Edit[] => {
      if (statement.kind !== "param" || statement.name.text !== name) return [];
      const { end } = statement.value;
      return [{ start: end, end, text: ` in ${low}..${high}` }];
    });
    return applyEdits(this.text, edits);
  }

  private isPinned(name: string): boolean {
    return Object.hasOwn(this.options.set ?? {}, name);
  }

  private optionsWith(values: Values): CompileOptions {
    return { ...this.options, set: { ...values, ...this.options.set } };
  }

  /** Each member gets a new source, since a source collects faults and one member's must not show in the next. */
  private newSource(): Source {
    return new Source(this.text, this.options.file);
  }
}
