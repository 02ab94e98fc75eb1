import { edgeCount, namedEdge } from "@groupmatch/core";

/** Gives each group's vertices, by the group's name, in the form that a live referee takes. */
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
