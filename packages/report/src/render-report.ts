import type { HuntResult, StressResult } from "@groupmatch/adversary";
import {
  type Instance,
  optimum,
  outcomeOf,
  type PackedInstance,
  pack,
  refuse,
} from "@groupmatch/core";
import type { Audit, Evaluation, Score, SweepRow } from "@groupmatch/evaluate";
import { parsePolicy, type Run } from "@groupmatch/policies";
import type { Figure } from "./figures/figure.ts";
import { frontierFigure } from "./figures/frontier-figure.ts";
import { instanceFigure, isDrawable } from "./figures/instance-figure.ts";
import { overFigure } from "./figures/over-figure.ts";
import {
  availabilityFigure,
  benchmarkFigure,
  comparisonFigure,
  progressFigure,
  runFigure,
} from "./figures/score-figures.ts";
import { type Part, renderPage } from "./page.ts";
import { claimRows, dependenceLines } from "./text/audits.ts";
import {
  type Comparison,
  comparisonRemarks,
  comparisonRows,
  policiesIn,
} from "./text/comparison.ts";
import { coverageLines } from "./text/coverage.ts";
import { PROOFS, parametersText } from "./text/hunts.ts";
import { sizeText, stepRows } from "./text/instances.ts";
import { counted, shareText } from "./text/numbers.ts";
import { remarksOn } from "./text/remarks.ts";
import {
  evaluationHeading,
  evaluationRows,
  huntRows,
  sharesText,
  sweepRows,
} from "./text/scores.ts";
import {
  attackRows,
  exploitLines,
  losingRunLines,
  lowestLines,
  shownWitness,
  verdictText,
} from "./text/stress.ts";

/** A report is a result to show, with a title for its page. */
export type Report = {
  readonly title: string;
  /** This is the command that gave the result. It stands under the title. */
  readonly command?: string;
  /** These lines stand under the title and the command. */
  readonly notes?: readonly string[];
} & (
  | { readonly instance: Instance; readonly run: Run }
  | { readonly instance: Instance; readonly evaluation: Evaluation }
  /** `sweeps` has one list of rows for each policy. */
  | {
      readonly instance: Instance;
      readonly sweeps: readonly (readonly SweepRow[])[];
      readonly over: string;
      /** In a sweep over `guard`, these policies without a guard are drawn beside the frontier. */
      readonly others?: readonly Score[];
    }
  | { readonly instance: Instance; readonly audit: Audit }
  | { readonly comparison: Comparison }
  | { readonly hunts: readonly HuntResult[] }
  | { readonly stressTests: readonly StressResult[] }
);

/** Gives one self-contained HTML page. */
export function renderReport(report: Report): string {
  const { title, command, notes = [] } = report;
  const opening = [
    ...(command === undefined ? [] : [{ command }]),
    ...notes.map((text) => ({ text })),
  ];
  return renderPage(title, [...opening, ...partsOf(report)]);
}

/**
 * Gives the main figure of a report, which is the first on its page.
 *
 * @throws An `InputError` if the report has no result to draw.
 */
export const figureOf = (report: Report): Figure =>
  partsOf(report).find((part) => "svg" in part) ??
  refuse("no-figure", "this report has no figure", "give it a result");

function partsOf(report: Report): Part[] {
  if ("hunts" in report) return report.hunts.flatMap(huntParts);
  if ("stressTests" in report) return report.stressTests.flatMap(stressParts);
  if ("comparison" in report) return comparisonParts(report.comparison);
  if ("run" in report || "audit" in report) {
    const which = "run" in report ? report.run.steps.map(({ group }) => group) : report.audit.seed;
    const instance = outcomeOf(report.instance, which);
    const opt = optimum(instance.graph);
    const parts = "run" in report ? runParts(instance, report.run, opt) : auditParts(report.audit);
    return [{ text: `${sizeText(instance)}. OPT = ${opt}.` }, ...parts, instanceFigure(instance)];
  }
  const instance = pack(report.instance);
  const picture = instanceFigure(instance, instance.demand && { title: "The kinds" });
  if ("evaluation" in report) {
    const { evaluation } = report;
    return [
      { text: evaluationHeading(instance, evaluation) },
      ...evaluationParts(evaluation),
      picture,
    ];
  }
  const { sweeps, others, over } = report;
  const parts = others ? frontierParts(sweeps, others) : sweepParts(sweeps, over);
  return [{ text: `${sizeText(instance)}.` }, ...parts, picture];
}

function comparisonParts(comparison: Comparison): Part[] {
  const { over, rows } = comparison;
  const instances = [...new Set(rows.map(({ instance }) => instance))];
  function figureOver(name: string, instance: string): Figure {
    const own = rows.filter((row) => row.instance === instance);
    const lines = policiesIn(own).map((name, i) => ({
      name,
      points: own.flatMap(({ value = 0, results }) =>
        results[i] ? [{ ...results[i], value }] : [],
      ),
    }));
    return overFigure(lines, name, `${instance} over ${name}`);
  }
  return [
    { table: comparisonRows(comparison) },
    ...comparisonRemarks(comparison).map((text) => ({ text })),
    ...(over === undefined ? [benchmarkFigure(rows)] : instances.map((it) => figureOver(over, it))),
  ];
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

function sweepParts(sweeps: readonly (readonly SweepRow[])[], over: string): Part[] {
  const lines = sweeps
    .filter((points) => points.length > 0)
    .map((points) => {
      // If the swept parameter is the policy's own, the policy's name differs at each point, so the line takes the bare
      // name.
      const [{ policy }] = points;
      const isRenamed = points.some((point) => point.policy !== policy);
      return { name: isRenamed ? parsePolicy(policy).name : policy, points };
    });
  const rows = sweeps.flat();
  if (rows.length === 0) return [];
  return [overFigure(lines, over), { table: sweepRows(rows, over) }, ...remarkParts(rows)];
}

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
  const [{ instance }, steps] = [shownWitness(result), result.losingRun?.steps];
  const caption =
    "The ratio under each attack, with its 95% interval where it is sampled, and the claim.";
  return [
    { heading: verdictText(result) },
    ...[...lowestLines(result), ...exploitLines(result)].map((text) => ({ text })),
    instanceFigure(instance, { title: "The witness" }),
    ...losingRunLines(result).map((text) => ({ text })),
    ...(steps && isDrawable(instance)
      ? [instanceFigure(instance, { steps, title: "That run, up to the step that goes wrong" })]
      : []),
    comparisonFigure(rows, { title: "The attacks", caption, bound: "claim" }),
    { table: attackRows(result.attacks) },
    ...(result.coverage ? [{ heading: "What was covered" }] : []),
    ...coverageLines(result).map((text) => ({ text })),
  ];
}
