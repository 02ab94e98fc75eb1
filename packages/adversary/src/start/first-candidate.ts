import { type PackedInstance, randomStreams } from "@groupmatch/core";
import { type Candidate, denseWeights } from "../draft/candidate.ts";
import { hasLegalGroups } from "../draft/grouping.ts";
import type { Limits } from "../draft/limits.ts";
import { Weights } from "../draft/weights.ts";
import { randomGrouping } from "../moves/grouping-starts.ts";

/** The given instance, brought within the limits. */
export function firstCandidate(start: PackedInstance, limits: Limits, seed: number): Candidate {
  const lefts = start.leftNames.length;
  const random = randomStreams(seed, "start")(1);
  const groupOf = [
    ...(hasLegalGroups(start, limits)
      ? start.groups.partOf
      : randomGrouping(lefts, limits, random)),
  ];
  if (!limits.variesWeights) return { groupOf };
  const weights = new Weights(lefts, start.rightNames.length, limits);
  weights.cells.set(denseWeights(start));
  weights.repair(random);
  return { groupOf, weights: [...weights.cells] };
}
