// These draws choose different indices of a list. None takes longer for a longer list, once its
// weights have a tree. Stored files depend on how they use the random numbers.
import { type Random, refuse } from "@groupmatch/core";
import type { List } from "./list.ts";
import { SumTree } from "./sum-tree.ts";

/** A function of lists works with the file's random numbers, and counts its work in steps. */
export interface Work {
  readonly random: Random;
  spend(steps: number): void;
}

const STEPS_PER_DRAW = 4;
/** Building a tree of sums costs this many steps, and one more for each sum in it. */
const STEPS_PER_TREE = 40;

/** Draws different indices evenly, by starting a Fisher–Yates shuffle that notes only the indices that it has moved. */
export function sampleEvenly(length: number, count: number, { random, spend }: Work): number[] {
  spend(STEPS_PER_DRAW * count);
  const moved = new Map<number, number>();
  return Array.from({ length: count }, (_, drawn) => {
    const at = drawn + random.int(length - drawn);
    const index = moved.get(at) ?? at;
    moved.set(at, moved.get(drawn) ?? drawn);
    moved.delete(drawn);
    return index;
  });
}

/** Each next index is drawn in proportion to its weight, among those not yet drawn. */
export function sampleByWeight(weights: List<number>, count: number, work: Work): number[] {
  work.spend(STEPS_PER_DRAW * count);
  weights.sums ??= treeOf(weights.items, work);
  const { sums, items } = weights;
  if (!Number.isFinite(sums.total)) {
    refuse("bad-value", "the weights have no finite sum", "keep their sum below 1.8e308");
  }
  const drawn: number[] = [];
  while (drawn.length < count && sums.total > 0) {
    const index = sums.indexAt(work.random.uniform());
    drawn.push(index);
    sums.set(index, 0);
  }
  for (const index of drawn) sums.set(index, items[index]);
  if (drawn.length === count) return drawn;
  return drawn.length === 0
    ? refuse("bad-value", "no weight is above 0, so nothing can be drawn", "give one a weight")
    : refuse(
        "bad-value",
        `this draws ${count} items, but only ${drawn.length} can be drawn with a weight above 0`,
        "draw fewer, or give more of them a weight",
      );
}

function treeOf(weights: readonly number[], { spend }: Work): SumTree {
  spend(STEPS_PER_TREE + 2 * SumTree.roomFor(weights.length));
  const index = weights.findIndex((weight) => weight < 0);
  if (index === -1) return new SumTree(weights);
  const message = `the weight at place ${index + 1} is ${weights[index]}, which is negative`;
  return refuse("bad-value", message, "give weights of 0 or more");
}
