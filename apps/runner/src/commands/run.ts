import { outcomeOf, placingErrors, solve, withDemand } from "@groupmatch/core";
import { type Policy, play } from "@groupmatch/policies";
import { shareText, stepRows } from "@groupmatch/report/internal";
import type { Flags } from "../cli/commands.ts";
import { shownName } from "../io/files.ts";
import { inGivenOrder, listedGroups } from "../io/given-order.ts";
import { type Loaded, loadProgram } from "../io/load-instance.ts";
import { loadOnePolicy, usualPolicy } from "../io/load-policies.ts";
import { noteOneOutcome, oneInstance } from "../io/subject.ts";
import { writeReport } from "../io/write-report.ts";
import { sayAll, sayJson, table } from "../terminal/output.ts";

export async function runCommand(file: string, flags: Flags<"run">): Promise<void> {
  const policy = (await loadOnePolicy(flags, usualPolicy(flags))) as Policy;
  const loaded = await loadProgram(file, flags);
  const { instance, order } = toPlay(loaded, flags);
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

/**
 * Gives the instance and the order to play. If `--order` lists groups, the instance keeps its own clock. Under a
 * demand, the list names the copies that arrive.
 */
function toPlay(loaded: Loaded, flags: Flags<"run">) {
  const { instance } = loaded;
  const listed =
    flags.order === undefined ? undefined : listedGroups(flags.order, instance.groupNames);
  if (!listed) return { instance: oneInstance(inGivenOrder(loaded, flags), flags.seed) };
  if (!instance.demand) return { instance, order: listed };
  const inOrder = listed[0] === "file";
  const order = listed.slice(Number(inOrder));
  noteOneOutcome("the one whose copies --order names");
  const told = withDemand(instance, { ...instance.demand, inOrder });
  return { instance: outcomeOf(told, order), order };
}
