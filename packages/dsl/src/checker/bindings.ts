// These rules check the statements that declare a variable, and the one that changes it.
import { didYouMean, quote } from "@groupmatch/core";
import { type Assignment, type Binding, type Block, spanOfRange } from "../syntax/tree.ts";
import { aOrAn, fits, PARAMETER_TYPES, type Type } from "../types.ts";
import type { Checker } from "./checker.ts";
import type { Context } from "./contexts.ts";
import { typeAtPlaces } from "./lists.ts";
import { typeOfVariable } from "./names.ts";
import type { Variable } from "./scopes.ts";
import { resolveType } from "./written-types.ts";

/** Declares the variable in `block`, and gives its type. */
export function checkBinding(checker: Checker, binding: Binding, block: Block): Type {
  const { kind, name } = binding;
  const { variables } = checker;
  const outer = variables.findInThisBlock(name.text) ? undefined : variables.find(name.text);
  checker.hidden = outer && { variable: outer, isRead: false };
  const type = typeOfBinding(checker, binding);
  if (outer && checker.hidden?.isRead) warnOfHiding(checker, binding, outer);
  checker.hidden = undefined;
  checkRange(checker, binding, type);
  const variable = checker.declare(kind, name, type);
  checker.listener?.declaresVariable(variable, block, binding);
  return type;
}

function typeOfBinding(checker: Checker, { kind, name, type: written, value }: Binding): Type {
  if (
    kind === "param" &&
    (written?.item || !PARAMETER_TYPES.some((it) => it === written?.name.text))
  ) {
    const message = written
      ? `there is no type ${quote(written.name.text)} for a parameter`
      : "a parameter needs a type";
    const remedy = `write ${name.text}: TYPE, with one of ${PARAMETER_TYPES.join(", ")}`;
    return checker.fail(written ?? name, "type", message, remedy);
  }
  if (written) {
    const type = resolveType(checker, written);
    checker.demand(value, type, `the value of ${name.text}`);
    return type;
  }
  const faultsBefore = checker.faults;
  const type = checker.typeOf(value);
  if (checker.faults > faultsBefore) return "unknown";
  if (kind !== "var" || !type.includes("<nothing>")) return type;
  const remedy = `write \`var ${name.text}: ${type.replace("nothing", "int")} = …\`, with the type of its items`;
  return checker.fail(name, "type", "an empty list does not say what it will hold", remedy);
}

/** In a loop, `let h = h + 1` looks as if it added up, but each round starts from the outer `h`. */
function warnOfHiding(checker: Checker, { kind, name }: Binding, outer: Variable): void {
  const { text } = name;
  const steps = {
    var: `write \`${text} = …\` without \`${kind}\`, since it is a \`var\``,
    let: `declare it with \`var\`, and write \`${text} = …\` here`,
  };
  const change =
    outer.kind === "var" || outer.kind === "let" ? steps[outer.kind] : "copy it to a `var`";
  checker.warn(name, {
    code: "hidden-variable",
    message: `this \`${kind}\` makes a new ${quote(text)}, and the outer one does not change`,
    remedy: `to change it, ${change}; or else choose another name`,
    related: { place: checker.source.placeOf(outer.name), message: "the outer one" },
  });
}

function checkRange(checker: Checker, { kind, name, range }: Binding, type: Type): void {
  if (!range) return;
  const span = spanOfRange(range);
  if (kind !== "param") {
    const remedy = "write `param`, or drop the range";
    checker.fail(span, "misplaced", "only a parameter has a range", remedy);
  } else if (type === "bool") {
    checker.fail(span, "type", "a bool has no range", `write ${name.text}: int = 0 in 0..1`);
  } else {
    const wanted = type === "int" ? "int" : "real";
    for (const end of [range.from, range.to]) checker.demand(end, wanted, "each end of the range");
  }
}

export function checkAssignment(checker: Checker, assignment: Assignment, context: Context): void {
  const { target, places, value } = assignment;
  const variable = checker.variableNamedBy(target);
  if (!variable) {
    failUndeclared(checker, assignment, context);
    return;
  }
  const wanted = typeAtPlaces(checker, typeOfVariable(checker, target, variable), places);
  const found = checker.typeOf(value);
  const { name, kind, type } = variable;
  if (kind !== "var") {
    const message = `${quote(name.text)} is declared with \`${kind}\`, so it never changes`;
    const remedy = kind === "let" ? "declare it with `var`" : "copy it to a `var`, and change that";
    checker.fail(target, "unchangeable", message, remedy, name);
  } else if (!fits(found, wanted)) {
    const message = `${quote(name.text)} is ${aOrAn(type)}, so this must be ${aOrAn(wanted)}, but it is ${aOrAn(found)}`;
    const remedy = fits(wanted, found)
      ? `declare it as \`var ${name.text}: ${type.replace("int", "real")}\``
      : `write ${aOrAn(wanted)}`;
    checker.fail(value, "type", message, remedy, name);
  }
}

function failUndeclared(checker: Checker, { target, equals }: Assignment, context: Context): void {
  const { name } = target;
  const takesEdges = context === "left" || context === "biased" || context === "demand";
  if (takesEdges && checker.declarations.kindOf(target)) {
    checker.fail(equals, "syntax", 'expected `:`, but found "="', "give a weight with `:`");
  } else if (checker.lostNames.has(name)) checker.failSilently();
  else {
    const remedy = ["seed", "version"].includes(name)
      ? `write \`${name}\` and its number, without \`=\``
      : (didYouMean(name, checker.variables.names()) ??
        "declare it with `let`, or with `var` if it changes");
    checker.fail(target, "unknown-name", `there is no variable ${quote(name)}`, remedy);
  }
}
