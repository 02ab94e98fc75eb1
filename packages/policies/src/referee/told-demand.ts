import { type KnownDemand, membersOf, type PackedInstance } from "@groupmatch/core";
import { placeOf } from "@groupmatch/core/internal";

/** This is what a run tells of its demand. */
export interface ToldDemand {
  known(): KnownDemand;
  /** Gives the index of the line that a group belongs to. */
  lineOf(group: string): number;
}

/** All outcomes of a demand share one description of it. */
const told = new WeakMap<PackedInstance, ToldDemand>();

/** Gives what a run on an outcome of this instance tells. It is undefined without a demand. */
export function toldDemandOf(instance: PackedInstance | undefined): ToldDemand | undefined {
  if (!instance?.demand) return undefined;
  if (!told.has(instance)) {
    const lineAt = instance.demand.lines.flatMap(({ count }, line) => Array(count).fill(line));
    let known: KnownDemand | undefined;
    told.set(instance, {
      known() {
        known ??= describe(instance);
        return known;
      },
      lineOf: (group) => lineAt[placeOf(group)],
    });
  }
  return told.get(instance);
}

/** Gives the weights of a group's vertices by name, as a live group states them. */
export function verticesOf({ graph, groups }: PackedInstance, group: number) {
  const { leftNames, rightNames, firstEdge, edgeRight, edgeWeight } = graph;
  const weightsOf = (left: number) =>
    Array.from(
      edgeRight.subarray(firstEdge[left], firstEdge[left + 1]),
      (right, i) => [rightNames[right], edgeWeight[firstEdge[left] + i]] as const,
    );
  return Object.fromEntries(
    Array.from(membersOf(groups, group), (left) => [
      leftNames[left],
      Object.fromEntries(weightsOf(left)),
    ]),
  );
}

function describe(instance: PackedInstance): KnownDemand {
  const { groupNames, demand } = instance;
  const uniform = Object.fromEntries(groupNames.map((name) => [name, 1 / groupNames.length]));
  return frozen({
    kinds: Object.fromEntries(groupNames.map((name, kind) => [name, verticesOf(instance, kind)])),
    lines: (demand?.lines ?? []).map(({ count, chances }) => ({
      count,
      chances: chances ? { ...(chances as Record<string, number>) } : uniform,
    })),
    inOrder: demand?.inOrder === true,
  });
}

/** Freezes plain data to its last level, so that one run cannot change what the next is told. */
export function frozen<Data>(data: Data): Data {
  if (typeof data !== "object" || data === null || Object.isFrozen(data)) return data;
  for (const item of Object.values(data)) frozen(item);
  return Object.freeze(data);
}
