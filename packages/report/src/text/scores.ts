import type { Score, Shares } from "@groupmatch/evaluate";
import { counted, shareText } from "./numbers.ts";

/** A sampled ratio gets fewer digits, as the others would be noise. */
export const ratioText = ({ ratio, method }: Pick<Score, "ratio" | "method">): string =>
  method === "exact" ? shareText(ratio) : ratio.toFixed(4);

/** Rounded outwards, so that it never looks narrower than it is. */
const intervalText = ({ low, high }: Score): string =>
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
