import { type Edge, quote } from "@groupmatch/core";
import { GreedyMatcher, type Matcher, NONE, namedEdge } from "@groupmatch/core/internal";
import type { Arrival, SeenGreedyMatching } from "../policy.ts";
import { membersOfArrival } from "./arrival.ts";
import type { IndexedGraph } from "./indexed-graph.ts";

/** What `setting.matching` gives: a matcher as a policy sees it: by arrivals and names. */
export class RunMatching implements SeenGreedyMatching {
  readonly #indexed: IndexedGraph;
  readonly #matcher: Matcher;
  /** The first vertex of each group. To keep the arrivals would fill a long stream's memory. */
  readonly #added = new Set<number>();

  constructor(indexed: IndexedGraph, matcher: Matcher) {
    this.#indexed = indexed;
    this.#matcher = matcher;
  }

  add(arrival: Arrival): void {
    const members = this.#membersOf(arrival, false);
    this.#added.add(members[0]);
    this.#matcher.addAll(members, 0, members.length);
  }

  edgesOf(arrival: Arrival): Edge[] {
    const { graph, edgeOf } = this.#matcher;
    const edges: Edge[] = [];
    const members = this.#membersOf(arrival, true);
    for (let i = 0; i < members.length; i++) {
      const edge = edgeOf[members[i]];
      if (edge !== NONE) edges.push(namedEdge(graph, edge));
    }
    return edges;
  }

  edgeAt(right: string): Edge | undefined {
    const { graph, edgeAt } = this.#matcher;
    const index = this.#indexed.rightOf(right);
    return index === NONE || edgeAt[index] === NONE ? undefined : namedEdge(graph, edgeAt[index]);
  }

  edgesIfAdded(arrival: Arrival): Edge[] {
    const members = this.#membersOf(arrival, false);
    const matcher = this.#matcher;
    if (!(matcher instanceof GreedyMatcher)) {
      throw new TypeError("only the greedy matching can try an arrival");
    }
    const edges: number[] = [];
    matcher.peek(members, 0, members.length, edges);
    return edges.map((edge) => namedEdge(matcher.graph, edge));
  }

  #membersOf(arrival: Arrival, mustBeAdded: boolean): Int32Array {
    const members = membersOfArrival(arrival);
    if (this.#added.has(members[0]) === mustBeAdded) return members;
    const state = mustBeAdded ? "has not been added to" : "is already in";
    throw new Error(`the group ${quote(String(arrival.group))} ${state} this matching`);
  }
}
