import { isMissing } from "../cells/numbers.ts";
import { isFraction } from "./column-kinds.ts";

export const rises = (cells: readonly string[]): boolean =>
  cells.length > 1 && cells.every((cell, i) => i === 0 || Number(cell) > Number(cells[i - 1]));

/**
 * Roughly the chance that weights like those of `body` would look as much like numbered labels as the
 * whole numbers of `line` do, and the ways in which they do. `next` is the row or column beside `line`.
 */
export function chanceAsWeights(
  line: readonly string[],
  next: readonly string[],
  body: readonly string[],
): { chance: number; traits: string[] } {
  const count = line.length;
  const numbers = line.map(Number);
  const weights = body.filter((cell) => !isMissing(cell));
  const values = weights.map((cell) => Number(cell.replace(",", "."))).filter(Number.isFinite);
  const largest = values.reduce((most, value) => Math.max(most, value), 0);
  const least = numbers.reduce((most, number) => Math.min(most, number), Infinity);
  const noneOf = (some: number, all: number) => (1 - some / (all + 1)) ** count;
  const noGapAmong = (cells: readonly string[]) =>
    noneOf(cells.filter(isMissing).length, cells.length);
  // Weights that follow a rule also rise in the next line, and a triangle has few gaps there.
  const isOrdered = rises(line) && !rises(next);
  const isConsecutive = numbers[count - 1] - numbers[0] === count - 1;
  const orders = isConsecutive
    ? Math.max(count + 1, largest) ** (count - 1)
    : numbers.reduce((product, _, i) => product * (i + 1), 1);
  // One heavy bidder also stands out, but with round numbers or unlike ones.
  const areAlike =
    numbers.every((number) => number < 1.5 * least) && line.some((cell) => !/[05]$/.test(cell));
  const isApart = areAlike && values.length > 0 && least > Math.max(largest, 99);

  const traits = [
    ["are whole beside fractions", noneOf(weights.filter(isFraction).length, weights.length)],
    ["leave no gap where others do", Math.max(noGapAmong(body), noGapAmong(next))],
    [isConsecutive ? "count up" : "rise", isOrdered ? 1 / orders : 1],
    [
      "are alike and above all others",
      isApart ? (count / (count + values.length) / 2) ** count : 1,
    ],
  ] as const;
  return {
    chance: traits.reduce((product, [, chance]) => product * chance, 1),
    traits: traits.filter(([, chance]) => chance < 1).map(([says]) => says),
  };
}
