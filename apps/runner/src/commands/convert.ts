import { refuse } from "@groupmatch/core";
import { WRITE_FORMATS } from "@groupmatch/formats/internal";
import type { CommonFlags } from "../cli/flags.ts";
import { refuseOverwrite, writeText } from "../io/files.ts";
import { loadProgram, printNotes } from "../io/load-instance.ts";
import { formatOf, instanceText, type OutputFormat } from "../io/save-instance.ts";
import { sayJson } from "../terminal/output.ts";

export async function convertCommand(
  input: string,
  output: string,
  flags: CommonFlags & { readonly to?: OutputFormat },
): Promise<void> {
  const format = flags.to ?? formatOf(output) ?? (output === "-" ? "gm" : undefined);
  if (!format) {
    refuse(
      "unknown-format",
      `the ending of ${output} names no format to write`,
      `use --to, or one of: gm, ${WRITE_FORMATS.join(", ")}`,
    );
  }
  refuseOverwrite(input, output);
  const { instance, parameters, expectations } = await loadProgram(input, flags);
  const { text, notes } = await instanceText(instance, format);
  if (parameters.size > 0) {
    notes.push(
      `${output} holds the instance at the present values of ${[...parameters.keys()].join(", ")}, not the family`,
    );
  }
  if (expectations.length > 0) notes.push("the `expect` lines were left out");
  writeText(output, text);
  printNotes(notes);
  if (flags.json && output !== "-") sayJson({ file: output, format, notes });
}
