import { type Diagnostic, didYouMean, InputError, quote } from "@groupmatch/core";
import { compileSource } from "../compile.ts";
import { type FileReaders, OverBudget } from "../evaluator/evaluator.ts";
import { Source } from "../source.ts";
import { type Analysis, LONGEST_TEXT } from "./analysis.ts";
import { type Problem, problemsOf } from "./problems.ts";
import { type PolicyWord, policyNameIn } from "./terms.ts";

/** A text runs for at most this many steps, which are few enough to spend after each key press. */
const STEP_BUDGET = 250_000;

/** Gives the problems of a text that is being typed. A long run is cut short, with a hint. */
export function diagnose(
  analysis: Analysis,
  policies: readonly PolicyWord[],
  readers: FileReaders = {},
): Problem[] {
  const { text } = analysis;
  const source = new Source(text);
  const as = (severity: Problem["severity"], diagnostics: readonly Diagnostic[]) =>
    problemsOf(text, diagnostics).map((problem) => ({ ...problem, severity }));
  const unchecked = (message: string, at = { start: 0, end: 1 }) => {
    const remedy = "`groupmatch check` checks all of it";
    return as("hint", [{ code: "unchecked", message, remedy, place: source.placeOf(at) }]);
  };
  if (text.length > LONGEST_TEXT) return unchecked("this file is too long to check while typing");

  const warnings = as("warning", [
    ...analysis.warnings,
    ...misspeltPolicies(analysis, source, policies),
  ]);
  try {
    compileSource(source, readers, { stepBudget: STEP_BUDGET });
    return warnings;
  } catch (error) {
    if (error instanceof InputError) return [...as("error", error.diagnostics), ...warnings];
    if (!(error instanceof OverBudget)) throw error;
    const message =
      "this takes too long to run while typing, so from here only names and types are checked";
    return [...as("error", source.diagnostics), ...warnings, ...unchecked(message, error.at)];
  }
}

/** Warns of names that nearly spell a built-in policy. Any other unknown name may be a policy of the user's. */
function misspeltPolicies(
  analysis: Analysis,
  source: Source,
  policies: readonly PolicyWord[],
): Diagnostic[] {
  const known = policies.map(({ name }) => name);
  return analysis.policies.flatMap(({ text, start }) => {
    const name = policyNameIn(text);
    const remedy = known.includes(name) ? undefined : didYouMean(name, known);
    if (!remedy) return [];
    const place = source.placeOf({ start: start + 1, end: start + 1 + name.length });
    const message = `there is no built-in policy ${quote(name)}`;
    return [{ code: "unknown-policy", message, remedy, place }];
  });
}
