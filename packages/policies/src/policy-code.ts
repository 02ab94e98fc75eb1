import type { Policy, PolicyDefinition } from "@groupmatch/core";

/** A statement, or a part of an expression, that a run may or may not reach. */
export interface Branch {
  readonly file: string;
  readonly line: number;
  /** The start of its text. */
  readonly text: string;
}

/** What is known of a policy's source. A stress test learns from it where to look. */
export interface PolicyCode {
  /** This is the path of its file, as it was typed. */
  readonly file?: string;
  /** This is true if it runs in a process of its own. */
  readonly isProgram?: boolean;
  /** The numbers that are written in it. */
  readonly numbers: readonly number[];
  /** Only for code that has been compiled to record what it reaches. */
  readonly branches?: readonly Branch[];
  /** The indices of the branches that were reached while it loaded, or since the last call. */
  takeReached?(): number[];
  /** Later decisions stall after so many seconds, if that is sooner than the step limit. Infinity undoes it. */
  lowerStepLimit?(seconds: number): void;
}

/** The key under which whoever loads a policy puts its code on its definition. */
export const CODE = Symbol("code");

export interface DefinitionWithCode extends PolicyDefinition {
  readonly [CODE]?: PolicyCode;
}

/** The numbers include the parameters' values. Without a loader, only `start` itself can be read. */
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

/** A scan that knows no language: each number, and the value of two that are joined as in `2 ** 10`. */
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

/** NaN if the operator is not one of arithmetic. */
export const applyOperator = (operator: string, a: number, b: number): number =>
  OPERATORS.get(operator)?.(a, b) ?? NaN;
