import type { UndirectedGraph } from "graphology";
import type { Demand } from "../demand/demand.ts";
import type { ArrivalModel } from "./arrival-model.ts";
import type { PackedGraph } from "./packed-graph.ts";
import type { Partition } from "./partition.ts";

/** This is an edge, with its two ends given by name. */
export interface Edge<Left extends string = string, Right extends string = string> {
  /** This is the vertex that arrives. */
  readonly left: Left;
  /** This is the vertex that is known in advance. */
  readonly right: Right;
  /** A weight is a finite number of 0 or more, and heavier is better. */
  readonly weight: number;
}

/**
 * These are a node's attributes. A left vertex without a `group` is a group of its own, named after it. A right
 * vertex without a `capacity` takes one left vertex.
 */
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
  { arrivals?: ArrivalModel<Group>; demand?: Demand<Group> }
>;

/**
 * An instance packed into typed arrays, with all names in sorted order, so that nothing depends on
 * the order of a file. Readers return this form; `toGraph` gives the graph.
 */
export interface PackedInstance<
  Left extends string = string,
  Right extends string = string,
  Group extends string = string,
> {
  /** A left vertex's index is its place in this list. */
  readonly leftNames: readonly Left[];
  /** A right vertex's index is its place in this list. One of capacity 0 is left out. */
  readonly rightNames: readonly Right[];
  /** A group's index is its place in this list. */
  readonly groupNames: readonly Group[];
  /** This says how the order of the groups is drawn. */
  readonly arrivals: ArrivalModel;
  /** This holds the edges, by index. Read its arrays, and never change them. */
  readonly graph: PackedGraph;
  /** This says which left vertices each group has, by index. */
  readonly groups: Partition;
  /** With a demand, the groups are kinds, and what arrives are copies of them. */
  readonly demand?: Demand;
  /** An outcome of a demand names the instance that it was drawn from, which a policy may know. */
  readonly drawnFrom?: PackedInstance;
}

/** An instance in either form. Pack a graph yourself if you use it more than once. */
export type Instance<
  Left extends string = string,
  Right extends string = string,
  Group extends string = string,
> = InstanceGraph<Left, Right, Group> | PackedInstance<Left, Right, Group> | PackedInstance;

export function packedInstance(
  graph: PackedGraph,
  groups: Partition,
  groupNames: readonly string[],
  arrivals: ArrivalModel,
): PackedInstance {
  const { leftNames, rightNames } = graph;
  return { leftNames, rightNames, groupNames, arrivals, graph, groups };
}

/** Gives the edge with an index, by the names of its ends. */
export function namedEdge(graph: PackedGraph, edge: number): Edge {
  return {
    left: graph.leftNames[graph.edgeLeft[edge]],
    right: graph.rightNames[graph.edgeRight[edge]],
    weight: graph.edgeWeight[edge],
  };
}
