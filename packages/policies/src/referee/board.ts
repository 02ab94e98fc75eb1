import type { Edge, MatchingKind } from "@groupmatch/core";
import {
  createMatcher,
  GrowingGraph,
  type GrowingMatching,
  HeaviestMatcher,
  indexNames,
  type Matcher,
  NONE,
  namedEdge,
  type PackedGraph,
} from "@groupmatch/core/internal";

/** A graph with the look-ups and buffers that all games on it share, one game at a time. */
export class Board {
  readonly graph: PackedGraph;
  readonly rightNames: readonly string[];
  /** Somebody waits for each decision, so no work is put off to a later one. */
  readonly isLive: boolean = false;
  /** The edge that took each right vertex, or NONE. */
  readonly takenBy: Int32Array;
  private readonly leftIndex: Map<string, number>;
  /** Looked up once for each live edge, and an object is twice as quick at that as a `Map`. */
  private readonly rightIndex: Record<string, number | undefined> = Object.create(null);
  private readonly spare: Record<MatchingKind, Matcher[]> = { heaviest: [], greedy: [] };
  private readonly lent: [MatchingKind, Matcher][] = [];
  private scratch: { graph: GrowingGraph; matcher: HeaviestMatcher } | undefined;

  constructor(graph: PackedGraph) {
    this.graph = graph;
    this.rightNames = Object.freeze([...graph.rightNames]);
    this.leftIndex = indexNames(graph.leftNames);
    for (let i = 0; i < graph.rightNames.length; i++) this.rightIndex[graph.rightNames[i]] = i;
    this.takenBy = new Int32Array(graph.rightNames.length).fill(NONE);
  }

  // Both give NONE for an unknown name, or for whatever else a policy may pass.

  leftOf(name: string): number {
    return this.leftIndex.get(name) ?? NONE;
  }

  rightOf(name: string): number {
    return (typeof name === "string" ? this.rightIndex[name] : undefined) ?? NONE;
  }

  lendMatcher(kind: MatchingKind): GrowingMatching {
    const matcher = this.spare[kind].pop() ?? createMatcher(kind, this.graph);
    this.lent.push([kind, matcher]);
    return matcher;
  }

  /** Ends a game. The graph's edges may change after this. */
  clear(): void {
    this.takenBy.fill(NONE);
    for (const [kind, matcher] of this.lent.splice(0)) {
      matcher.clear();
      this.spare[kind].push(matcher);
    }
  }

  heaviestMatching(lefts: Int32Array, allowed: (right: string) => boolean): Edge[] {
    const { firstEdge, edgeRight, edgeWeight, leftNames, rightNames } = this.graph;
    if (!this.scratch) {
      const graph = new GrowingGraph(rightNames);
      this.scratch = { graph, matcher: new HeaviestMatcher(graph) };
    }
    const { graph, matcher } = this.scratch;
    matcher.clear();
    graph.truncate(0);
    for (const left of lefts) {
      // Of n edges, the n − 1 other vertices leave one open, so no lighter edge is ever needed.
      let room = Math.min(lefts.length, firstEdge[left + 1] - firstEdge[left]);
      const copy = graph.openLeft(leftNames[left], room);
      for (let edge = firstEdge[left]; room > 0 && edge < firstEdge[left + 1]; edge++) {
        if (!allowed(rightNames[edgeRight[edge]])) continue;
        graph.addEdge(edgeRight[edge], edgeWeight[edge]);
        room--;
      }
      graph.closeLeft();
      matcher.add(copy);
    }
    return matcher.matchedEdges().map((edge) => namedEdge(graph, edge));
  }
}
