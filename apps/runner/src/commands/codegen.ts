import { generateModule } from "@groupmatch/codegen";
import { refuse } from "@groupmatch/core";
import type { Flags } from "../cli/commands.ts";
import { refuseOverwrite, writeText } from "../io/files.ts";
import { loadProgram } from "../io/load-instance.ts";

export async function codegenCommand(file: string, flags: Flags<"codegen">): Promise<void> {
  const { out = "-" } = flags;
  if (/\.[cm]?js$/.test(out)) {
    refuse("bad-option", "the module is TypeScript", "give --out the ending .ts");
  }
  refuseOverwrite(file, out);
  const { instance, parameters } = await loadProgram(file, flags);
  writeText(out, generateModule(instance, { parameters }));
}
