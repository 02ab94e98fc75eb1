import { type PackedInstance, randomStreams } from "@groupmatch/core";
import type { Limits } from "../draft/limits.ts";
import { edited, weightsOf, withWeights } from "./edits.ts";

/** The weights that a witness may have. */
export const rangeOf = (limits: Limits): Pick<Limits, "minWeight" | "maxWeight"> =>
  limits.isScaleFree ? { minWeight: 0, maxWeight: Number.MAX_VALUE } : limits;

/** The user asked for equal weights. */
export const mayHaveTies = ({ weights, minWeight, maxWeight }: Limits): boolean =>
  weights !== "any" || minWeight === maxWeight;

/** Whether two edges at one vertex weigh the same. */
export function hasAdjacentTie(instance: PackedInstance): boolean {
  const { edgeLeft, edgeRight } = instance.graph;
  const ends = weightsOf(instance).flatMap((weight, edge) => [
    `${weight} l ${edgeLeft[edge]}`,
    `${weight} r ${edgeRight[edge]}`,
  ]);
  return new Set(ends).size < ends.length;
}

/**
 * Two copies with other names and with weights nudged in opposite ways. Any tie, of two edges or of
 * two matchings, falls one way in the first and the other way in the second.
 */
export function withTiesBroken(instance: PackedInstance): PackedInstance[] {
  const { graph, leftNames, rightNames } = instance;
  return [1, -1].map((sign) => {
    const random = randomStreams(0, "ties")(0);
    // A suffix that sorts first keeps the names in their order.
    return edited(instance, {
      leftName: (left) => `${leftNames[left]}\0${sign}`,
      rightName: (right) => `${rightNames[right]}\0${sign}`,
      weightOf: (edge) => graph.edgeWeight[edge] * (1 + sign * 1e-11 * random.uniform()),
    });
  });
}

/** Moves the tie rule into the weights, so that any program decides ties as ours did. */
export function withoutTies(instance: PackedInstance, limits: Limits): PackedInstance {
  const weights = weightsOf(instance);
  const hasEqualWeights = new Set(weights).size < weights.length;
  const areRound = weights.filter((weight) => Number(weight.toPrecision(10)) === weight).length > 2;
  if (mayHaveTies(limits) || !(hasEqualWeights || areRound)) return instance;

  const { minWeight, maxWeight } = rangeOf(limits);
  const lightest = weights.reduce((least, w) => (w > 0 ? Math.min(least, w) : least), Infinity);
  const untied = weights.map((weight, edge) => {
    const step = Math.min(Math.max(lightest * 1e-7, weight * 1e-9), (maxWeight - minWeight) / 4);
    const floor = Math.max(minWeight, Math.min(weight - step, maxWeight - step));
    return weight === 0 ? 0 : floor + (step * instance.graph.edgeTie[edge]) / 2 ** 32;
  });
  return withWeights(instance, untied);
}
