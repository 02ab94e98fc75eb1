import { type Diagnostic, InputError } from "@groupmatch/core";
import { errorInFlags } from "./terminal/in-flags.ts";

export const EXIT = { claimFailed: 1, badInput: 2, bug: 70, interrupted: 130 } as const;

/** Goes on past a bad file, so that one run reports them all. Returns their faults. */
export async function forEachFile(
  files: string[],
  work: (file: string) => Promise<void>,
): Promise<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  for (const file of files) {
    try {
      await work(file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const shown = errorInFlags(error);
      console.error(`${shown.message}\n`);
      diagnostics.push(...shown.diagnostics);
    }
  }
  if (diagnostics.length > 0) process.exitCode = EXIT.badInput;
  return diagnostics;
}
