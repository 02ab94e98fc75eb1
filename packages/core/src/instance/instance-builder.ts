import { withRoom } from "../arrays.ts";
import { checkDemand, type Demand } from "../demand/demand.ts";
import type { Diagnostic } from "../errors/diagnostic.ts";
import { InputError } from "../errors/input-error.ts";
import { quote } from "../errors/printable.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import { type ArrivalModel, checkArrivalModel, UNIFORM_ORDER } from "./arrival-model.ts";
import { checkCapacity } from "./capacities.ts";
import { GrowingGraph } from "./growing-graph.ts";
import { type Edge, type PackedInstance, packedInstance } from "./instance.ts";
import { NameTable } from "./name-table.ts";
import { NONE } from "./packed-graph.ts";
import { membersOf, type Partition, partition } from "./partition.ts";
import { weightFault } from "./weight-fault.ts";

/** Two edges have the same ends. `first` and `second` number them in the order in which edges were added. */
export interface RepeatedEdge {
  readonly first: number;
  readonly second: number;
  readonly diagnostic: Diagnostic;
}

export const declaredTwice = (kind: string, name: string): Diagnostic => ({
  code: "duplicate",
  message: `the ${kind} ${quote(name)} is declared twice`,
  remedy: "rename or remove one of them",
});

/**
 * Collects an instance in columns and packs it. Every reader goes through here, so all share its
 * rules and limits. Its errors have no place; a reader adds its own.
 */
export class InstanceBuilder {
  readonly lefts = new NameTable();
  readonly rights = new NameTable();
  readonly groups = new NameTable();
  readonly groupOfLeft: number[] = [];
  /** This maps each right vertex that was given a capacity of its own to that capacity. */
  readonly capacities = new Map<number, number>();
  edgeCount = 0;
  private edgeLeft = new Int32Array(64);
  private edgeRight = new Int32Array(64);
  private edgeWeight = new Float64Array(64);
  private readonly ownGroups = new Set<string>();
  private readonly defaultCapacity: number;

  constructor(defaultCapacity = 1) {
    this.defaultCapacity = checkCapacity(defaultCapacity, 1);
  }

  addRight(name: string, capacity?: number): number {
    const right = this.addVertex(this.rights, "right vertex", name);
    if (capacity !== undefined) this.setCapacity(right, capacity);
    return right;
  }

  setCapacity(right: number, capacity: number): void {
    this.capacities.set(right, checkCapacity(capacity));
  }

  /** Adds a left vertex to the named group, or else to a group of its own. */
  addLeft(name: string, group?: string): number {
    const left = this.addVertex(this.lefts, "left vertex", name);
    const groupName = group ?? name;
    const existing = this.groups.idOf(groupName);
    this.groupOfLeft.push(existing ?? this.groups.add(groupName));
    if (existing !== undefined && (group === undefined || this.ownGroups.has(group))) {
      throw new InputError({
        code: "duplicate",
        message: `${quote(groupName)} names both a group and a left vertex that is in no group`,
        remedy: "such a vertex is a group of its own: put it in a group, or rename one of the two",
      });
    }
    if (group === undefined) this.ownGroups.add(name);
    return left;
  }

  addEdge(left: number, right: number, weight: number): void {
    const fault = this.edgeCount >= LIMITS.edges ? pastLimit("edges") : weightFault(weight);
    if (fault) throw new InputError(fault);
    const edge = this.edgeCount++;
    if (edge === this.edgeLeft.length) {
      this.edgeLeft = withRoom(this.edgeLeft, edge + 1);
      this.edgeRight = withRoom(this.edgeRight, edge + 1);
      this.edgeWeight = withRoom(this.edgeWeight, edge + 1);
    }
    this.edgeLeft[edge] = left;
    this.edgeRight[edge] = right;
    this.edgeWeight[edge] = weight;
  }

  /** Gives an edge with the names of its ends. Edges are numbered in the order in which they were added. */
  edgeAt(edge: number): Edge {
    return {
      left: this.lefts.names[this.edgeLeft[edge]],
      right: this.rights.names[this.edgeRight[edge]],
      weight: this.edgeWeight[edge],
    };
  }

