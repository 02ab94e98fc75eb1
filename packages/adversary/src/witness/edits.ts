import { edgeCount, type PackedInstance, readingOrder } from "@groupmatch/core";
import { builderOf, indices } from "@groupmatch/core/internal";

export const edited = (...[instance, changes]: Parameters<typeof builderOf>): PackedInstance =>
  builderOf(instance, changes).pack(instance.arrivals);

/** Lists the weights of an instance, in the order of its edges. */
export const weightsOf = ({ graph }: PackedInstance): number[] =>
  Array.from(graph.edgeWeight.subarray(0, edgeCount(graph)));

export const withWeights = (instance: PackedInstance, weights: readonly number[]): PackedInstance =>
  edited(instance, { weightOf: (edge) => weights[edge] });

export const groupNameOf = ({ groups, groupNames }: PackedInstance, left: number): string =>
  groupNames[groups.partOf[left]];

/** Lists the groups' names, in the order in which a reader meets their vertices. */
export const groupsInReadingOrder = (instance: PackedInstance): string[] => [
  ...new Set(readingOrder(instance.leftNames).map((left) => groupNameOf(instance, left))),
];

/** Renames the vertices and groups to l1, r1, g1 and so on. The left vertices are numbered group by group. */
export function renumbered(instance: PackedInstance): PackedInstance {
  const { graph, leftNames, rightNames } = instance;
  const numbering = <T>(items: T[]) => new Map([...new Set(items)].map((item, i) => [item, i + 1]));
  const groups = numbering(groupsInReadingOrder(instance));
  const groupOf = (left: number) => groups.get(groupNameOf(instance, left)) as number;
  const lefts = numbering(readingOrder(leftNames).sort((a, b) => groupOf(a) - groupOf(b)));
  const weights = weightsOf(instance);
  const heaviestFirst = [...weights.keys()].sort((a, b) => weights[b] - weights[a]);
  const rights = numbering([
    ...heaviestFirst.map((edge) => graph.edgeRight[edge]),
    ...indices(rightNames.length),
  ]);
  return edited(instance, {
    leftName: (left) => `l${lefts.get(left)}`,
    rightName: (right) => `r${rights.get(right)}`,
    groupOf: (left) => `g${groupOf(left)}`,
  });
}
