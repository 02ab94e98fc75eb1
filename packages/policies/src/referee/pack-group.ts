import { type Capacities, edgeCount, InputError, placingErrors, quote } from "@groupmatch/core";
import {
  compareNames,
  declaredTwice,
  type GrowingGraph,
  LIMITS,
  NONE,
  pastLimit,
  refuseUnknownRight,
  weightFault,
} from "@groupmatch/core/internal";
import type { IndexedGraph } from "./indexed-graph.ts";
import type { LiveGroup } from "./live-input.ts";

/**
 * Adds a live group's vertices to the graph and returns their numbers, or throws and adds none.
 * It leaves out the edges to the right vertices that `announced` gives a capacity of 0.
 */
export function packGroup(
  graph: GrowingGraph,
  indexed: IndexedGraph,
  { left }: LiveGroup,
  announced: Capacities = {},
): Int32Array {
  const names = Object.keys(left).sort(compareNames);
  const repeated = names.find((name) => indexed.leftOf(name) !== NONE);
  const first = graph.leftNames.length;

  function addVertex(name: string): number {
    if (name === repeated) throw new InputError(declaredTwice("left vertex", name));
    if (graph.leftNames.length + graph.rightNames.length >= LIMITS.vertices) {
      throw new InputError(pastLimit("vertices"));
    }
    const weights = left[name];
    const rights = Object.keys(weights);
    const vertex = graph.openLeft(name, rights.length);
    for (const right of rights) {
      const weight = weights[right];
      const fault = weightFault(weight);
      if (fault) throw new InputError(fault);
      const index = indexed.rightOf(right);
      if (index !== NONE) graph.addEdge(index, weight);
      else if (announced[right] !== 0) refuseUnknownRight(right, graph.rightNames);
    }
    graph.closeLeft();
    if (edgeCount(graph) > LIMITS.edges) throw new InputError(pastLimit("edges"));
    return vertex;
  }

  try {
    const members = names.map((name) =>
      placingErrors(
        () => ({ file: `the left vertex ${quote(name)}` }),
        () => addVertex(name),
      ),
    );
    return new Int32Array(members);
  } catch (error) {
    graph.truncate(first);
    throw error;
  }
}

/** Says whether packing these vertices would give the `count` that the graph has from `first` on. */
export function hasVertices(
  graph: GrowingGraph,
  indexed: IndexedGraph,
  left: LiveGroup["left"],
  { first, count }: { first: number; count: number },
  announced: Capacities = {},
): boolean {
  const { firstEdge, edgeRight, edgeWeight, rightNames } = graph;
  const vertices = Object.entries(left);
  if (vertices.length !== count) return false;
  return vertices.every(([name, weights]) => {
    const vertex = indexed.leftOf(name);
    if (vertex < first || vertex >= first + count) return false;
    for (let edge = firstEdge[vertex]; edge < firstEdge[vertex + 1]; edge++) {
      if (weights[rightNames[edgeRight[edge]]] !== edgeWeight[edge]) return false;
    }
    const rights = Object.keys(weights).filter((right) => announced[right] !== 0);
    return rights.length === firstEdge[vertex + 1] - firstEdge[vertex];
  });
}
