import { edgeCount, type PackedGraph, type Vertices } from "@groupmatch/core";
import { createMatcher, GrowingGraph, LIMITS, NONE, seatLosses } from "@groupmatch/core/internal";

/** These are a group's vertices, each with its positive edges by the number of their right vertex, heaviest first. */
type Numbered = readonly { readonly rights: Int32Array; readonly weights: Float64Array }[];

/** This matches the futures that a policy imagines. Calls share only its buffers, and the numbered form of each group. */
export class FutureMatcher {
  private readonly graph: GrowingGraph;
  private readonly matcher;
  private readonly rightOf: (name: string) => number;
  private readonly numbered = new WeakMap<Vertices, Numbered>();
  private readonly names: string[] = [];

  constructor({ rightNames, capacity }: PackedGraph, rightOf: (name: string) => number) {
    this.graph = new GrowingGraph(rightNames, capacity);
    this.matcher = createMatcher("heaviest", this.graph);
    this.rightOf = rightOf;
  }

  /**
   * Gives, for each right vertex, the weight that the future's heaviest matching into `seats` loses with one seat
   * fewer there.
   */
  lossesIn(future: readonly Vertices[], seats: readonly number[]): Float64Array {
    const { graph, matcher } = this;
    matcher.clear();
    graph.truncate(0);
    graph.capacity?.set(seats);
    for (const group of future) {
      for (const { rights, weights } of this.numbersOf(group)) {
        const left = graph.leftNames.length;
        if (edgeCount(graph) + rights.length > LIMITS.edges || left >= LIMITS.vertices) break;
        this.names[left] ??= String(left);
        graph.openLeft(this.names[left], rights.length);
        for (let i = 0; i < rights.length; i++) {
          if (seats[rights[i]] > 0) graph.addEdge(rights[i], weights[i]);
        }
        graph.closeLeftWithoutTies();
      }
    }
    matcher.addWholeGraph();
    return seatLosses(matcher);
  }

  private numbersOf(group: Vertices): Numbered {
    const known = this.numbered.get(group);
    if (known) return known;
    const vertices = Object.values(group).map((weights) => {
      const edges = Object.entries(weights)
        .map(([name, weight]) => ({ right: this.rightOf(name), weight }))
        .filter(({ right, weight }) => right !== NONE && weight > 0 && weight < Infinity)
        .sort((a, b) => b.weight - a.weight);
      return {
        rights: new Int32Array(edges.map(({ right }) => right)),
        weights: new Float64Array(edges.map(({ weight }) => weight)),
      };
    });
    this.numbered.set(group, vertices);
    return vertices;
  }
}
