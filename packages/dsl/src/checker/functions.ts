// These rules check the functions that a file defines. All are known before any statement is checked,
// so they may call each other. A body sees its arguments, and the file's variables above it.
import { quote } from "@groupmatch/core";
import type { Span } from "../source.ts";
import type { FunctionDefinition } from "../syntax/tree.ts";
import type { Checker, UserFunction } from "./checker.ts";
import { failDrawInClaim } from "./claims.ts";
import { Effects } from "./effects.ts";
import { resolveType } from "./written-types.ts";

export function signatureOf(checker: Checker, definition: FunctionDefinition): UserFunction {
  return {
    kind: "user",
    definition,
    source: checker.source,
    isSound: false,
    takes: definition.takes.map(({ type }) => resolveType(checker, type)),
    gives: resolveType(checker, definition.gives),
    effects: new Effects(),
  };
}

/** Lets the file call a function. `at` is its name, or the path of the import that brings it. */
export function addFunction(checker: Checker, added: UserFunction, at: Span, path?: string): void {
  const { text } = added.definition.name;
  const earlier = checker.functions.get(text);
  if (!earlier) {
    checker.functions.set(text, added);
    checker.listener?.declaresFunction(added, path);
  } else if (earlier !== added) {
    const place = earlier.source.placeOf(earlier.definition.name);
    checker.source.report(at, {
      code: "duplicate",
      message: `the function ${quote(text)} is defined twice`,
      remedy: "rename one of them",
      related: { place, message: "first here" },
    });
  }
}

export function checkBody(checker: Checker, defined: UserFunction): void {
  const { definition, takes, gives, effects } = defined;
  const faultsBefore = checker.faults;
  checker.body = { effects, slots: 0 };
  checker.variables.inBlock(() => {
    for (const [i, { name }] of definition.takes.entries()) {
      const variable = checker.declare("argument", name, takes[i]);
      const scope = { start: definition.gives.end, end: definition.value.end };
      checker.listener?.declaresVariable(variable, scope);
    }
    checker.demand(definition.value, gives, `the result of ${definition.name.text}`);
  });
  checker.body = undefined;
  defined.isSound = checker.faults === faultsBefore;
}

/** Checks what depends on all bodies, and gives the starts of the statements that it finds faulty. */
export function checkStatementCalls(checker: Checker): number[] {
  Effects.passToCallers([...checker.functions.values()].map(({ effects }) => effects));
  return checker.statementCalls.flatMap(({ call, callee, statementStart, isInClaim }) => {
    const { draws, latestRead } = callee.effects;
    if (isInClaim && draws) failDrawInClaim(checker, call.name);
    else if (latestRead && latestRead.name.start > statementStart) {
      const { name } = latestRead;
      const message = `${call.name.text} reads ${quote(name.text)}, which has no value yet`;
      checker.fail(call.name, "too-early", message, `declare ${name.text} above this call`, name);
    } else return [];
    return [statementStart];
  });
}
