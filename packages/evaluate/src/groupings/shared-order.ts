import { scramble } from "@groupmatch/core/internal";
import type { LocalGroups } from "./local-groups.ts";

const INDEX_RANGE = 2 ** 20;

/** Trials come in blocks of this many, which start at its multiples. */
export const STRATA = 8;

/**
 * A 32-bit time. Over a block, each group has one time in each eighth of the range. Most of the
 * noise is whether a heavy group is skipped, and this takes nearly all of that away.
 */
function timeOf(label: number, trialId: number): number {
  const hash = scramble(scramble(trialId >> 3) + label);
  const shuffle = scramble(hash);
  // A random permutation of three bits, in which the first two and the first four are spread too.
  const [low, middle, high] = [trialId & 1, (trialId >> 1) & 1, (trialId >> 2) & 1];
  const half = low ^ ((shuffle >> (2 * high + middle)) & 1);
  const quarter = middle ^ ((shuffle >> (4 + 2 * high + half)) & 1);
  const eighth = high ^ ((shuffle >> (8 + 2 * half + quarter)) & 1);
  return (hash + ((4 * half + 2 * quarter + eighth) << 29)) >>> 0;
}

/** Orders groups by a time that depends only on the trial and the group's label. */
export class SharedOrder {
  readonly order: Int32Array;
  private readonly keys: Float64Array;

  constructor(lefts: number) {
    this.order = new Int32Array(lefts);
    this.keys = new Float64Array(lefts);
  }

  /** Returns how many groups come before the time `p`. */
  draw({ count, labels }: LocalGroups, trialId: number, p = 0): number {
    const keys = this.keys.subarray(0, count);
    let early = 0;
    for (let group = 0; group < count; group++) {
      const time = timeOf(labels[group], trialId);
      if (time < p * 2 ** 32) early++;
      keys[group] = time * INDEX_RANGE + group;
    }
    keys.sort();
    for (let step = 0; step < count; step++) this.order[step] = keys[step] % INDEX_RANGE;
    return early;
  }
}
