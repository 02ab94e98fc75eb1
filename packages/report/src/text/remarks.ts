// The lines under a table of scores.
import type { Score } from "@groupmatch/evaluate";
import { counted, countText } from "./numbers.ts";
import { type OptionText, plainOption } from "./option-text.ts";
import { ratioText } from "./scores.ts";

const FEW_TRIALS = 30;
/** If n trials agree, their interval is about ln(40)/n wide. */
const TRIALS_FOR_A_HUNDREDTH = 400;

export const remarksOn = (scores: readonly Score[], optionText = plainOption): string[] => [
  ...scores.flatMap(limitLines),
  ...fewTrialsLines(scores, optionText),
  ...trueOrderLines(scores),
];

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
