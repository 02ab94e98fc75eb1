import {
  arrivalsIn,
  edgeCount,
  type Facts,
  hasUniformOrder,
  type Instance,
  type PackedGraph,
  pack,
} from "@groupmatch/core";
import { distinctBursts } from "./paced/bursts.ts";

/** Gives F(q, τ), the ratio that Algorithm 1 keeps when it skips `skip` of `groups` groups. */
export function fixedSkipGuarantee(groups: number, skip: number): number {
  if (groups === 0) return 1;
  if (skip === 0) return 1 / groups;
  let total = 0;
  // The smallest terms are added first, here and below, so that none is lost to rounding.
  for (let i = groups; i > skip; i--) total += 1 / (i - 1);
  return (skip / groups) * total;
}

/** Gives Y(q, p), the ratio that Algorithm 2 keeps when it skips Binomial(q, p) groups. */
export function binomialGuarantee(groups: number, p: number): number {
  if (groups === 0) return 1;
  const logMiss = Math.log1p(-p);
  let total = 0;
  for (let k = groups - 1; k >= 1; k--) total += Math.exp(k * logMiss) / k;
  return Math.exp(groups * logMiss) / groups + p * total;
}

/** Gives the facts of an instance that `policy.guarantee` needs. Under a demand, they hold of every outcome. */
export function factsOf(instance: Instance): Facts {
  const packed = pack(instance);
  const { graph, groups, arrivals, demand } = packed;
  return {
    groups: demand ? arrivalsIn(demand) : groups.count,
    singleArrivals: groups.count === graph.leftNames.length,
    vertexWeighted: isVertexWeighted(graph),
    uniformOrder: hasUniformOrder(arrivals) && !demand?.inOrder,
    bursts: distinctBursts(packed),
  };
}

function isVertexWeighted(graph: PackedGraph): boolean {
  const weightAt = new Float64Array(graph.rightNames.length);
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    const weight = graph.edgeWeight[edge];
    const right = graph.edgeRight[edge];
    if (weight === 0) continue;
    if (weightAt[right] !== 0 && weightAt[right] !== weight) return false;
    weightAt[right] = weight;
  }
  return true;
}
