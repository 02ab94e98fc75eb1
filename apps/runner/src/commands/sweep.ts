import { type PackedInstance, quote, refuse } from "@groupmatch/core";
import type { Program } from "@groupmatch/dsl";
import { bestRow, evaluate, type ScoringOptions, type SweepRow, sweep } from "@groupmatch/evaluate";
import { MOST_UNASKED_WORK } from "@groupmatch/evaluate/internal";
import { writeRows } from "@groupmatch/formats/internal";
import type { Policy } from "@groupmatch/policies";
import { remarksOn, sweepRows } from "@groupmatch/report/internal";
import type { Flags } from "../cli/commands.ts";
import { parseOver, parseValues } from "../cli/sweep-values.ts";
import { shownName } from "../io/files.ts";
import { inGivenOrder } from "../io/given-order.ts";
import { openSource } from "../io/load-instance.ts";
import { loadPolicies, usualPolicy } from "../io/load-policies.ts";
import { writeReport } from "../io/write-report.ts";
import { reportBrokenGuarantee, scoringOptions } from "../scoring.ts";
import { adviceOn, unguardedScores } from "../sweep/advice.ts";
import { chooseDeployment } from "../sweep/deployment.ts";
import { flagText } from "../terminal/in-flags.ts";
import { note, paragraph, sayAll, sayJson, table } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";

const CSV_FIELDS = [
  "value",
  "policy",
  "method",
  "ratio",
  "low",
  "high",
  "trials",
  "guarantee",
  "opt",
  "groups",
] as const;

export async function sweepCommand(file: string, flags: Flags<"sweep">): Promise<void> {
  const policies = await loadPolicies(flags, [usualPolicy(flags)]);
  const source = await openSource(file, flags);
  const program = await source.build();
  const instance = inGivenOrder(program, flags);
  const over = resolveOver(flags.over, policies, program);
  if (!over.isOfPolicy && flags.set?.some((item) => item.split("=")[0].trim() === over.name)) {
    refuse("bad-option", `${over.name} is both set and swept`, "leave it out of --set");
  }
  if (over.isOfGuard && policies.some((policy) => policy.guard)) {
    refuse("bad-option", "the guard is both set and swept", "leave out --guard");
  }
  const options = await scoringOptions(flags);
  // One allowance of time serves all evaluations, and a sweep over the guard goes on to recommend.
  const evaluations = over.isOfPolicy
    ? policies.length * (over.isOfGuard ? 3 : 1)
    : over.values.length;
  const effort = { most: MOST_UNASKED_WORK / evaluations };
  const sweeps = await withProgress("sweeping", async (show) => {
    if (!over.isOfPolicy) {
      const build = async (value: number) =>
        inGivenOrder(await source.build({ [over.name]: value }), flags);
      return sweepFile(build, policies, over.values, { ...options, effort }, show);
    }
    const all: SweepRow[][] = [];
    for (const policy of policies) {
      const onProgress = (done: number) => show((all.length + done) / policies.length);
      all.push(await sweep(instance, policy, over, { ...options, effort, onProgress }));
    }
    return all;
  });

  const rows = sweeps.flat();
  const best =
    over.isOfPolicy || flags.guarantee !== undefined
      ? (bestRow(rows, flags.guarantee) ?? null)
      : undefined;
  const deploy = over.isOfGuard
    ? await chooseDeployment(
        { loaded: program, instance, sweeps, advisors: policies },
        flags,
        options,
      )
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
    process.stdout.write(
      writeRows([
        [over.name, ...CSV_FIELDS.slice(1)],
        ...rows.map((row) => CSV_FIELDS.map((field) => row[field])),
      ]),
    );
    [...remarksOn(rows, flagText), ...advice].forEach(note);
  } else {
    // With one policy its column is empty, and so is left out.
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
    instance: instance,
    sweeps,
    over: over.name,
    others:
      over.isOfGuard && flags.report !== undefined
        ? await unguardedScores(instance, policies, options)
        : undefined,
  });
}

/** Whose parameter it is. `policy.p` and `file.p` say so where both have one. */
function resolveOver(text: string, policies: readonly Policy[], { parameters }: Program) {
  const { name: written, values } = parseOver(text);
  const [, owner, name] = /^(?:(policy|file)\.)?(.*)$/.exec(written) as RegExpExecArray;
  const ofPolicies = policies.flatMap(({ definition }) =>
    Object.entries(definition.parameters ?? {}),
  );
  const ofPolicy = owner === "file" ? undefined : ofPolicies.find(([key]) => key === name)?.[1];
  const isOfFile = owner !== "policy" && parameters.has(name);
  if (ofPolicy && isOfFile) {
    refuse(
      "bad-option",
      `both the policy and the file have a parameter ${quote(name)}`,
      `write policy.${name} or file.${name}`,
    );
  }
  const isOfGuard = written === "guard" && !ofPolicy && !isOfFile;
  if (!ofPolicy && !isOfFile && !isOfGuard) {
    const known = [...new Set([...ofPolicies.map(([key]) => key), ...parameters.keys(), "guard"])];
    refuse(
      "unknown-parameter",
      `neither the policy nor the file has a parameter ${quote(name)}`,
      `there are: ${known.join(", ")}`,
    );
  }
  const isWhole = ofPolicy ? ofPolicy.kind === "count" : parameters.get(name)?.type === "int";
  return { name, isOfPolicy: !isOfFile, isOfGuard, values: parseValues(values, isWhole) };
}

async function sweepFile(
  build: (value: number) => Promise<PackedInstance>,
  policies: readonly Policy[],
  values: readonly number[],
  options: ScoringOptions,
  show: (done: number) => void,
): Promise<SweepRow[][]> {
  const sweeps = policies.map((): SweepRow[] => []);
  for (const [index, value] of values.entries()) {
    const instance = await build(value);
    const onProgress = (done: number) => show((index + done) / values.length);
    const { opt, groups, results } = await evaluate(instance, policies, { ...options, onProgress });
    for (const [i, { versusFirst: _, ...score }] of results.entries()) {
      sweeps[i].push({ value, ...score, opt, groups });
    }
  }
  return sweeps;
}
