import {
  type AllowedMatching,
  type Arrival,
  capacityOf,
  type Edge,
  namedEdge,
  quote,
  type SeatedEdge,
  type SeenGreedyMatching,
} from "@groupmatch/core";
import { type Matcher, NONE } from "@groupmatch/core/internal";
import { outweighs } from "../outweighs.ts";
import { GroupArrival } from "./arrival.ts";
import type { IndexedGraph } from "./indexed-graph.ts";
import { seatedEdge } from "./step.ts";

/** `setting.matching` gives this view of a matcher, which a policy uses by arrivals and names. */
export class RunMatching implements SeenGreedyMatching, AllowedMatching {
  readonly #indexed: IndexedGraph;
  readonly #matcher: Matcher;
  /** This has the first vertex of each group that was added. Keeping the arrivals would fill a long stream's memory. */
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

  edgesOf(arrival: Arrival): SeatedEdge[] {
    const matcher = this.#matcher;
    const { graph, edgeOf } = matcher;
    const edges: SeatedEdge[] = [];
    const members = this.#membersOf(arrival, true);
    for (let i = 0; i < members.length; i++) {
      const edge = edgeOf[members[i]];
      if (edge === NONE) continue;
      edges.push(seatedEdge(graph, edge, matcher.allow ? undefined : matcher.seatOf(edge)));
    }
    return edges;
  }

  allow(right: string, seats: number): void {
    const matcher = this.#matcher;
    if (!matcher.allow) throw new TypeError('only the matching "allowed" has allowances');
    const index = this.#indexed.knownRight(right);
    if (!(Math.floor(seats) === seats && seats >= 0)) {
      throw new RangeError(`${quote(right)} cannot be allowed ${String(seats)} seats`);
    }
    matcher.allow(index, seats);
  }

  edgeAt(right: string): Edge | undefined {
    if (this.#matcher.allow) throw new TypeError('the matching "allowed" numbers no seats');
    const index = this.#indexed.rightOf(right);
    const edge = index === NONE ? NONE : this.#matcher.lastAt(index);
    return edge === NONE ? undefined : namedEdge(this.#matcher.graph, edge);
  }

  outbid(edge: Edge): SeatedEdge | undefined {
    const last = this.edgeAt(edge.right);
    if (last !== undefined && !outweighs(edge, last)) return undefined;
    const { graph } = this.#matcher;
    const right = this.#indexed.knownRight(edge.right);
    if (capacityOf(graph, right) === 1) return edge;
    const found = this.#indexed.edgeBetween(this.#indexed.leftOf(edge.left), right);
    return found === NONE ? undefined : seatedEdge(graph, found, this.#matcher.seatOf(found));
  }

  edgesIfAdded(arrival: Arrival): SeatedEdge[] {
    const members = this.#membersOf(arrival, false);
    const matcher = this.#matcher;
    if (!matcher.peek) {
      throw new TypeError("only the greedy matching can try an arrival");
    }
    const edges: SeatedEdge[] = [];
    matcher.peek(members, 0, members.length, (edge, seat) => {
      edges.push(seatedEdge(matcher.graph, edge, seat));
    });
    return edges;
  }

  #membersOf(arrival: Arrival, mustBeAdded: boolean): Int32Array {
    const members = GroupArrival.membersOf(arrival);
    if (this.#added.has(members[0]) === mustBeAdded) return members;
    const state = mustBeAdded ? "has not been added to" : "is already in";
    throw new Error(`the group ${quote(String(arrival.group))} ${state} this matching`);
  }
}
