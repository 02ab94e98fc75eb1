import type { MatchingKind, PackedGraph } from "@groupmatch/core";
import { createMatcher, type Matcher } from "@groupmatch/core/internal";

export type SeenKind = MatchingKind | "allowed";

/** The pool keeps at most this many matchers, since a policy that asks for one at every arrival would fill memory. */
const MOST_KEPT = 64;
const MOST_KEPT_EDGES = 2 ** 22;

/** This keeps the matchers of one graph, so that one run after another can use them. */
export class MatcherPool {
  private readonly graph: PackedGraph;
  private readonly spare: Record<SeenKind, Matcher[]> = { heaviest: [], greedy: [], allowed: [] };
  private readonly inUse: [SeenKind, Matcher][] = [];

  constructor(graph: PackedGraph) {
    this.graph = graph;
  }

  /** Gives an empty matcher of this kind. */
  take(kind: SeenKind): Matcher {
    if (!Object.hasOwn(this.spare, kind)) {
      throw new TypeError('a matching is "heaviest", "greedy" or "allowed"');
    }
    const { graph, inUse } = this;
    const matcher = this.spare[kind].pop() ?? createMatcher(kind, graph);
    if (inUse.length < MOST_KEPT && inUse.length * graph.edgeRight.length < MOST_KEPT_EDGES) {
      inUse.push([kind, matcher]);
    }
    return matcher;
  }

  takeBackAll(): void {
    for (let used = this.inUse.pop(); used; used = this.inUse.pop()) {
      const [kind, matcher] = used;
      matcher.clear();
      this.spare[kind].push(matcher);
    }
  }
}
