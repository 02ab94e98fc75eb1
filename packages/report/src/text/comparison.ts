// A comparison is a table with a row for each instance and a column for each policy.
import { texText } from "@groupmatch/core/internal";
import type { Evaluation, Score } from "@groupmatch/evaluate";
import { assumptionLines } from "./remarks.ts";

/** These are the scores of all policies on one instance, or at one value of its parameter. */
export interface ComparisonRow extends Omit<Evaluation, "seed"> {
  /** This names the instance. */
  readonly instance: string;
  /** This is the value of the parameter that the comparison is over. */
  readonly value?: number;
}

/** A comparison scores the same policies on several instances. */
export interface Comparison {
  /** This names the parameter that the rows have values of, if they have any. */
  readonly over?: string;
  /** Each row has the same policies in the same order, but may lack the last ones. */
  readonly rows: readonly ComparisonRow[];
}

/** Exact ratios that are equal can differ by this much. */
const ROUNDING = 1e-9;

/** Names the policies with the highest ratio, and the others whose intervals reach into theirs. */
export function standingsIn(scores: readonly Score[]): { best: string[]; tied: string[] } {
  const top = scores.reduce((a, b) => (b.ratio > a.ratio ? b : a), scores[0]);
  const isBest = ({ ratio }: Score) => ratio >= top.ratio - ROUNDING;
  const namesOf = (some: readonly Score[]) => some.map(({ policy }) => policy);
  return {
    best: namesOf(scores.filter(isBest)),
    tied: namesOf(scores.filter((score) => !isBest(score) && score.high >= top.low)),
  };
}

export const policiesIn = (rows: readonly ComparisonRow[]): string[] =>
  rows
    .reduce<readonly Score[]>(
      (most, { results }) => (results.length > most.length ? results : most),
      [],
    )
    .map(({ policy }) => policy);

type Mark = (digits: string, standing: "best" | "tied" | "other") => string;

function tableOf(
  { over, rows }: Comparison,
  name: (text: string) => string,
  mark: Mark,
): string[][] {
  const policies = policiesIn(rows);
  // One instance over a parameter needs no column that repeats its name.
  const isNamed = over === undefined || rows.some(({ instance }) => instance !== rows[0].instance);
  const labels = (instance: string, value: string) => [
    ...(isNamed ? [instance] : []),
    ...(over === undefined ? [] : [value]),
  ];
  return [
    [...labels("instance", over ?? ""), ...policies].map(name),
    ...rows.map(({ instance, value, results }) => {
      const { best, tied } = standingsIn(results);
      const cells = results.map(({ policy, ratio }) =>
        mark(
          ratio.toFixed(3),
          best.includes(policy) ? "best" : tied.includes(policy) ? "tied" : "other",
        ),
      );
      return [...labels(name(instance), String(value)), ...policies.map((_, i) => cells[i] ?? "")];
    }),
  ];
}

const MARKS = { best: " *", tied: " ~", other: "" };

/** Gives the table, headings first. */
export const comparisonRows = (comparison: Comparison): string[][] =>
  tableOf(
    comparison,
    (text) => text,
    (digits, standing) => digits + MARKS[standing],
  );

/** The first line explains the marks, and the others say how far the numbers can be trusted. */
export function comparisonRemarks({ rows }: Comparison): string[] {
  const scores = rows.flatMap(({ results }) => results);
  const reach = scores.reduce(
    (most, { ratio, low, high }) => Math.max(most, ratio - low, high - ratio),
    0,
  );
  const precision =
    reach === 0
      ? "Each ratio is exact."
      : `No 95% interval reaches further than ${(Math.ceil(reach * 1e3) / 1e3).toFixed(3)} from its ratio.`;
  return [
    "* marks the best of a row, and ~ a policy whose 95% interval overlaps the best one's.",
    precision,
    ...assumptionLines(scores),
  ];
}

const COMMANDS = { best: "\\textbf", tied: "\\underline" };

/** Gives the lines of a `tabular` that needs no package. */
export function comparisonLatex(comparison: Comparison): string[] {
  const [headings, ...rows] = tableOf(comparison, texText, (digits, standing) =>
    standing === "other" ? digits : `${COMMANDS[standing]}{${digits}}`,
  );
  // Without the braces, a name that starts with [ or * would belong to the line break before it.
  const lineOf = ([first, ...others]: readonly string[]) =>
    `  ${[`{${first}}`, ...others].join(" & ")} \\\\`;
  return [
    "% Bold marks the best of a row. An underlined policy's 95% interval overlaps the best one's.",
    `\\begin{tabular}{l${"r".repeat(headings.length - 1)}}`,
    "  \\hline",
    lineOf(headings),
    "  \\hline",
    ...rows.map(lineOf),
    "  \\hline",
    "\\end{tabular}",
  ];
}
