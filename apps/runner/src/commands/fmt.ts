import { refuse } from "@groupmatch/core";
import { format } from "@groupmatch/dsl";
import { formatNamedBy, READ_FORMATS } from "@groupmatch/formats";
import type { Flags } from "../cli/commands.ts";
import { EXIT, forEachFile } from "../exit.ts";
import { shownName, writeText } from "../io/files.ts";
import { readText } from "../io/load-instance.ts";
import { say, sayJson } from "../terminal/output.ts";

export async function fmtCommand(files: string[], flags: Flags<"fmt">): Promise<void> {
  const untidy: string[] = [];
  await forEachFile(files, async (path) => {
    const file = shownName(path);
    if (READ_FORMATS.some((other) => other === formatNamedBy(file))) {
      refuse("bad-option", `${file} is not a .gm file`, "use convert to make one");
    }
    const text = await readText(path);
    const tidy = format(text, { file });
    if (!flags.check && (tidy !== text || path === "-")) writeText(path, tidy);
    if (tidy === text) return;
    untidy.push(file);
    if (!flags.json && (flags.check || path !== "-")) {
      say(`${flags.check ? "untidy:" : "tidied"} ${file}`);
    }
  });
  if (flags.json) sayJson({ untidy });
  if (flags.check && untidy.length > 0) process.exitCode ??= EXIT.claimFailed;
}
