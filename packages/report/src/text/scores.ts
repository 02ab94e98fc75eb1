import type { PackedInstance } from "@groupmatch/core";
import type { Evaluation, Finding, Score, Shares, SweepRow } from "@groupmatch/evaluate";
import { sizeText } from "./instances.ts";
import { counted, shareText } from "./numbers.ts";

/** Writes a ratio. A sampled one gets fewer digits than an exact one, since further digits would be noise. */
export const ratioText = ({ ratio, method }: Pick<Score, "ratio" | "method">): string =>
  method === "exact" ? shareText(ratio) : ratio.toFixed(4);

/** Writes the interval rounded outwards, so that it never looks narrower than it is. */
export const intervalText = ({ low, high }: Score): string =>
  `${(Math.floor(low * 1e4) / 1e4).toFixed(4)} to ${(Math.ceil(high * 1e4) / 1e4).toFixed(4)}`;

export const SCORE_HEADINGS = ["ratio", "95% interval", "guarantee", "method"];

export function scoreCells(score: Score): string[] {
  const isExact = score.method === "exact";
  return [
    ratioText(score),
    isExact ? "" : intervalText(score),
    shareText(score.guarantee),
    isExact ? "exact" : counted(score.trials, "trial"),
  ];
}

/** Says what was scored, and its OPT. */
export function evaluationHeading(instance: PackedInstance, evaluation: Evaluation): string {
  const { opt, results } = evaluation;
  const { draws } = results[0] ?? {};
  if (draws === undefined && !instance.demand) return `${sizeText(instance)}. OPT = ${opt}.`;
  const size =
    draws === undefined
      ? sizeText(instance)
      : `${counted(draws, "draw")}, such as one of ${sizeText(instance)}`;
  return `${size}. E[OPT] ${optText(evaluation)}.`;
}

function optText({
  opt,
  optLow,
  optHigh = opt,
}: Pick<Evaluation, "opt" | "optLow" | "optHigh">): string {
  const rounded = (weight: number, digits = 5) => Number(weight.toPrecision(digits));
  return optLow === undefined
    ? `= ${rounded(opt, 12)}`
    : `is about ${rounded(opt)} (${rounded(optLow)} to ${rounded(optHigh)})`;
}

/** Writes the mean ratio. Without a demand or draws there is none, and its empty column is left out. */
const meanRatioText = ({ meanRatio, meanRatioLow, meanRatioHigh }: Score): string =>
  meanRatio === undefined
    ? ""
    : ratioText({ ratio: meanRatio, method: meanRatioLow === meanRatioHigh ? "exact" : "sampled" });

const signed = (share: number): string => `${share < 0 ? "-" : "+"}${Math.abs(share).toFixed(4)}`;

function versusCells({ versusFirst }: Score): string[] {
  if (!versusFirst) return ["", ""];
  const { difference, low, high } = versusFirst;
  // Exact ratios that are equal can differ by rounding.
  const [isBetter, isWorse, isExact] = [low > 1e-9, high < -1e-9, high - low < 1e-12];
  const answer = isBetter ? "better" : isWorse ? "worse" : isExact ? "the same" : "cannot tell";
  const ends = [Math.floor(low * 1e4), Math.ceil(high * 1e4)].map((end) => signed(end / 1e4));
  const size = isExact && !isBetter && !isWorse ? "" : signed(difference);
  return [answer, isExact ? size : `${size} (${ends.join(" to ")})`];
}

function trueOrderCells({ trueOrder }: Score): string[] {
  if (!trueOrder) return [];
  return [ratioText(trueOrder), trueOrder.outside ? `${trueOrder.outside} the usual` : "usual"];
}

/** Gives the scores of an evaluation as a table, headings first. */
export const evaluationRows = (scores: readonly Score[]): string[][] => [
  [
    "policy",
    ...SCORE_HEADINGS,
    "mean ratio",
    "std. error",
    "versus first",
    "by",
    ...(scores[0]?.trueOrder ? ["true order", "which is"] : []),
  ],
  ...scores.map((score) => [
    score.policy,
    ...scoreCells(score),
    meanRatioText(score),
    score.standardError?.toFixed(5) ?? "",
    ...versusCells(score),
    ...trueOrderCells(score),
  ]),
];

export function sharesText({ won, skipped, blocked, neverProposed }: Shares): string {
  const parts = {
    won,
    "arrived during the skip": skipped,
    "proposed but blocked": blocked,
    "never proposed": neverProposed,
  };
  return Object.entries(parts)
    .map(([fate, share]) => `${(100 * share).toFixed(1)}% ${fate}`)
    .join(", ");
}

/** Gives a sweep as a table, headings first. */
export const sweepRows = (rows: readonly SweepRow[], over: string): string[][] => [
  [over, "policy", ...SCORE_HEADINGS, "mean ratio"],
  ...rows.map((row) => [String(row.value), row.policy, ...scoreCells(row), meanRatioText(row)]),
];

/** Gives the scores before and after a hunt as a table, headings first. */
export const huntRows = (result: Score & { readonly startScore: Score }): string[][] => [
  ["", ...SCORE_HEADINGS],
  ["before", ...scoreCells(result.startScore)],
  ["after", ...scoreCells(result)],
];

/** Says what was found for one thing that a claim asks about. */
export function findingText(finding: Finding): string {
  if (finding.measure === "opt")
    return finding.optLow === undefined ? `opt = ${finding.opt}` : `opt ${optText(finding)}`;
  const asked = `${finding.measure}(${JSON.stringify(finding.policy)})`;
  if (finding.measure === "guarantee") return `${asked} = ${finding.guarantee ?? "none is proven"}`;
  const [rounded, interval, , method] = scoreCells(finding.score);
  return `${asked} = ${interval ? `${rounded} (${interval}, ${method})` : finding.score.ratio}`;
}
