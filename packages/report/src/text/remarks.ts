// These functions write the remarks that stand under a table of scores.
import type { Score } from "@groupmatch/evaluate";
import { counted, countText } from "./numbers.ts";
import { type OptionText, plainOption } from "./option-text.ts";
import { ratioText } from "./scores.ts";

const FEW_TRIALS = 30;
/** If n trials agree, their interval is about ln(40)/n wide, so a width of 0.01 takes about so many. */
const TRIALS_FOR_A_HUNDREDTH = 400;

export const remarksOn = (scores: readonly Score[], optionText = plainOption): string[] => [
  ...scores.flatMap(limitLines),
  ...(scores.some(({ meanRatio }) => meanRatio !== undefined)
    ? [
        "The ratio is E[ALG] / E[OPT], and the mean ratio is E[ALG / OPT].",
        ...assumptionLines(scores),
      ]
    : fewTrialsLines(scores, optionText)),
  ...trueOrderLines(scores),
  ...unavoidableLines(scores),
];

/** A remark is made if an outcome of a demand may have an OPT of so many times the mean. */
const RARE_AND_HEAVY = 10;

/** Says what the intervals over draws or over a demand rest on. */
export function assumptionLines(scores: readonly Score[]): string[] {
  const allowedFor = (some: readonly Score[]) => some.flatMap(({ allowsFor }) => allowsFor ?? []);
  const times = (factor: number) => `${Number(factor.toPrecision(2))} times the mean`;
  const drawn = scores.filter(({ draws }) => draws !== undefined);
  const ofDraws = allowedFor(drawn).reduce((least, it) => Math.min(least, it), Infinity);
  const ofDemands = allowedFor(scores.filter(({ draws }) => draws === undefined));
  const heaviest = ofDemands.reduce((most, it) => Math.max(most, it), 0);
  const lines: string[] = [];
  if (ofDraws < Infinity) {
    const isOne = new Set(allowedFor(drawn)).size === 1;
    lines.push(
      `An interval counts the ${counted(drawn[0].draws as number, "draw")}, and not the runs on them.`,
      `It assumes that draws with an OPT ${isOne ? `above ${times(ofDraws)}` : "far above the heaviest seen"} are too rare to matter.`,
    );
  }
  if (heaviest >= RARE_AND_HEAVY) {
    lines.push(
      `An outcome of the demand may have an OPT of up to ${times(heaviest)} that was seen. The intervals are wider for that.`,
    );
  }
  return lines;
}

/** Splits the loss of the policy closest to best-online into what no policy could avoid, and the rest. */
function unavoidableLines(scores: readonly Score[]): string[] {
  const [best, ...again] = scores.filter(({ policy }) => policy === "best-online");
  if (!best || again.length > 0 || scores.length === 1) return [];
  const next = scores
    .filter((score) => score !== best)
    .reduce((a, b) => (b.ratio > a.ratio ? b : a));
  const [forced, own] = [1 - best.ratio, Math.max(0, best.ratio - next.ratio)].map((loss) =>
    loss.toFixed(4),
  );
  return [
    `No policy can beat best-online, so every policy must lose ${forced} of OPT. ${next.policy} comes closest, and loses ${own} more.`,
  ];
}

function limitLines({ policy, limitedBy }: Score): string[] {
  if (!limitedBy) return [];
  const { right, capacity, burst } = limitedBy;
  const bursts = burst > 1 ? `, and one group can want ${countText(burst)} of them` : "";
  return [
    `The guarantee of ${policy} is limited most by ${right}, which has ${counted(capacity, "seat")}${bursts}.`,
  ];
}

function fewTrialsLines(scores: readonly Score[], optionText: OptionText): string[] {
  const few = scores.filter(({ trials }) => trials > 0 && trials < FEW_TRIALS);
  if (few.length === 0) return [];
  const trials = Math.min(...few.map((score) => score.trials));
  const error = Math.max(...few.map(({ standardError = 0 }) => standardError));
  const enough = Math.max(
    TRIALS_FOR_A_HUNDREDTH,
    100 * Math.ceil((trials * ((4 * error) / 0.01) ** 2) / 100),
  );
  const known =
    trials === 1
      ? "One trial shows no spread."
      : `Over ${trials} trials, no ratio has a standard error above ${error.toPrecision(2)}.`;
  return [
    `${known} The 95% interval is wider, to allow for rare orders that so few would miss.`,
    `More trials narrow it: ${optionText("trials", trials === 1 ? TRIALS_FOR_A_HUNDREDTH : enough)} ${trials === 1 ? "is a good start" : "gives a width near 0.01"}.`,
  ];
}

function trueOrderLines(scores: readonly Score[]): string[] {
  const lines = scores.flatMap(({ policy, trueOrder }) => {
    if (!trueOrder?.outside) return [];
    const usual = `${trueOrder.usualLow.toFixed(4)} to ${trueOrder.usualHigh.toFixed(4)}`;
    return `In the true order ${policy} earns ${ratioText(trueOrder)}, ${trueOrder.outside} the ${usual} that most random orders give.`;
  });
  const caution =
    "Chance does that to about one policy in 20. Otherwise the log's order is not random, as every guarantee assumes.";
  return lines.length > 0 ? [...lines, caution] : [];
}
