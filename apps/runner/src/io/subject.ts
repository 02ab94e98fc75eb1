// A command either scores all the outcomes or draws of its file, or needs just one instance.
import { outcomeOf, type PackedInstance, refuse } from "@groupmatch/core";
import type { Draws } from "@groupmatch/evaluate";
import type { ScoringFlags } from "../cli/flags.ts";
import { noteOnce } from "../terminal/output.ts";
import { inGivenOrder } from "./given-order.ts";
import type { Changes, Loaded, Source } from "./load-instance.ts";

/** This is what a command scores. */
export interface Subject {
  readonly loaded: Loaded;
  /** This is the file's own instance, in the order that the flags give. */
  readonly instance: PackedInstance;
  /** The command scores this: `instance` itself or, with `--draws`, the draws of a random file. */
  readonly scored: PackedInstance | Draws;
}

export async function subjectOf(
  source: Source,
  flags: ScoringFlags & { readonly draws?: number },
  changes?: Changes,
): Promise<Subject> {
  const { draws } = flags;
  const loaded = await source.build(changes);
  const instance = inGivenOrder(loaded, flags);
  if (loaded.isRandom && draws !== undefined) {
    const build = await source.drawing(changes);
    const instanceOf = (draw: number) => inGivenOrder(build(draw), flags);
    return { loaded, instance, scored: { draws, instanceOf } };
  }
  if (loaded.isRandom) {
    noteOnce(
      `note: ${source.file} is random, and this scores one draw of it; --draws 1000 scores the mean of many`,
    );
  } else if (draws !== undefined) {
    const other = source.gmText === undefined ? "; --demand N draws arrivals from its groups" : "";
    noteOnce(`note: ${source.file} draws no random numbers, so --draws changes nothing${other}`);
  }
  return { loaded, instance, scored: instance };
}

/** Gives the instance. If it has a demand, gives the outcome that the seed draws instead, and prints a note. */
export function oneInstance(instance: PackedInstance, seed = 1): PackedInstance {
  if (instance.demand) noteOneOutcome(`the one that the seed ${seed} draws`);
  return outcomeOf(instance, seed);
}

export function noteOneOutcome(which: string): void {
  noteOnce(`note: this takes one outcome of the demand, ${which}; eval scores them all`);
}

/** A hunt over parameters keeps the file's own text, which these flags do not change. */
export function refuseOutsideText(flags: {
  capacity?: number;
  arrivals?: string;
  demand?: number;
}) {
  for (const flag of ["capacity", "arrivals", "demand"] as const) {
    if (flags[flag] === undefined) continue;
    const message = `the witness is the family's own text, which --${flag} does not change`;
    refuse("bad-option", message, `state the ${flag} in the file`);
  }
}
