import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { evaluate } from "@groupmatch/evaluate";
import { defaultPolicies, isBuiltIn, type Policy } from "@groupmatch/policies";
import type { ComparisonRow } from "@groupmatch/report";
import {
  comparisonLatex,
  comparisonRemarks,
  comparisonRows,
  standingsIn,
} from "@groupmatch/report/internal";
import type { Flags } from "../cli/commands.ts";
import { shownName } from "../io/files.ts";
import { openSource } from "../io/load-instance.ts";
import { loadPolicies } from "../io/load-policies.ts";
import { type Subject, subjectOf } from "../io/subject.ts";
import { writeReport } from "../io/write-report.ts";
import { reportBrokenGuarantee, scoringOptions } from "../scoring.ts";
import { shipped } from "../shipped.ts";
import { resolveOver } from "../sweep/over.ts";
import { sayCsv } from "../terminal/csv.ts";
import { note, paragraph, say, sayAll, sayJson, table } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";

/** Each benchmark is scored on this many draws, unless a flag gives another number. */
const BENCHMARK_DRAWS = 200;

interface PlannedRow extends Subject {
  readonly name: string;
  readonly value?: number;
}

export async function compareCommand(files: string[], flags: Flags<"compare">): Promise<void> {
  const named = await loadPolicies(flags);
  const { rows: planned, over } = await planRows(files, flags);
  const options = await scoringOptions(flags);
  const exact = flags.exact && !flags.policy ? "where-possible" : flags.exact;
  const effort = { share: 1 / planned.length };
  const rows: ComparisonRow[] = [];
  await withProgress("comparing", async (show) => {
    for (const row of planned) {
      const { name, value, scored } = row;
      const policies = await withBuiltIns(named, row, planned, flags);
      const onProgress = (done: number) => show((rows.length + done) / planned.length);
      const { seed: _, ...scores } = await evaluate(scored, policies, {
        ...options,
        exact,
        effort,
        onProgress,
      });
      rows.push({ instance: name, value, ...scores });
      for (const [i, score] of scores.results.entries()) reportBrokenGuarantee(score, policies[i]);
    }
  });

  const comparison = { over, rows };
  const remarks = comparisonRemarks(comparison);
  if (flags.json) {
    const marked = rows.map((row) => ({ ...row, ...standingsIn(row.results) }));
    sayJson({ seed: flags.seed ?? 1, over, rows: marked });
  } else if (flags.csv) {
    const scores = rows.flatMap(({ results, ...row }) =>
      results.map((score) => ({ ...row, ...score })),
    );
    sayCsv(scores, [
      ["instance", (row) => row.instance],
      ...(over === undefined
        ? []
        : [[over, (row: { value?: number }) => row.value ?? null] as const]),
    ]);
  } else if (flags.latex) {
    say(...comparisonLatex(comparison));
  } else sayAll([...table(comparisonRows(comparison)), ...paragraph(remarks)]);
  if (flags.latex) for (const line of remarks.slice(1)) note(line);
  const title = files.length === 1 ? `Policies on ${planned[0].name}` : "Policies compared";
  await writeReport(flags.report, { title, comparison });
}

/** There is a row for each file or benchmark, and for each value of `--over`. */
async function planRows(files: readonly string[], flags: Flags<"compare">) {
  const isBenchmark = files.length === 0;
  const folder = shipped("examples/families");
  const paths = isBenchmark
    ? readdirSync(folder)
        .sort()
        .map((name) => `${folder}/${name}`)
    : files;
  const rows: PlannedRow[] = [];
  let over: string | undefined;
  for (const path of paths) {
    const source = await openSource(path, flags);
    const name = isBenchmark ? basename(path, ".gm") : shownName(path);
    const swept =
      flags.over === undefined ? undefined : await resolveOver(flags.over, [], source, flags);
    over = swept?.name;
    for (const value of swept?.values ?? [undefined]) {
      const changes = value === undefined ? undefined : swept?.changesAt?.(value);
      const isDrawn = isBenchmark && (await source.build(changes)).isRandom;
      const usual = Math.min(BENCHMARK_DRAWS, flags.trials ?? Infinity);
      const draws = isBenchmark ? (isDrawn ? (flags.draws ?? usual) : undefined) : flags.draws;
      rows.push({ name, value, ...(await subjectOf(source, { ...flags, draws }, changes)) });
    }
  }
  return { rows, over };
}

/**
 * Unless a built-in policy is named, those that `eval` compares follow the user's own. If one row has
 * capacities, all rows get `paced`, and so only the last column can have gaps.
 */
async function withBuiltIns(
  named: readonly Policy[],
  { instance }: PlannedRow,
  rows: readonly PlannedRow[],
  flags: Flags<"compare">,
): Promise<readonly Policy[]> {
  if (named.some(isBuiltIn)) return named;
  const seated = rows.find((row) => row.instance.graph.capacity)?.instance;
  const ofAll = seated ? defaultPolicies({ ...seated, demand: undefined }, flags) : [];
  const names = new Set([...ofAll, ...defaultPolicies(instance, flags)].map(({ name }) => name));
  return [...named, ...(await loadPolicies({ ...flags, policy: [...names] }))];
}
