import { type Diagnostic, InputError, type PackedInstance } from "@groupmatch/core";
import { type CheckedTree, checkTree } from "./checker/check-tree.ts";
import { Abandon, type FileReaders } from "./evaluator/evaluator.ts";
import type { Expectation } from "./evaluator/expectation.ts";
import { type Parameter, readSettings, type Settings } from "./evaluator/settings.ts";
import { StatementEvaluator } from "./evaluator/statement-evaluator.ts";
import { Halt, Source } from "./source.ts";
import { parse } from "./syntax/statement-parser.ts";

/** These say how a `.gm` text is compiled. */
export interface CompileOptions extends FileReaders {
  /** Errors show this as the name of the file. */
  readonly file?: string;
  /** These values replace the defaults of parameters. A text is read as the parameter's type. */
  readonly set?: Settings;
  /** Each right vertex that states no capacity gets this one. The default is 1. */
  readonly capacity?: number;
  /** Each whole number gives a random text other random numbers. The default of 0 gives those of its own seed. */
  readonly draw?: number;
}

/** All that a `.gm` file states. */
export interface Program {
  /** This is the instance, which every other package takes. */
  readonly instance: PackedInstance;
  /** These are its parameters by name, with the values that were used. */
  readonly parameters: ReadonlyMap<string, Parameter>;
  /** These are its `expect` lines. `checkClaims` of `@groupmatch/evaluate` tests them. */
  readonly expectations: readonly Expectation[];
  /** These are the names of the groups, in the order in which the text first has them. */
  readonly groupOrder?: readonly string[];
  /** This is true if the text drew random numbers, so that the instance is one draw of many. */
  readonly isRandom?: boolean;
  /** These point at text that is valid, but that may not mean what it seems to. */
  readonly warnings?: readonly Diagnostic[];
}

/** Parses, checks and evaluates a `.gm` text. Throws one `InputError` that lists all its faults. */
export function compile(text: string, options: CompileOptions = {}): Program {
  return compileSource(new Source(text, options.file), options);
}

/** Compiles a source, or throws `OverBudget` after `stepBudget` steps. With a `checked` tree, it does not parse again. */
export function compileSource(
  source: Source,
  options: CompileOptions,
  { stepBudget, checked }: { stepBudget?: number; checked?: CheckedTree } = {},
): Program {
  return reportingFaults(source, () => {
    const tree = checked ?? checkTree(source, parse(source), options);
    const evaluator = evaluatorOf(source, tree, options);
    if (stepBudget !== undefined) evaluator.stepBudget = stepBudget;
    const instance = evaluator.build();
    const { parameters, expectations, assembly, isRandom } = evaluator;
    const [groupOrder, { warnings }] = [assembly.groupNames, tree];
    return instance && { instance, parameters, expectations, groupOrder, isRandom, warnings };
  });
}

export function evaluatorOf(source: Source, tree: CheckedTree, options: CompileOptions) {
  // A parameter that a fault has hidden must not be reported as unknown.
  const usable = Object.entries(options.set ?? {}).filter(
    ([name]) => !source.hasFaults || tree.parameterTypes.has(name),
  );
  const settings = readSettings(Object.fromEntries(usable), tree.parameterTypes);
  return new StatementEvaluator(source, tree, settings, options);
}

/** Gives what `work` gives, or else throws one `InputError` with all the faults that were found in the source. */
export function reportingFaults<Result>(source: Source, work: () => Result | undefined): Result {
  try {
    const result = work();
    if (result !== undefined && !source.hasFaults) return result;
  } catch (error) {
    if (!(error instanceof Halt || error instanceof Abandon)) throw error;
  }
  throw new InputError(...source.diagnostics);
}

/** Gives the faults of a `.gm` text, in the order of the text. The list is empty if the text compiles. */
export function check(text: string, options?: CompileOptions): readonly Diagnostic[] {
  try {
    compile(text, options);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics;
  }
}
