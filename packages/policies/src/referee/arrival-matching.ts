import type { Edge, MatchingKind } from "@groupmatch/core";
import {
  GreedyMatcher,
  type GrowingMatching,
  NONE,
  namedEdge,
  quote,
} from "@groupmatch/core/internal";
import type { Arrival, SeenGreedyMatching } from "../policy.ts";
import type { Board } from "./board.ts";
import { membersOfArrival } from "./group-arrival.ts";

/** A matcher by names. Unless live, it waits to be asked, and solves the skipped groups in bulk. */
export class ArrivalMatching implements SeenGreedyMatching {
  readonly #board: Board;
  readonly #matcher: GrowingMatching;
  /** The first vertex of each group. To keep the arrivals would fill a long stream's memory. */
  readonly #added = new Set<number>();
  #waiting: number[] = [];

  constructor(board: Board, kind: MatchingKind) {
    if (kind !== "heaviest" && kind !== "greedy") {
      throw new TypeError('a matching is "heaviest" or "greedy"');
    }
    this.#board = board;
    this.#matcher = board.lendMatcher(kind);
  }

  add(arrival: Arrival): void {
    const members = this.#membersOf(arrival, false);
    this.#added.add(members[0]);
    if (this.#board.isLive) this.#matcher.addAll(members, 0, members.length);
    else for (const left of members) this.#waiting.push(left);
  }

  edgesOf(arrival: Arrival): Edge[] {
    const members = this.#membersOf(arrival, true);
    const matcher = this.#solved();
    const edges: Edge[] = [];
    for (let i = 0; i < members.length; i++) {
      const edge = matcher.edgeOfLeft(members[i]);
      if (edge !== NONE) edges.push(namedEdge(this.#board.graph, edge));
    }
    return edges;
  }

  edgeAt(right: string): Edge | undefined {
    const index = this.#board.rightOf(right);
    const edge = index === NONE ? NONE : this.#solved().edgeAtRight(index);
    return edge === NONE ? undefined : namedEdge(this.#board.graph, edge);
  }

  edgesIfAdded(arrival: Arrival): Edge[] {
    const members = this.#membersOf(arrival, false);
    const matcher = this.#solved();
    if (!(matcher instanceof GreedyMatcher)) {
      throw new TypeError("only the greedy matching can try an arrival");
    }
    const edges = new Int32Array(members.length);
    const count = matcher.peek(members, 0, members.length, edges);
    return Array.from(edges.subarray(0, count), (edge) => namedEdge(matcher.graph, edge));
  }

  #solved(): GrowingMatching {
    if (this.#waiting.length > 0) {
      this.#matcher.addAll(this.#waiting, 0, this.#waiting.length);
      this.#waiting = [];
    }
    return this.#matcher;
  }

  #membersOf(arrival: Arrival, mustBeAdded: boolean): Int32Array {
    const members = membersOfArrival(arrival);
    if (this.#added.has(members[0]) === mustBeAdded) return members;
    const state = mustBeAdded ? "has not been added to" : "is already in";
    throw new Error(`the group ${quote(String(arrival.group))} ${state} this matching`);
  }
}
