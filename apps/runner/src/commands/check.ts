import { sizeText } from "@groupmatch/report/internal";
import { policiesOf } from "../claims.ts";
import type { CommonFlags } from "../cli/flags.ts";
import { forEachFile } from "../exit.ts";
import { shownName } from "../io/files.ts";
import { loadProgram } from "../io/load-instance.ts";
import { loadPolicies } from "../io/load-policies.ts";
import { say, sayJson } from "../terminal/output.ts";

export async function checkCommand(files: string[], flags: CommonFlags): Promise<void> {
  const own = await loadPolicies(flags);
  const diagnostics = await forEachFile(files, async (file) => {
    const program = await loadProgram(file, flags);
    policiesOf(program, own);
    if (!flags.json) say(`${shownName(file)}: ${sizeText(program.instance)}`);
  });
  if (flags.json) sayJson({ ok: diagnostics.length === 0, diagnostics });
}
