import type { UndirectedGraph } from "graphology";
import type { ArrivalModel } from "./arrival-model.ts";
import type { PackedGraph } from "./packed-graph.ts";
import type { Partition } from "./partition.ts";

/** An edge by its names. */
export interface Edge<Left extends string = string, Right extends string = string> {
  readonly left: Left;
  readonly right: Right;
  readonly weight: number;
}

/** A node's attributes. A left vertex without a `group` is a group of its own, named after it. A right vertex without a `capacity` takes one left vertex. */
export type Vertex<
  Left extends string = string,
  Right extends string = string,
  Group extends string = string,
> = { side: "left"; name: Left; group?: Group } | { side: "right"; name: Right; capacity?: number };

/**
 * An instance as a graphology graph. Node keys are free, since only the attributes are read;
 * graphs made here use `left:NAME` and `right:NAME`.
 */
export type InstanceGraph<
  Left extends string = string,
  Right extends string = string,
  Group extends string = string,
> = UndirectedGraph<
  Vertex<Left, Right, Group>,
  { weight: number },
  { arrivals?: ArrivalModel<Group> }
>;

/**
 * An instance packed into typed arrays, with all names in sorted order, so that nothing depends on
 * the order of a file. Readers return this form; `toGraph` gives the graph.
 */
export interface PackedInstance {
  readonly leftNames: readonly string[];
  readonly rightNames: readonly string[];
  readonly groupNames: readonly string[];
  readonly arrivals: ArrivalModel;
  /** Internal: may change in any release. */
  readonly graph: PackedGraph;
  /** Internal: may change in any release. */
  readonly groups: Partition;
}

/** Either form. Pack a graph yourself if you use it more than once. */
export type Instance<
  Left extends string = string,
  Right extends string = string,
  Group extends string = string,
> = InstanceGraph<Left, Right, Group> | PackedInstance;

export function packedInstance(
  graph: PackedGraph,
  groups: Partition,
  groupNames: readonly string[],
  arrivals: ArrivalModel,
): PackedInstance {
  const { leftNames, rightNames } = graph;
  return { leftNames, rightNames, groupNames, arrivals, graph, groups };
}

export function namedEdge(graph: PackedGraph, edge: number): Edge {
  return {
    left: graph.leftNames[graph.edgeLeft[edge]],
    right: graph.rightNames[graph.edgeRight[edge]],
    weight: graph.edgeWeight[edge],
  };
}
