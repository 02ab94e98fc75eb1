import { type Arrival, type Instance, membersOf, pack, quote } from "@groupmatch/core";
import { UnfitInput } from "../referee/violation.ts";

/** A past group lists its vertices, each with its positive edges, heaviest first. */
export type PastGroup = readonly {
  readonly name: string;
  readonly rights: readonly number[];
  readonly weights: readonly number[];
}[];

type RightIndex = ReadonlyMap<string, number>;

export const groupOfArrival = (arrival: Arrival, rightIndex: RightIndex): PastGroup =>
  arrival.left.map((name) => {
    const edges = arrival.edgesOf(name);
    const rights = edges.map((edge) => rightIndex.get(edge.right) as number);
    return { name, rights, weights: edges.map((edge) => edge.weight) };
  });

/**
 * Gives a function that lists the history's groups, with the right vertices numbered as in a run. Edges to any
 * that the run lacks are left out.
 */
export function groupsOfHistory(
  history: Instance | undefined,
): (rightIndex: RightIndex) => readonly PastGroup[] {
  if (!history) return () => [];
  const { graph, groups, leftNames, rightNames } = pack(history);
  const numbered = new WeakMap<RightIndex, PastGroup[]>();

  function vertexOf(left: number, indexOf: readonly (number | undefined)[]) {
    const [rights, weights]: number[][] = [[], []];
    for (let edge = graph.firstEdge[left]; edge < graph.firstEdge[left + 1]; edge++) {
      const right = indexOf[graph.edgeRight[edge]];
      if (right === undefined || graph.edgeWeight[edge] === 0) continue;
      rights.push(right);
      weights.push(graph.edgeWeight[edge]);
    }
    return { name: leftNames[left], rights, weights };
  }

  return (rightIndex) => {
    const known = numbered.get(rightIndex);
    if (known) return known;
    refuseUnfitHistory(rightNames, [...rightIndex.keys()]);
    const indexOf = rightNames.map((name) => rightIndex.get(name));
    const past = Array.from({ length: groups.count }, (_, group) =>
      Array.from(membersOf(groups, group), (left) => vertexOf(left, indexOf)),
    );
    numbered.set(rightIndex, past);
    return past;
  };
}

export function refuseUnfitHistory(past: readonly string[], present: readonly string[]): void {
  const known = new Set(past.length > 0 ? present : []);
  if (past.length === 0 || past.some((name) => known.has(name))) return;
  const message = `the history has none of these right vertices, but others such as ${quote(past[0])}`;
  const remedy = "give an earlier instance with the same right vertices";
  throw new UnfitInput({ code: "bad-history", message, remedy });
}
