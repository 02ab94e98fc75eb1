import { withRoom } from "../arrays.ts";
import { hashNames, hashText } from "../random/hash.ts";
import { type Capacities, listCapacities } from "./capacities.ts";
import { type PackedGraph, tieOf } from "./packed-graph.ts";
import { sortEdges } from "./sort-edges.ts";

/** A packed graph that takes left vertices one at a time: `openLeft`, `addEdge`…, `closeLeft`. */
export class GrowingGraph implements PackedGraph {
  readonly leftNames: string[] = [];
  readonly rightNames: readonly string[];
  readonly capacity: Float64Array | undefined;
  firstEdge = new Int32Array(16);
  edgeLeft: Int32Array;
  edgeRight: Int32Array;
  edgeWeight: Float64Array;
  edgeTie: Uint32Array;
  revision = 0;
  private edges = 0;
  private readonly rightHashes: Int32Array;
  private readonly leftHash = new Int32Array(2);

  /** Makes a graph from capacities by name, which it checks. A right vertex of capacity 0 is left out. */
  static withCapacities(rightNames: readonly string[], given: Capacities): GrowingGraph {
    const capacities = listCapacities(rightNames, given);
    return new GrowingGraph(
      rightNames.filter((_, right) => capacities[right] > 0),
      capacities.filter((capacity) => capacity > 0),
    );
  }

  /** The capacities are copied, and kept only if one of them is above 1. */
  constructor(
    rightNames: readonly string[],
    capacities: ArrayLike<number> = [],
    expectedEdges = 64,
  ) {
    const capacity = Float64Array.from(capacities);
    this.capacity = capacity.some((seats) => seats > 1) ? capacity : undefined;
    this.rightNames = rightNames;
    this.rightHashes = hashNames(rightNames);
    this.edgeLeft = new Int32Array(expectedEdges);
    this.edgeRight = new Int32Array(expectedEdges);
    this.edgeWeight = new Float64Array(expectedEdges);
    this.edgeTie = new Uint32Array(expectedEdges);
  }

  /** Starts a left vertex that has at most `degree` edges, and returns its index. */
  openLeft(name: string, degree: number): number {
    const left = this.leftNames.push(name) - 1;
    hashText(name, this.leftHash, 0);
    if (left + 2 > this.firstEdge.length) this.firstEdge = withRoom(this.firstEdge, left + 2);
    this.reserve(this.edges + degree);
    return left;
  }

  private reserve(edges: number): void {
    if (edges <= this.edgeLeft.length) return;
    const room = Math.max(edges, 2 * this.edgeLeft.length);
    // Room that is never written takes no memory, so only the part in use is copied.
    this.edgeLeft = withRoom(this.edgeLeft.subarray(0, this.edges), room);
    this.edgeRight = withRoom(this.edgeRight.subarray(0, this.edges), room);
    this.edgeWeight = withRoom(this.edgeWeight.subarray(0, this.edges), room);
    this.edgeTie = withRoom(this.edgeTie.subarray(0, this.edges), room);
  }

  addEdge(right: number, weight: number): void {
    const edge = this.edges++;
    this.edgeRight[edge] = right;
    // Adding zero turns −0 into 0.
    this.edgeWeight[edge] = weight + 0;
  }

  closeLeft(): void {
    const { edgeLeft, edgeRight, edgeTie, leftHash, rightHashes, edges: end } = this;
    const left = this.leftNames.length - 1;
    const start = this.firstEdge[left];
    this.firstEdge[left + 1] = end;
    for (let edge = start; edge < end; edge++) {
      edgeLeft[edge] = left;
      edgeTie[edge] = tieOf(leftHash, rightHashes, edgeRight[edge]);
    }
    sortEdges(this, start, end);
  }

  /** Ends a vertex whose edges came heaviest first, in a graph that needs no rule for ties. */
  closeLeftWithoutTies(): void {
    const left = this.leftNames.length - 1;
    this.firstEdge[left + 1] = this.edges;
    for (let edge = this.firstEdge[left]; edge < this.edges; edge++) {
      this.edgeLeft[edge] = left;
      this.edgeTie[edge] = 0;
    }
  }

  /** Forgets all but the first `count` left vertices. */
  truncate(count: number): void {
    this.revision++;
    this.leftNames.length = count;
    this.edges = this.firstEdge[count];
  }

  /** Gives the graph as plain data, which shares this graph's memory. */
  toPlain(): PackedGraph {
    return {
      leftNames: this.leftNames,
      rightNames: this.rightNames,
      firstEdge: this.firstEdge.subarray(0, this.leftNames.length + 1),
      edgeLeft: this.edgeLeft.subarray(0, this.edges),
      edgeRight: this.edgeRight.subarray(0, this.edges),
      edgeWeight: this.edgeWeight.subarray(0, this.edges),
      edgeTie: this.edgeTie.subarray(0, this.edges),
      capacity: this.capacity,
    };
  }
}
