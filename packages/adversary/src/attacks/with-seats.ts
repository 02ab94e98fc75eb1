import { edgeCount, type PackedInstance } from "@groupmatch/core";
import { InstanceBuilder } from "@groupmatch/core/internal";

export const MOST_SEATS = 16;

/**
 * Gives each right vertex so many seats. That alone would make an attack easy, so each left vertex is copied as many
 * times. An instance that has capacities of its own stays as it is.
 */
export function withSeats(instance: PackedInstance, seats: number): PackedInstance {
  const { graph, groups, groupNames, arrivals } = instance;
  if (seats === 1 || graph.capacity) return instance;
  const builder = new InstanceBuilder(seats);
  for (const name of graph.rightNames) builder.addRight(name);
  for (let copy = 1; copy <= seats; copy++) {
    const lefts = graph.leftNames.map((name, left) =>
      builder.addLeft(`${name}_${copy}`, groupNames[groups.partOf[left]]),
    );
    for (let edge = 0; edge < edgeCount(graph); edge++) {
      builder.addEdge(lefts[graph.edgeLeft[edge]], graph.edgeRight[edge], graph.edgeWeight[edge]);
    }
  }
  return builder.pack(arrivals);
}
