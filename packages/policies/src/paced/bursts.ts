import { type Burst, capacityOf, type PackedInstance } from "@groupmatch/core";
import { NONE } from "@groupmatch/core/internal";

/**
 * Gives each right vertex's burst: the most vertices of one group that have a positive edge to it, up to its
 * capacity. The burst is 0 if it has no positive edge.
 */
export function burstsOf({ graph, groups }: PackedInstance): Int32Array {
  const { firstEdge, edgeRight, edgeWeight, rightNames } = graph;
  const bursts = new Int32Array(rightNames.length);
  const counts = new Int32Array(rightNames.length);
  const countedFor = new Int32Array(rightNames.length).fill(NONE);
  for (const left of groups.members) {
    const group = groups.partOf[left];
    for (let edge = firstEdge[left]; edge < firstEdge[left + 1] && edgeWeight[edge] > 0; edge++) {
      const right = edgeRight[edge];
      counts[right] = countedFor[right] === group ? counts[right] + 1 : 1;
      countedFor[right] = group;
      bursts[right] = Math.max(bursts[right], Math.min(counts[right], capacityOf(graph, right)));
    }
  }
  return bursts;
}

export function distinctBursts(instance: PackedInstance): Burst[] {
  const { graph } = instance;
  const distinct = new Map<string, Burst>();
  for (const [index, burst] of burstsOf(instance).entries()) {
    if (burst === 0) continue;
    const capacity = capacityOf(graph, index);
    const key = `${capacity} ${burst}`;
    if (!distinct.has(key)) distinct.set(key, { right: graph.rightNames[index], capacity, burst });
    if (!graph.capacity) break;
  }
  return [...distinct.values()];
}
