import type { PackedInstance } from "./instance/instance.ts";
import { readingOrder, readingRanks } from "./instance/names.ts";
import { capacityOf, edgeCount } from "./instance/packed-graph.ts";
import { membersOf } from "./instance/partition.ts";
import { matchAll } from "./matching/solve.ts";

/** This is a vertex in a drawing. */
export interface PlacedVertex {
  /** This is its index on its side of the packed instance. */
  readonly id: number;
  /** This is the vertex's name. */
  readonly name: string;
  /** Rows count down from 0, and need not be whole. */
  readonly row: number;
}

/** This is a drawing of an instance as two columns of vertices. */
export interface Layout {
  /** The left column holds the groups from top to bottom, with a gap between them. */
  readonly groups: readonly { readonly name: string; readonly lefts: readonly PlacedVertex[] }[];
  /** This is the right column. */
  readonly rights: readonly (PlacedVertex & { readonly capacity: number })[];
  /** `isOptimal` marks the edges of the heaviest matching. */
  readonly edges: readonly {
    readonly left: PlacedVertex;
    readonly right: PlacedVertex;
    readonly weight: number;
    readonly isOptimal: boolean;
  }[];
  /** No vertex has a row greater than the height. */
  readonly height: number;
}

const GAP_BETWEEN_GROUPS = 0.35;

/** Places the vertices as every picture of the workbench does, so that you can draw your own. */
export function layOut(instance: PackedInstance): Layout {
  const { graph, groups, groupNames, leftNames, rightNames } = instance;
  const rank = readingRanks(leftNames);
  const members = readingOrder(groupNames).map((group) => ({
    name: groupNames[group],
    ids: Array.from(membersOf(groups, group)).sort((a, b) => rank[a] - rank[b]),
  }));
  const span = leftNames.length - 1 + GAP_BETWEEN_GROUPS * (groups.count - 1);
  const height = Math.max(0, span, rightNames.length - 1);
  const leftSpots: PlacedVertex[] = [];
  let row = (height - span) / 2;
  for (const { ids } of members) {
    for (const id of ids) leftSpots[id] = { id, name: leftNames[id], row: row++ };
    row += GAP_BETWEEN_GROUPS;
  }

  // Each right vertex stands near the mean of its neighbours, so that few edges cross.
  const pulls = rightNames.map(() => ({ rows: 0, count: 0 }));
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    pulls[graph.edgeRight[edge]].rows += leftSpots[graph.edgeLeft[edge]].row;
    pulls[graph.edgeRight[edge]].count++;
  }
  const meanRow = (id: number) =>
    pulls[id].count === 0 ? height + 1 : pulls[id].rows / pulls[id].count;
  const step = Math.min(3, height / Math.max(1, rightNames.length - 1));
  const rights = readingOrder(rightNames)
    .sort((a, b) => meanRow(a) - meanRow(b))
    .map((id, i) => ({
      id,
      name: rightNames[id],
      capacity: capacityOf(graph, id),
      row: height / 2 + (i - (rightNames.length - 1) / 2) * step,
    }));
  const rightSpots = rights.toSorted((a, b) => a.id - b.id);

  const optimal = new Set(matchAll("heaviest", graph));
  const edges = Array.from({ length: edgeCount(graph) }, (_, edge) => ({
    left: leftSpots[graph.edgeLeft[edge]],
    right: rightSpots[graph.edgeRight[edge]],
    weight: graph.edgeWeight[edge],
    isOptimal: optimal.has(edge),
  }));
  return {
    groups: members.map(({ name, ids }) => ({ name, lefts: ids.map((id) => leftSpots[id]) })),
    rights,
    edges,
    height,
  };
}
