// These rules say what a name means: a variable, an item of a list, a vertex, a group or a constant.
import { didYouMean, quote } from "@groupmatch/core";
import { CONSTANTS } from "../built-ins/numbers.ts";
import { type Joined, type Reference, spanOfRange } from "../syntax/tree.ts";
import { aOrAn, itemOf, NAME_KINDS, type NameKind, nounOf, type Type } from "../types.ts";
import type { Checker } from "./checker.ts";
import { typeOfMeasure } from "./claims.ts";
import { typeAtIndices } from "./lists.ts";
import type { Variable } from "./scopes.ts";

/** Finds the variable that a reference means. Only a list takes an index, so beside a number `r`, `r[1]` is a vertex. */
function variableOf(checker: Checker, reference: Reference): Variable | undefined {
  const variable = checker.variableNamedBy(reference);
  if (!variable || reference.indices.length === 0 || itemOf(variable.type)) return variable;
  const mayBeList = variable.type === "unknown" && !checker.declarations.kindOf(reference);
  return mayBeList ? variable : undefined;
}

/** Gives the type that a reference to a variable has, without checking its indices. */
const typeThrough = ({ type }: Variable, { indices }: Reference): Type =>
  indices.length === 0 ? type : (itemOf(type) ?? type);

export function typeOfVariable(checker: Checker, reference: Reference, variable: Variable): Type {
  checker.use(reference, variable);
  return typeAtIndices(checker, reference, variable.type);
}

export function typeOfReference(checker: Checker, reference: Reference): Type {
  const { name, indices, isQuoted } = reference;
  const variable = variableOf(checker, reference);
  if (variable) return typeOfVariable(checker, reference, variable);
  checkIndices(checker, reference);
  const kind = checker.declarations.kindOf(reference);
  if (kind) {
    checker.listener?.usesName(reference, kind);
    return kind;
  }
  if (indices.length === 0 && !isQuoted) {
    reference.meaning = name === "opt" ? name : CONSTANTS.get(name);
    if (name === "opt") return typeOfMeasure(checker, reference, name);
    if (reference.meaning !== undefined) return "real";
  }
  return failUnknown(checker, reference);
}

export function checkIndices(checker: Checker, { indices }: Reference, allowsRanges = false): void {
  if (indices.length === 0) return;
  checker.withoutMeasures("an index", () => {
    for (const range of indices) {
      checker.demand(range.from, "int", "an index");
      if (!range.to) continue;
      checker.demand(range.to, "int", "an index");
      if (allowsRanges) continue;
      const message = "only `right` takes a range of indices";
      checker.fail(spanOfRange(range), "type", message, "use a `for` loop");
    }
  });
}

/** Checks a name that must be of one kind, such as the right end of an edge. */
export function checkName(
  checker: Checker,
  reference: Reference,
  kind: NameKind,
  subject: string,
): void {
  const { declarations } = checker;
  const { name, indices } = reference;
  const variable = variableOf(checker, reference);
  const type = variable && typeThrough(variable, reference);
  const isDeclared = declarations.has(kind, name, indices.length);
  if (variable && (type === kind || (type === "unknown" && !isDeclared))) {
    typeOfVariable(checker, reference, variable);
    return;
  }
  checkIndices(checker, reference);
  if (isDeclared) {
    checker.listener?.usesName(reference, kind);
    return;
  }
  const isMisindexed = declarations.aritiesOf(kind, name).length > 0;
  const other = isMisindexed ? undefined : (declarations.kindOf(reference) ?? type);
  if (!other) {
    failUnknown(checker, reference, kind);
    return;
  }
  const message = `${subject} must be ${aOrAn(kind)}, but ${quote(name)} is ${aOrAn(other)}`;
  checker.fail(reference, "type", message, `name ${aOrAn(kind)}, or declare one with \`${kind}\``);
}

/** The name after `in` declares its group, unless it is a variable that holds one. */
export function checkJoinedGroup(checker: Checker, reference: Joined): void {
  if (reference.kind === "choice") {
    checker.demand(reference.condition, "bool", "a condition");
    for (const branch of [reference.ifTrue, reference.ifFalse]) checkJoinedGroup(checker, branch);
    return;
  }
  const variable = variableOf(checker, reference);
  if (!variable) {
    checker.listener?.declaresName(reference, "group", false);
    checkIndices(checker, reference);
    return;
  }
  // A number here would otherwise be taken in silence for a group that has the variable's name.
  const type = typeOfVariable(checker, reference, variable);
  if (type === "group" || type === "unknown") return;
  const written = checker.source.text.slice(reference.start, reference.end);
  const message = `what follows \`in\` must be a group, but ${written} is ${aOrAn(type)}`;
  const remedy = `give the groups a name that no variable has, as in team[${written}]`;
  checker.fail(reference, "type", message, remedy);
}

/**
 * Reports a name that cannot be resolved. `kind` is the kind that it must have, and is left out where any value
 * may stand.
 */
function failUnknown(checker: Checker, reference: Reference, kind?: NameKind): Type {
  const { name, indices } = reference;
  if (checker.lostNames.has(name)) return checker.failSilently();
  const kinds = kind ? [kind] : NAME_KINDS;
  const [arity] = kinds.flatMap((each) => checker.declarations.aritiesOf(each, name));
  if (arity !== undefined) {
    const message = `${quote(name)} takes ${arity} ${arity === 1 ? "index" : "indices"}, not ${indices.length}`;
    const example = arity === 0 ? name : `${name}[${Array(arity).fill(1).join(", ")}]`;
    return checker.fail(reference, "indices", message, `write it as in ${example}`);
  }
  if (kind) {
    const remedy =
      didYouMean(name, checker.declarations.namesOf(kind)) ?? `declare it with \`${kind}\``;
    const message = `there is no ${nounOf(kind)} ${quote(name)}`;
    return checker.fail(reference, "unknown-name", message, remedy);
  }
  const variable = checker.variableNamedBy(reference);
  if (variable) {
    const message = `only a list has items, but ${quote(name)} is ${aOrAn(variable.type)}`;
    return checker.fail(reference, "type", message, "remove the index");
  }
  const remedy = remedyForValue(checker, reference);
  return checker.fail(reference, "unknown-name", `there is no value ${quote(name)}`, remedy);
}

function remedyForValue(checker: Checker, { name, isQuoted }: Reference): string {
  const guess = didYouMean(name, [
    ...checker.variables.names(),
    ...CONSTANTS.keys(),
    "true",
    "false",
  ]);
  if (guess && !guess.includes(quote(name))) return guess;
  if (name === "end") return "the last item of a list is w[len(w)]";
  if (isQuoted) return "quotes make a name: remove them";
  if (checker.functions.has(name)) return `it is a function: call it, as in ${name}(…)`;
  if (checker.file.path !== undefined) {
    return "an imported function sees only its arguments: give it one more";
  }
  return `declare it with \`let\` or \`param\`${checker.body ? " above the function" : ""}`;
}
