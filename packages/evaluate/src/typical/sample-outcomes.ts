// A sample is what an interval counts: one outcome of a demand with one run, or one draw with all its runs.
import { type PackedInstance, randomStreams } from "@groupmatch/core";
import { copiesOf, optimumWithoutTies } from "@groupmatch/core/internal";
import type { Policy } from "@groupmatch/policies";
import { prepareTrials, type Trials } from "../sampled/run-trials.ts";
import { addTrial, emptyTally, mergeTally, type Tally } from "../sampled/tally.ts";
import { type Picker, plainPicker } from "./pick-outcomes.ts";
import { addSample, emptyRatioTally, mergeRatioTally, type RatioTally } from "./ratio-tally.ts";

/** These are means over some runs. `won` and `ratios` have one entry for each chosen policy. */
interface Sample {
  readonly opt: number;
  /** This is the share of the runs in which OPT was above 0. */
  readonly positive: number;
  readonly won: readonly number[];
  /** A run in which OPT was 0 counts as 0 here. */
  readonly ratios: readonly number[];
}

/** These are the tallies of some samples. Weights in them are divided by a scale that all jobs share. */
export interface Sampled {
  /** This is the greatest OPT among the samples, or among any outcomes of their demands. */
  largest: number;
  readonly opt: Tally;
  /**
   * Each chosen policy has three tallies. `ratio` is for E[ALG] / E[OPT], and `meanRatio` for E[ALG / OPT] given that
   * OPT is above 0. `versusFirst` is for its E[ALG] less the first policy's, divided by E[OPT].
   */
  readonly policies: { ratio: RatioTally; meanRatio: RatioTally; versusFirst: RatioTally }[];
}

const TALLIES = ["ratio", "meanRatio", "versusFirst"] as const;

export const emptySampled = (policies: number): Sampled => ({
  largest: 0,
  opt: emptyTally(),
  policies: Array.from({ length: policies }, () => ({
    ratio: emptyRatioTally(),
    meanRatio: emptyRatioTally(),
    versusFirst: emptyRatioTally(),
  })),
});

export function mergeSampled(total: Sampled, more: Sampled): void {
  total.largest = Math.max(total.largest, more.largest);
  mergeTally(total.opt, more.opt);
  for (const [i, added] of more.policies.entries()) {
    for (const tally of TALLIES) mergeRatioTally(total.policies[i][tally], added[tally]);
  }
}

export function record(
  total: Sampled,
  { opt, positive, won, ratios }: Sample,
  scale: number,
): void {
  total.largest = Math.max(total.largest, opt / scale);
  addTrial(total.opt, opt / scale);
  for (const [i, tallies] of total.policies.entries()) {
    addSample(tallies.ratio, won[i] / scale, opt / scale);
    addSample(tallies.meanRatio, ratios[i], positive);
    addSample(tallies.versusFirst, (won[i] - won[0]) / scale, opt / scale);
  }
}

/** Plays some trials on an instance that has no demand, and counts the sample by `weight`. */
function sampleOrders(
  instance: PackedInstance,
  all: readonly Policy[],
  trials: Trials,
  weight = 1,
): Sample {
  const opt = optimumWithoutTies(instance.graph);
  const ratios =
    opt === 0
      ? trials.policies.map(() => 0)
      : prepareTrials(instance, all, opt)(trials).map(({ own }) => own.mean * weight);
  return {
    opt: opt * weight,
    positive: opt > 0 ? weight : 0,
    ratios,
    won: ratios.map((ratio) => ratio * opt),
  };
}

/** Plays each trial on an outcome and an order of its own, which all policies see. */
export function* sampleOutcomes(
  instance: PackedInstance,
  all: readonly Policy[],
  trials: Trials,
  picker: Picker,
): Generator<Sample> {
  const streams = randomStreams(trials.seed, "demand");
  for (let from = trials.from; from < trials.to; from++) {
    const { kinds, weight } = picker.pick(streams(from));
    yield sampleOrders(copiesOf(instance, kinds), all, { ...trials, from, to: from + 1 }, weight);
  }
}

/** Plays all the trials of one draw, which may have a demand. */
export function sampleDraw(draw: PackedInstance, all: readonly Policy[], trials: Trials): Sample {
  if (!draw.demand) return sampleOrders(draw, all, trials);
  const count = trials.to - trials.from;
  const zeros = () => trials.policies.map(() => 0);
  const mean = { opt: 0, positive: 0, won: zeros(), ratios: zeros() };
  for (const { opt, positive, won, ratios } of sampleOutcomes(
    draw,
    all,
    trials,
    plainPicker(draw),
  )) {
    mean.opt += opt / count;
    mean.positive += positive / count;
    for (let i = 0; i < won.length; i++) {
      mean.won[i] += won[i] / count;
      mean.ratios[i] += ratios[i] / count;
    }
  }
  return mean;
}
