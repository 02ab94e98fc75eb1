import { type PackedInstance, randomStreams, refuse } from "@groupmatch/core";
import { InstanceBuilder } from "@groupmatch/core/internal";
import { instanceOf } from "../draft/candidate.ts";
import type { Freedom } from "../draft/limits.ts";
import { demandCount, limitsOf, MOST_CELLS } from "../draft/limits.ts";
import { Weights } from "../draft/weights.ts";

/** A hunt from nothing: so many left and right vertices. */
export interface Size {
  readonly left: number;
  readonly right: number;
  /** Of every right vertex. The default is 1. */
  readonly capacity?: number;
}

/** A random instance within the limits, for a hunt to start from. */
export function randomInstance(
  { left, right, capacity }: Size,
  freedom: Freedom,
  seed: number,
): PackedInstance {
  demandCount("--left", left, MOST_CELLS);
  demandCount("--right", right, Math.floor(MOST_CELLS / left));
  if (freedom.vary !== "weights" && freedom.vary !== "all") {
    refuse(
      "bad-option",
      "there is no graph whose grouping could vary",
      "give a file, or use --vary all",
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
