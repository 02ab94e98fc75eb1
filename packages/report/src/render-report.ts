import type { HuntResult, StressResult } from "@groupmatch/adversary";
import { type Instance, type PackedInstance, pack, solve } from "@groupmatch/core";
import type { Audit, Evaluation, Score, SweepRow } from "@groupmatch/evaluate";
import type { Run } from "@groupmatch/policies";
import { frontierFigure } from "./figures/frontier-figure.ts";
import { instanceFigure, isDrawable } from "./figures/instance-figure.ts";
import {
  availabilityFigure,
  comparisonFigure,
  progressFigure,
  runFigure,
  sweepFigure,
} from "./figures/score-figures.ts";
import { type Part, renderPage } from "./page.ts";
import { claimRows, dependenceLines } from "./text/audits.ts";
import { coverageLines } from "./text/coverage.ts";
import { PROOFS, parametersText } from "./text/hunts.ts";
import { sizeText, stepRows } from "./text/instances.ts";
import { counted, shareText } from "./text/numbers.ts";
import { remarksOn } from "./text/remarks.ts";
import { evaluationRows, huntRows, sharesText, sweepRows } from "./text/scores.ts";
import { attackRows, exploitLines, verdictText } from "./text/stress.ts";

/** A result to show. */
export type Report = {
  readonly title: string;
  /** Lines to put under the title, such as the command that was run. */
  readonly notes?: readonly string[];
} & (
  | { readonly instance: Instance; readonly run: Run }
  | { readonly instance: Instance; readonly evaluation: Evaluation }
  /** One list of rows for each policy. */
  | {
      readonly instance: Instance;
      readonly sweeps: readonly (readonly SweepRow[])[];
      readonly over: string;
      /** For a sweep over `guard`: the policies to draw beside the frontier. */
      readonly others?: readonly Score[];
    }
  | { readonly instance: Instance; readonly audit: Audit }
  | { readonly hunts: readonly HuntResult[] }
  | { readonly stressTests: readonly StressResult[] }
);

/** One self-contained HTML page. */
export function renderReport(report: Report): string {
  const notes = (report.notes ?? []).map((text) => ({ text }));
  if ("hunts" in report) {
    return renderPage(report.title, [...notes, ...report.hunts.flatMap(huntParts)]);
  }
  if ("stressTests" in report) {
    return renderPage(report.title, [...notes, ...report.stressTests.flatMap(stressParts)]);
  }
  const instance = pack(report.instance);
  const { opt } = solve(instance);
  const heading = { text: `${sizeText(instance)}. OPT = ${opt}.` };
  const parts =
    "run" in report
      ? runParts(instance, report.run, opt)
      : "evaluation" in report
        ? evaluationParts(report.evaluation)
        : "audit" in report
          ? auditParts(report.audit)
          : report.others
            ? frontierParts(report.sweeps, report.others)
            : report.sweeps.flatMap((rows) => sweepParts(rows, report.over));
  return renderPage(report.title, [...notes, heading, ...parts, instanceFigure(instance)]);
}

function runParts(instance: PackedInstance, { weight, seed, steps }: Run, opt: number): Part[] {
  return [
    {
      text: `With the seed ${seed} the policy won ${weight}, a ratio of ${shareText(opt === 0 ? 1 : weight / opt)}.`,
    },
    ...(isDrawable(instance) ? [instanceFigure(instance, { steps, title: "The run" })] : []),
    runFigure(steps, opt),
    { table: stepRows(steps) },
  ];
}

function evaluationParts({ results }: Evaluation): Part[] {
  return [comparisonFigure(results), { table: evaluationRows(results) }, ...remarkParts(results)];
}

const remarkParts = (scores: readonly Score[]): Part[] =>
  remarksOn(scores).map((text) => ({ text }));

const sweepParts = (rows: readonly SweepRow[], over: string): Part[] =>
  rows.length === 0
    ? []
    : [sweepFigure(rows, over), { table: sweepRows(rows, over) }, ...remarkParts(rows)];

const frontierParts = (
  sweeps: readonly (readonly SweepRow[])[],
  others: readonly Score[],
): Part[] => [
  frontierFigure(sweeps, others),
  { table: sweepRows(sweeps.flat(), "guard") },
  ...remarkParts(sweeps.flat()),
  { heading: "Without a guard" },
  { table: evaluationRows(others) },
];

function auditParts({ results }: Audit): Part[] {
  return results.flatMap((result) => [
    { heading: `${result.policy}: ${result.holds ? "every claim holds" : "a claim fails"}` },
    {
      text:
        result.method === "exact"
          ? "Checked exactly, on every order."
          : `Checked on ${counted(result.trials, "random order")}.`,
    },
    { table: claimRows(result.claims) },
    ...(result.fault ? [{ text: result.fault }] : []),
    ...dependenceLines(result).map((text) => ({ text })),
    ...(result.availability.length > 0 ? [availabilityFigure(result)] : []),
  ]);
}

function huntParts(result: HuntResult): Part[] {
  const { policy, proof, evaluations, shares, start, instance } = result;
  return [
    { heading: policy },
    { table: huntRows(result) },
    {
      text: `After ${counted(evaluations, "candidate")}, ${PROOFS[proof]}. Of OPT, ${sharesText(shares)}.`,
    },
    ...(result.order ? [{ text: `The worst order: ${result.order.join(", ")}.` }] : []),
    ...(result.parameters
      ? [{ text: `The worst values: ${parametersText(result.parameters)}.` }]
      : []),
    progressFigure(result),
    instanceFigure(start, { title: "Before" }),
    instanceFigure(instance, { title: "After" }),
  ];
}

function stressParts(result: StressResult): Part[] {
  const rows = result.attacks.map((row) => ({ ...row, policy: row.attack, guarantee: row.claim }));
  const caption =
    "The ratio under each attack, with its 95% interval where it is sampled, and the claim.";
  return [
    { heading: verdictText(result) },
    ...exploitLines(result).map((text) => ({ text })),
    instanceFigure(result.instance, { title: "The witness" }),
    comparisonFigure(rows, { title: "The attacks", caption, bound: "claim" }),
    { table: attackRows(result.attacks) },
    ...(result.coverage ? [{ heading: "What was covered" }] : []),
    ...coverageLines(result).map((text) => ({ text })),
  ];
}
