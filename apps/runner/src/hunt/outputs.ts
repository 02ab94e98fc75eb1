import { InputError, refuse } from "@groupmatch/core";
import { checkWritable } from "../io/files.ts";
import { note } from "../terminal/output.ts";

/** With several policies, each has a numbered file. */
export const fileFor = (file: string, index: number, policies: number): string =>
  file === "-" || policies === 1 ? file : file.replace(/(\.\w+)?$/, `-${index + 1}$1`);

/** Says before a long search what could not be written after it. */
export function checkOutputs({
  out,
  report,
  json,
}: {
  out?: string;
  report?: string;
  json?: boolean;
}): void {
  if (out === "-" && json) {
    refuse("bad-option", "--out - and --json would both print", "give --out a file");
  }
  for (const path of [out, report].filter((each) => each !== undefined)) {
    try {
      checkWritable(path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Only a warning: there is still time to mend it, and the result is printed either way.
      note(`warning: ${path}: ${error.diagnostics[0].message}`);
    }
  }
}
