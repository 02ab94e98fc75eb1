import { capacityOf, type Edge, namedEdge, type PackedGraph, quote } from "@groupmatch/core";
import {
  createMatcher,
  GrowingGraph,
  indices,
  type Matcher,
  NONE,
} from "@groupmatch/core/internal";
import { indexNames } from "../index-names.ts";
import { FutureMatcher } from "./future-matcher.ts";

/** A weight is multiplied by this before a price is taken off, so that it beats a price that equals it but for rounding. */
const WINS_TIES = 1 + 1e-9;

/** A packed graph that answers questions by name, as a policy asks them. The graph may grow. */
export class IndexedGraph {
  readonly graph: PackedGraph;
  /** This is a frozen copy of the names, which is safe to hand to a policy. */
  readonly rightNames: readonly string[];
  private readonly leftIndex = new Map<string, number>();
  private readonly rightIndex: Map<string, number>;
  private futureMatcher: FutureMatcher | undefined;
  private scratch: { graph: GrowingGraph; matcher: Matcher } | undefined;

  constructor(graph: PackedGraph) {
    this.graph = graph;
    this.rightNames = Object.freeze([...graph.rightNames]);
    this.rightIndex = indexNames(graph.rightNames);
  }

  // The next three methods give NONE for an unknown name or edge, or for whatever else a policy may pass.

  leftOf(name: string): number {
    const { leftIndex, graph } = this;
    for (let left = leftIndex.size; left < graph.leftNames.length; left++) {
      leftIndex.set(graph.leftNames[left], left);
    }
    return leftIndex.get(name) ?? NONE;
  }

  rightOf(name: string): number {
    return this.rightIndex.get(name) ?? NONE;
  }

  edgeBetween(left: number, right: number): number {
    const { firstEdge, edgeRight } = this.graph;
    for (let edge = firstEdge[left]; edge < firstEdge[left + 1]; edge++) {
      if (edgeRight[edge] === right) return edge;
    }
    return NONE;
  }

  knownRight(name: string): number {
    const right = this.rightOf(name);
    if (right === NONE) throw new Error(`there is no right vertex ${quote(String(name))}`);
    return right;
  }

  /**
   * Gives the heaviest matching of some left vertices, by weight less any price. Each right vertex has as many
   * seats as `seatsAt` gives.
   */
  heaviestMatching(
    lefts: Int32Array,
    seatsAt: (right: number) => number,
    priceAt?: (right: number) => number,
  ): Edge[] {
    const { firstEdge, edgeRight, edgeWeight, leftNames, rightNames } = this.graph;
    if (!this.scratch) {
      const graph = new GrowingGraph(rightNames, this.graph.capacity);
      this.scratch = { graph, matcher: createMatcher("heaviest", graph) };
    }
    const { graph, matcher } = this.scratch;
    matcher.clear();
    graph.truncate(0);
    for (const left of lefts) {
      // Among n vertices, the others can block only n − 1 of this one's edges, so its n heaviest are enough.
      let room = Math.min(priceAt ? Infinity : lefts.length, firstEdge[left + 1] - firstEdge[left]);
      graph.openLeft(leftNames[left], room);
      for (let edge = firstEdge[left]; room > 0 && edge < firstEdge[left + 1]; edge++) {
        const right = edgeRight[edge];
        const seats = seatsAt(right);
        const weight = priceAt ? edgeWeight[edge] * WINS_TIES - priceAt(right) : edgeWeight[edge];
        if (seats === 0 || !(weight >= 0)) continue;
        if (graph.capacity) graph.capacity[right] = Math.min(seats, capacityOf(this.graph, right));
        graph.addEdge(right, Math.min(weight, Number.MAX_VALUE));
        room--;
      }
      graph.closeLeft();
    }
    matcher.addAll(indices(lefts.length), 0, lefts.length);
    const edges: Edge[] = [];
    for (let i = 0; i < lefts.length; i++) {
      if (matcher.edgeOf[i] === NONE) continue;
      const edge = this.edgeBetween(lefts[i], graph.edgeRight[matcher.edgeOf[i]]);
      if (edgeWeight[edge] > 0) edges.push(namedEdge(this.graph, edge));
    }
    return edges;
  }

  get futures(): FutureMatcher {
    this.futureMatcher ??= new FutureMatcher(this.graph, (name) => this.rightOf(name));
    return this.futureMatcher;
  }
}