  /** Lists the edges that have the same ends as an earlier edge, and stops after `most` of them. */
  repeatedEdges(most: number): RepeatedEdge[] {
    const repeats: RepeatedEdge[] = [];
    for (const [first, second] of this.repeats()) {
      const { left, right } = this.edgeAt(second);
      const message = `the edge from ${quote(left)} to ${quote(right)} is given twice`;
      const diagnostic = { code: "duplicate", message, remedy: "keep one of the two" };
      if (repeats.push({ first, second, diagnostic }) === most) break;
    }
    return repeats;
  }

  /** Merges all edges that have the same ends into one, and returns how many edges that removed. */
  mergeRepeats(merge: (first: number, second: number) => number): number {
    const { edgeLeft, edgeRight, edgeWeight, edgeCount } = this;
    const isMerged = new Uint8Array(edgeCount);
    for (const [first, second] of this.repeats()) {
      edgeWeight[first] = merge(edgeWeight[first], edgeWeight[second]);
      isMerged[second] = 1;
    }
    this.edgeCount = 0;
    for (let edge = 0; edge < edgeCount; edge++) {
      if (!isMerged[edge]) this.addEdge(edgeLeft[edge], edgeRight[edge], edgeWeight[edge]);
    }
    return edgeCount - this.edgeCount;
  }

  /** Checks and packs the instance. A right vertex of capacity 0 can take nothing, so it is left out with its edges. */
  pack(arrivals: ArrivalModel = UNIFORM_ORDER, demand?: Demand): PackedInstance {
    const [repeat] = this.repeatedEdges(1);
    if (repeat) throw new InputError(repeat.diagnostic);
    const [lefts, groups] = [this.lefts.sorted(), this.groups.sorted()];
    const rights = this.rights.sorted((right) => this.capacities.get(right) !== 0);
    checkArrivalModel(arrivals, groups.names);
    if (demand !== undefined) checkDemand(demand, groups.names, arrivals);

    const capacities = rights.idAt.map(
      (right) => this.capacities.get(right) ?? this.defaultCapacity,
    );
    const graph = new GrowingGraph(rights.names, capacities, this.edgeCount);
    const byLeft = this.edgesByLeft();
    for (const left of lefts.idAt) {
      const edges = membersOf(byLeft, left);
      graph.openLeft(this.lefts.names[left], edges.length);
      for (const edge of edges) {
        const right = rights.rankOf[this.edgeRight[edge]];
        if (right !== NONE) graph.addEdge(right, this.edgeWeight[edge]);
      }
      graph.closeLeft();
    }
    const groupOf = Int32Array.from(lefts.idAt, (left) => groups.rankOf[this.groupOfLeft[left]]);
    const parts = partition(groupOf, groups.names.length);
    const instance = packedInstance(graph.toPlain(), parts, groups.names, arrivals);
    return demand ? { ...instance, demand } : instance;
  }

  private *repeats(): Generator<[first: number, second: number]> {
    const firstAt = new Int32Array(this.rights.names.length).fill(NONE);
    const { members } = this.edgesByLeft();
    for (let at = 0; at < members.length; at++) {
      const edge = members[at];
      const first = firstAt[this.edgeRight[edge]];
      if (first !== NONE && this.edgeLeft[first] === this.edgeLeft[edge]) yield [first, edge];
      else firstAt[this.edgeRight[edge]] = edge;
    }
  }

  private edgesByLeft(): Partition {
    return partition(this.edgeLeft.subarray(0, this.edgeCount), this.lefts.names.length);
  }

  private addVertex(side: NameTable, kind: string, name: string): number {
    if (side.idOf(name) !== undefined) throw new InputError(declaredTwice(kind, name));
    if (this.lefts.names.length + this.rights.names.length >= LIMITS.vertices) {
      throw new InputError(pastLimit("vertices"));
    }
    return side.add(name);
  }
}
