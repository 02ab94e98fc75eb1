// These rules check the head of `arrivals` and of `order`.
import { didYouMean, quote } from "@groupmatch/core";
import { DISTRIBUTIONS } from "../built-ins/numbers.ts";
import { type Expression, type StatementOf, textOf } from "../syntax/tree.ts";
import { fits } from "../types.ts";
import { checkNumbers, noteNamedFile } from "./calls.ts";
import type { Checker } from "./checker.ts";
import { type Context, MODELS } from "./contexts.ts";

/** Checks the model and its arguments. Gives the context of the statement's block, if the model takes a block. */
export function checkArrivals(
  checker: Checker,
  { kind, model, args, body }: StatementOf<"arrivals" | "order">,
): Context | undefined {
  checker.declarations.addLooseGroups();
  const shape =
    kind === "order" ? { takes: ["weight"], holds: "order" as const } : MODELS.get(model.text);
  if (!shape) {
    const remedy =
      didYouMean(model.text, MODELS.keys()) ?? `there are: ${[...MODELS.keys()].join(", ")}`;
    checker.fail(model, "unknown-name", `there is no arrival model ${quote(model.text)}`, remedy);
    return undefined;
  }
  const hasDistribution = model.text === "clock" && args.length === 2;
  checkNumbers(checker, model, hasDistribution ? [args[0]] : args, shape);
  if (hasDistribution) checkDistribution(checker, args[1]);
  if (body && !shape.holds) {
    checker.fail(model, "syntax", `${model.text} takes no block`, "remove the braces");
  } else if (!body && shape.holds && model.text !== "mallows") {
    checker.fail(model, "syntax", `${model.text} needs a block`, "list its groups in braces");
  }
  return shape.holds;
}

function checkDistribution(checker: Checker, expression: Expression): void {
  if (expression.kind === "reference" && expression.name === "uniform") return;
  const takes = expression.kind === "call" ? DISTRIBUTIONS.get(expression.name.text) : undefined;
  if (expression.kind !== "call" || !takes) {
    const remedy = 'write uniform, exponential(rate), normal(mean, deviation) or empirical("file")';
    checker.fail(expression, "type", "this is no distribution of times", remedy);
    return;
  }
  const { name, args } = expression;
  if (name.text !== "empirical" || args.length !== 1) checkNumbers(checker, name, args, { takes });
  else if (textOf(args[0]) !== undefined) noteNamedFile(checker, args[0]);
  else {
    const type = checker.typeOf(args[0]);
    if (fits(type, "real") || fits(type, "list<real>")) return;
    const message = "empirical takes times, a list of them, or a file in quotes";
    checker.fail(args[0], "type", message, "write it as in empirical(3, 8, 41)");
  }
}
