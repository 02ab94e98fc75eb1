// What passes between the command and whatever runs its jobs. All of it is plain data.

import { type Diagnostic, InputError, type PackedInstance } from "@groupmatch/core";
import { PolicyError, type PolicyFault } from "@groupmatch/policies";
import type { LoadedDescription } from "../user-policy/source.ts";

/** What all jobs of a session share. */
export interface TaskSetup {
  readonly task: string;
  readonly instance: PackedInstance;
  readonly policies: readonly LoadedDescription[];
  /** For the chains of a user's strategy. */
  readonly strategyFile?: string;
}

/** The files of the user's own code that the jobs run. */
export const userFilesOf = ({ policies, strategyFile }: TaskSetup): string[] => [
  ...new Set(
    [...policies.map(({ origin }) => origin?.file), strategyFile].flatMap((file) => file ?? []),
  ),
];

export type Answer =
  | { readonly result: unknown }
  | { readonly fault: PolicyFault }
  | { readonly diagnostics: readonly Diagnostic[] };

/** An error loses its class on the way, so the expected ones travel as data. */
export async function answerOf(work: () => unknown): Promise<Answer> {
  try {
    return { result: await work() };
  } catch (error) {
    if (error instanceof PolicyError) return { fault: error.fault };
    if (error instanceof InputError) return { diagnostics: error.diagnostics };
    throw error;
  }
}

export function resultOf<Result>(answer: Answer): Result {
  if ("fault" in answer) throw new PolicyError(answer.fault);
  if ("diagnostics" in answer) throw new InputError(...answer.diagnostics);
  return answer.result as Result;
}
