import { edgeCount, namedEdge } from "@groupmatch/core";

/** Each group's vertices as the referee takes them live. */
export function liveGroups({ graph, groups, groupNames, leftNames }) {
  const weights = leftNames.map(() => Object.create(null));
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    const { right, weight } = namedEdge(graph, edge);
    weights[graph.edgeLeft[edge]][right] = weight;
  }
  const byGroup = new Map(groupNames.map((name) => [name, Object.create(null)]));
  for (const [left, name] of leftNames.entries()) {
    byGroup.get(groupNames[groups.partOf[left]])[name] = weights[left];
  }
  return byGroup;
}
