import type { Policy, PolicyDefinition } from "@groupmatch/core";

/** A statement, or a part of an expression, that a run may or may not reach. */
export interface Branch {
  readonly file: string;
  readonly line: number;
  /** This is the start of the branch's source text. */
  readonly text: string;
}

/** This is what is known of a policy's source. A stress test learns from it where to look. */
export interface PolicyCode {
  /** This is the path of the policy's file, as it was typed. */
  readonly file?: string;
  /** This is true if the policy runs in a process of its own. */
  readonly isProgram?: boolean;
  /** Journals and checkpoints of earlier releases hold this in place of the definition's `revision`. */
  readonly earlierRevision?: string;
  /** These numbers are written in the policy's source. */
  readonly numbers: readonly number[];
  /** The branches are known only for code that has been compiled to record what it reaches. */
  readonly branches?: readonly Branch[];
  /** Gives the indices of the branches that were reached while the policy loaded, or since the last call. */
  takeReached?(): number[];
  /** Later decisions stall after so many seconds, if that is sooner than the step limit. Infinity undoes it. */
  lowerStepLimit?(seconds: number): void;
}

/** Whoever loads a policy puts its `PolicyCode` on its definition, under this key. */
export const CODE = Symbol("code");

export interface DefinitionWithCode extends PolicyDefinition {
  readonly [CODE]?: PolicyCode;
}

/**
 * Gives what is known of a policy's source, with its parameters' values among the numbers. Unless a loader has set
 * `CODE`, only the text of `start` can be read.
 */
export function codeOf({ definition, settings }: Policy): PolicyCode {
  const code = (definition as DefinitionWithCode)[CODE] ?? {
    numbers: numbersInText(String(definition.start)),
  };
  const values = Object.entries(definition.parameters ?? {}).flatMap(
    ([key, parameter]) => settings[key] ?? parameter.default ?? [],
  );
  return { ...code, numbers: [...new Set([...values, ...code.numbers])] };
}

const NUMBER = String.raw`0x[\da-f_]+|(?:\d[\d_]*(?:\.\d+)?|(?<!\.)\.\d+)(?:e[+-]?\d+)?`;
const WRITTEN = new RegExp(
  String.raw`(?<!\w)(${NUMBER})(?=(?:\s*(\*\*|<<|[*/])\s*(${NUMBER}))?)`,
  "gi",
);

/** Finds the numbers in source text of any language, and the value of each two that are joined as in `2 ** 10`. */
export function numbersInText(text: string): number[] {
  const read = (digits: string) => Number(digits.replaceAll("_", ""));
  const numbers = [...text.matchAll(WRITTEN)].flatMap(([, first, operator, second]) =>
    operator ? [applyOperator(operator, read(first), read(second)), read(first)] : [read(first)],
  );
  return [...new Set(numbers.filter(Number.isFinite))];
}

const OPERATORS = new Map<string, (a: number, b: number) => number>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => a / b],
  ["**", (a, b) => a ** b],
  ["<<", (a, b) => a * 2 ** b],
]);

/** Applies an operator to two numbers. It gives NaN if the operator is not one of arithmetic. */
export const applyOperator = (operator: string, a: number, b: number): number =>
  OPERATORS.get(operator)?.(a, b) ?? NaN;
