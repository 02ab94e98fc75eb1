import { type PackedInstance, randomStreams, refuse } from "@groupmatch/core";
import { InstanceBuilder } from "@groupmatch/core/internal";
import { instanceOf } from "../draft/candidate.ts";
import type { Freedom } from "../draft/limits.ts";
import { demandCount, limitsOf, MOST_CELLS } from "../draft/limits.ts";
import { Weights } from "../draft/weights.ts";

/** A hunt from nothing takes this in place of an instance. */
export interface Size {
  /** The instance has so many left vertices. */
  readonly left: number;
  /** The instance has so many right vertices. */
  readonly right: number;
  /** Every right vertex has so many seats. The default is 1. */
  readonly capacity?: number;
}

/** Draws a random instance within the limits, for a hunt to start from. */
export function randomInstance(
  { left, right, capacity }: Size,
  freedom: Freedom,
  seed: number,
): PackedInstance {
  demandCount("`left` of the size", left, MOST_CELLS);
  demandCount("`right` of the size", right, Math.floor(MOST_CELLS / left));
  if (freedom.vary !== "weights" && freedom.vary !== "all") {
    refuse(
      "bad-option",
      "there is no graph whose grouping could vary",
      'give an instance, or use options.vary = "all"',
    );
  }
  const singles = edgeless(left, right, left);
  const limits = limitsOf(singles, { ...freedom, vary: "all" });
  const blank = edgeless(left, right, limits.mostGroups, capacity);
  const weights = new Weights(left, right, limits);
  weights.randomise(randomStreams(seed, "start")(0));
  return instanceOf(blank, { groupOf: [...blank.groups.partOf], weights: [...weights.cells] });
}

function edgeless(
  lefts: number,
  rights: number,
  groups: number,
  capacity?: number,
): PackedInstance {
  const builder = new InstanceBuilder(capacity);
  for (let right = 1; right <= rights; right++) builder.addRight(`r${right}`);
  for (let left = 0; left < lefts; left++) {
    builder.addLeft(`l${left + 1}`, `g${Math.floor((left * groups) / lefts) + 1}`);
  }
  return builder.pack();
}
