import type { PackedInstance } from "./instance.ts";
import { InstanceBuilder } from "./instance-builder.ts";
import { edgeCount, NONE } from "./packed-graph.ts";

/** By index. An undefined name or weight drops that vertex or edge. */
interface Changes {
  leftName?(left: number): string | undefined;
  rightName?(right: number): string | undefined;
  groupOf?(left: number): string | undefined;
  weightOf?(edge: number): number | undefined;
}

/** A builder that holds the instance, with some changes. The vertices keep their order. */
export function builderOf(
  { graph, groups, groupNames }: PackedInstance,
  changes: Changes = {},
): InstanceBuilder {
  const {
    leftName = (left) => graph.leftNames[left],
    rightName = (right) => graph.rightNames[right],
    groupOf = (left) => groupNames[groups.partOf[left]],
    weightOf = (edge) => graph.edgeWeight[edge],
  } = changes;
  const builder = new InstanceBuilder();
  const rights = graph.rightNames.map((_, right) => {
    const name = rightName(right);
    return name === undefined ? NONE : builder.addRight(name, graph.capacity?.[right]);
  });
  const lefts = graph.leftNames.map((_, left) => {
    const name = leftName(left);
    return name === undefined ? NONE : builder.addLeft(name, groupOf(left));
  });
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    const [left, right] = [lefts[graph.edgeLeft[edge]], rights[graph.edgeRight[edge]]];
    const weight = weightOf(edge);
    if (left !== NONE && right !== NONE && weight !== undefined)
      builder.addEdge(left, right, weight);
  }
  return builder;
}
