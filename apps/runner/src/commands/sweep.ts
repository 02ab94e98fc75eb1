import { refuse } from "@groupmatch/core";
import { bestRow, evaluate, type ScoringOptions, type SweepRow, sweep } from "@groupmatch/evaluate";
import type { Policy } from "@groupmatch/policies";
import { remarksOn, sweepRows } from "@groupmatch/report/internal";
import type { Flags } from "../cli/commands.ts";
import { shownName } from "../io/files.ts";
import { openSource } from "../io/load-instance.ts";
import { loadPolicies, usualPolicy } from "../io/load-policies.ts";
import { type Subject, subjectOf } from "../io/subject.ts";
import { writeReport } from "../io/write-report.ts";
import { reportBrokenGuarantee, scoringOptions } from "../scoring.ts";
import { adviceOn, unguardedScores } from "../sweep/advice.ts";
import { chooseDeployment } from "../sweep/deployment.ts";
import { resolveOver } from "../sweep/over.ts";
import { sayCsv } from "../terminal/csv.ts";
import { flagText } from "../terminal/in-flags.ts";
import { note, paragraph, sayAll, sayJson, table } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";

export async function sweepCommand(file: string, flags: Flags<"sweep">): Promise<void> {
  const policies = await loadPolicies(flags, [usualPolicy(flags)]);
  const source = await openSource(file, flags);
  const over = await resolveOver(flags.over, policies, source, flags);
  const { changesAt } = over;
  // A log has no groups until it has a window.
  const first = over.name === "window" ? changesAt?.(over.values[0]) : undefined;
  const { loaded, instance, scored } = await subjectOf(source, flags, first);
  if (over.isOfGuard && policies.some((policy) => policy.guard)) {
    refuse("bad-option", "the guard is both set and swept", "leave out --guard");
  }
  const options = await scoringOptions(flags);
  // One allowance of time serves all evaluations, and a sweep over the guard goes on to recommend.
  const evaluations = changesAt ? over.values.length : policies.length * (over.isOfGuard ? 3 : 1);
  const effort = { share: 1 / evaluations };
  const sweeps = await withProgress("sweeping", async (show) => {
    if (changesAt) {
      const build = async (value: number) =>
        (await subjectOf(source, flags, changesAt(value))).scored;
      return sweepFile(build, policies, over.values, { ...options, effort }, show);
    }
    const all: SweepRow[][] = [];
    for (const policy of policies) {
      const onProgress = (done: number) => show((all.length + done) / policies.length);
      all.push(await sweep(scored, policy, over, { ...options, effort, onProgress }));
    }
    return all;
  });

  const rows = sweeps.flat();
  const best =
    !changesAt || flags.guarantee !== undefined
      ? (bestRow(rows, flags.guarantee) ?? null)
      : undefined;
  // A deployment is chosen for one instance, so a sweep over many draws gets none.
  const deploy =
    over.isOfGuard && scored === instance
      ? await chooseDeployment({ loaded, instance, sweeps, advisors: policies }, flags, options)
      : undefined;
  const verdict = best === undefined ? [] : [adviceOn(best, rows, over.name, flags.guarantee)];
  const advice = deploy ? deploy.lines : verdict;
  if (flags.json)
    sayJson({
      over: over.name,
      seed: flags.seed ?? 1,
      rows,
      best: best ?? null,
      deploy: deploy?.json,
    });
  else if (flags.csv) {
    sayCsv(rows, [[over.name, (row) => row.value]]);
    [...remarksOn(rows, flagText), ...advice].forEach(note);
  } else {
    // With one policy, the column of policies is made empty, so that the table leaves it out.
    const shown = policies.length > 1 ? rows : rows.map((row) => ({ ...row, policy: "" }));
    sayAll([
      ...table(sweepRows(shown, over.name)),
      ...paragraph(remarksOn(rows, flagText)),
      ...paragraph(advice),
    ]);
  }
  for (const [i, own] of sweeps.entries()) {
    for (const row of own) reportBrokenGuarantee(row, policies[i]);
  }
  await writeReport(flags.report, {
    title: `${shownName(file)} over ${over.name}`,
    instance,
    sweeps,
    over: over.name,
    others:
      over.isOfGuard && flags.report !== undefined
        ? await unguardedScores({ instance, scored }, policies, options)
        : undefined,
  });
}

async function sweepFile(
  build: (value: number) => Promise<Subject["scored"]>,
  policies: readonly Policy[],
  values: readonly number[],
  options: ScoringOptions,
  show: (done: number) => void,
): Promise<SweepRow[][]> {
  const sweeps = policies.map((): SweepRow[] => []);
  for (const [index, value] of values.entries()) {
    const scored = await build(value);
    const onProgress = (done: number) => show((index + done) / values.length);
    const { opt, groups, results } = await evaluate(scored, policies, { ...options, onProgress });
    for (const [i, { versusFirst: _, ...score }] of results.entries()) {
      sweeps[i].push({ value, ...score, opt, groups });
    }
  }
  return sweeps;
}
