import { InputError, type MatchingKind } from "@groupmatch/core";
import {
  compareNames,
  createMatcher,
  declaredTwice,
  edgeCount,
  GrowingGraph,
  type GrowingMatching,
  LIMITS,
  LiveMatcher,
  NameTable,
  NONE,
  pastLimit,
  placingErrors,
  quote,
} from "@groupmatch/core/internal";
import { Board } from "../referee/board.ts";
import type { Incoming } from "./incoming.ts";

/** The board of one game, whose graph grows as the groups come. */
export class LiveBoard extends Board {
  declare readonly graph: GrowingGraph;
  override readonly isLive = true;
  private readonly lefts = new NameTable();
  private hasLentKernel = false;

  constructor(right: readonly string[]) {
    super(new GrowingGraph(right.toSorted(compareNames)));
  }

  override leftOf(name: string): number {
    return (typeof name === "string" ? this.lefts.idOf(name) : undefined) ?? NONE;
  }

  override lendMatcher(kind: MatchingKind): GrowingMatching {
    // A kernel is dear to start, and a policy may ask for a new matching at every arrival.
    const wantsKernel = kind === "heaviest" && !this.hasLentKernel;
    this.hasLentKernel ||= wantsKernel;
    return (wantsKernel && LiveMatcher.create(this.graph)) || createMatcher(kind, this.graph);
  }

  /** Adds all of the vertices and returns their indices, or throws and adds none. */
  admit(incoming: Incoming): Int32Array {
    const { graph, lefts } = this;
    const { names } = incoming;
    const first = graph.leftNames.length;
    let index = 0;
    try {
      placingErrors(
        () => ({ file: `the left vertex ${quote(names[index])}` }),
        () => {
          for (; index < names.length; index++) this.addVertex(incoming, index);
        },
      );
    } catch (error) {
      graph.truncate(first);
      throw error;
    }
    const members = new Int32Array(names.length);
    for (let i = 0; i < names.length; i++) members[i] = lefts.add(names[i]);
    return members;
  }

  /** Makes room early, while there are few edges to copy and no arrival waits long for it. */
  expectGrowth(factor: number): void {
    const { graph } = this;
    const edges = Math.min(LIMITS.edges, Math.ceil(factor * edgeCount(graph)));
    graph.reserve(edges + graph.rightNames.length);
  }

  private addVertex(incoming: Incoming, index: number): void {
    const { graph } = this;
    const name = incoming.names[index];
    const rights = graph.rightNames.length;
    if (this.leftOf(name) !== NONE) throw new InputError(declaredTwice("left vertex", name));
    if (graph.leftNames.length + rights >= LIMITS.vertices) {
      throw new InputError(pastLimit("vertices"));
    }
    graph.openLeft(name, rights);
    incoming.addEdges(index, graph);
    graph.closeLeft();
    if (edgeCount(graph) > LIMITS.edges) throw new InputError(pastLimit("edges"));
  }
}
