// A claim may measure the instance, and may not draw at random.
import type { Span } from "../source.ts";
import type { Type } from "../types.ts";
import type { Checker } from "./checker.ts";

export function typeOfMeasure(checker: Checker, at: Span, measure: string): Type {
  const { claim } = checker;
  if (!claim) {
    const remedy = "it is known only once the instance is built: use it in `expect`";
    return checker.fail(at, "misplaced", `${measure} has no value here`, remedy);
  }
  if (claim.fixedBy === undefined) return "real";
  const remedy = "use it with operators and the built-in functions of numbers only";
  return checker.fail(at, "misplaced", `${measure} cannot stand in ${claim.fixedBy}`, remedy);
}

export const failDrawInClaim = (checker: Checker, at: Span): Type =>
  checker.fail(at, "misplaced", "a claim cannot draw at random", "draw with `let` before it");
