import {
  type Arrival,
  type Decision,
  type Edge,
  namedEdge,
  quote,
  type SeatedEdge,
  type Vertices,
} from "@groupmatch/core";
import { outweighs } from "../outweighs.ts";
import type { IndexedGraph } from "./indexed-graph.ts";
import type { TakenSeats } from "./taken-seats.ts";
import { progressOf, type Told } from "./told.ts";

/** A policy's view of a group. The graph holds the future too, so it is a private field. */
export class GroupArrival implements Arrival {
  readonly group: string;
  readonly step: number;
  readonly #indexed: IndexedGraph;
  readonly #taken: TakenSeats;
  readonly #members: Int32Array;
  readonly #told: Told;
  readonly #time: number | undefined;
  #left: string[] | undefined;
  #edges: Edge[] | undefined;

  constructor(
    indexed: IndexedGraph,
    taken: TakenSeats,
    group: string,
    members: Int32Array,
    step: number,
    told: Told,
    time: number | undefined,
  ) {
    this.group = group;
    this.step = step;
    this.#indexed = indexed;
    this.#taken = taken;
    this.#members = members;
    this.#told = told;
    this.#time = time;
  }

  /** Gives the numbers of an arrival's vertices. */
  static membersOf(arrival: Arrival): Int32Array {
    if (!(arrival instanceof GroupArrival)) {
      throw new TypeError(
        "a matching takes only the arrival itself, since it reads the edges from the referee and would not see a copy's changes. " +
          "To match other edges or weights, use solve from @groupmatch/core",
      );
    }
    return arrival.#members;
  }

  get time(): number {
    if ("clock" in this.#told) return this.#time as number;
    throw new Error("only a policy on a clock sees times; `onClock: true` asks for one");
  }

  get line(): number | undefined {
    return this.#told.demand?.lineOf(this.group);
  }

  get progress(): number {
    return progressOf(this.#told, this.step, this.#time);
  }

  get left(): readonly string[] {
    const { leftNames } = this.#indexed.graph;
    if (!this.#left) {
      this.#left = [];
      for (const left of this.#members) this.#left.push(leftNames[left]);
    }
    return this.#left;
  }

  get edges(): readonly Edge[] {
    if (!this.#edges) {
      this.#edges = [];
      for (const left of this.#members) this.#collectEdges(left, this.#edges);
    }
    return this.#edges;
  }

  edgesOf(name: string): Edge[] {
    const left = this.#indexed.leftOf(name);
    if (!includesSorted(this.#members, left)) {
      throw new Error(`${quote(String(name))} is not a vertex of the group ${quote(this.group)}`);
    }
    return this.#collectEdges(left, []);
  }

  // These are arrow functions, so that a policy can pass them on or take them apart from the arrival.
  readonly isFree = (right: string): boolean => this.seatsLeft(right) > 0;

  readonly seatsLeft = (right: string): number =>
    this.#taken.leftAt(this.#indexed.knownRight(right));

  readonly seatsHeld = (right: string): number =>
    this.#taken.heldAt(this.#indexed.knownRight(right));

  readonly heaviestMatching = (
    allowed: (right: string) => boolean | number,
    price?: (right: string) => number,
  ): Edge[] => {
    const [indexed, taken] = [this.#indexed, this.#taken];
    const { rightNames } = indexed.graph;
    const priceAt = price && ((right: number) => price(rightNames[right]));
    // Most policies pass `isFree`, and then the seats can be counted without looking up names.
    if (allowed === this.isFree) {
      return taken.poolSize === 0
        ? []
        : indexed.heaviestMatching(this.#members, (right) => taken.leftAt(right), priceAt);
    }
    const seatsAt = (right: number) => {
      const seats = allowed(rightNames[right]);
      return seats
        ? Math.max(1, typeof seats === "number" ? Math.floor(seats) : taken.leftAt(right))
        : 0;
    };
    return indexed.heaviestMatching(this.#members, seatsAt, priceAt);
  };

  lossesIn(future: readonly Vertices[]): Float64Array {
    const [indexed, taken] = [this.#indexed, this.#taken];
    const seats = indexed.graph.rightNames.map(
      (_, right) => taken.leftAt(right) + taken.heldAt(right),
    );
    return indexed.futures.lossesIn(future, seats);
  }

  readonly propose = (edges: readonly SeatedEdge[]): Decision => {
    const accepted: SeatedEdge[] = [];
    const blocked: SeatedEdge[] = [];
    const won = new Map<number, number>();
    const claimed = new Set<string>();
    for (const edge of edges.length > 1 ? edges.toSorted(heaviestFirst) : edges) {
      const { seat } = edge;
      const right = this.#indexed.knownRight(edge.right);
      const count = won.get(right) ?? 0;
      const key = seat === undefined ? undefined : `${right} ${seat}`;
      const isTaken =
        key !== undefined && (claimed.has(key) || this.#taken.has(right, (seat as number) - 1));
      if (isTaken || count >= this.#taken.leftAt(right)) {
        blocked.push(edge);
        continue;
      }
      accepted.push(edge);
      won.set(right, count + 1);
      if (key) claimed.add(key);
    }
    return { accepted, blocked };
  };

  #collectEdges(left: number, into: Edge[]): Edge[] {
    const { graph } = this.#indexed;
    const last = graph.firstEdge[left + 1];
    for (let edge = graph.firstEdge[left]; edge < last && graph.edgeWeight[edge] > 0; edge++) {
      into.push(namedEdge(graph, edge));
    }
    return into;
  }
}

// With `constructor`, a policy could reach `membersOf` from an arrival, and through its array the groups to come.
Reflect.deleteProperty(GroupArrival.prototype, "constructor");

const heaviestFirst = (a: Edge, b: Edge): number => (outweighs(a, b) ? -1 : 1);

export function includesSorted(sorted: Int32Array, item: number): boolean {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < item) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === item;
}
