import { solve } from "@groupmatch/core";
import { placingErrors } from "@groupmatch/core/internal";
import { type Policy, play } from "@groupmatch/policies";
import { shareText, stepRows } from "@groupmatch/report/internal";
import type { CommonFlags } from "../cli/flags.ts";
import { shownName } from "../io/files.ts";
import { loadProgram } from "../io/load-instance.ts";
import { loadOnePolicy } from "../io/load-policies.ts";
import { writeReport } from "../io/write-report.ts";
import { sayAll, sayJson, table } from "../terminal/output.ts";

export async function runCommand(
  file: string,
  flags: CommonFlags & { readonly order?: string },
): Promise<void> {
  const policy = (await loadOnePolicy(flags, "binomial")) as Policy;
  const { instance } = await loadProgram(file, flags);
  const order =
    flags.order === undefined ? undefined : parseOrder(flags.order, instance.groupNames);
  const { opt } = solve(instance);
  const run = placingErrors(
    () => ({ file: shownName(file) }),
    () => play(instance, policy, { seed: flags.seed, order }),
  );
  if (flags.json) sayJson({ opt, ...run, policy: policy.name });
  else {
    const ratio = shareText(opt === 0 ? 1 : run.weight / opt);
    sayAll([
      ...table(stepRows(run.steps)),
      "",
      `${policy.name} won ${run.weight} of OPT = ${opt}, a ratio of ${ratio} (seed ${run.seed}).`,
    ]);
  }
  await writeReport(flags.report, { title: `${policy.name} on ${shownName(file)}`, instance, run });
}

/** A JSON list, or names between commas. A comma inside brackets belongs to the name: `v[1,2]`. */
function parseOrder(text: string, groups: readonly string[]): string[] {
  if (text.startsWith('["')) {
    try {
      return JSON.parse(text);
    } catch {
      // Then it is a name that starts that way, or an error that the order's check will name.
    }
  }
  const known = new Set(groups);
  const names = text === "" ? [] : text.split(/,(?![^[\]]*\])/);
  return names.map((name) =>
    known.has(name) ? name : name.trim().replace(/, +(?=[^[]*\]$)/g, ","),
  );
}
