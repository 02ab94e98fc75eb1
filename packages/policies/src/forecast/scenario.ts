import { type Arrival, type Edge, edgeCount, namedEdge } from "@groupmatch/core";
import {
  beats,
  createMatcher,
  GrowingGraph,
  LIMITS,
  type Matcher,
  NONE,
} from "@groupmatch/core/internal";
import { indexNames } from "../index-names.ts";
import type { PastGroup } from "./past-groups.ts";

/** Every run on one graph is told the same list of right vertices, and so the runs share one scenario. */
const scenarios = new WeakMap<readonly string[], Scenario>();

export function scenarioFor(
  right: readonly string[],
  capacityOf: (right: string) => number,
): Scenario {
  const scenario = scenarios.get(right) ?? new Scenario(right, right.map(capacityOf));
  scenarios.set(right, scenario);
  return scenario;
}

/** This matches an arriving group beside copies that stand for the groups to come. Calls share only its buffers. */
class Scenario {
  readonly rightIndex: ReadonlyMap<string, number>;
  private readonly graph: GrowingGraph;
  private readonly matcher: Matcher;

  constructor(rightNames: readonly string[], capacities: readonly number[]) {
    this.rightIndex = indexNames(rightNames);
    this.graph = new GrowingGraph(rightNames, capacities);
    this.matcher = createMatcher("heaviest", this.graph);
  }

  /** Gives the arriving group's edges in the heaviest matching of it and the groups to come to the free seats. */
  edgesOf(arrival: Arrival, arriving: PastGroup, toCome: readonly PastGroup[]): Edge[] {
    const { graph, matcher } = this;
    const now = graph.rightNames.map((name) => arrival.seatsLeft(name));
    if (!arriving.some(({ rights }) => rights.some((right) => now[right] > 0))) return [];
    // The seats that a guard holds now will be there for the groups to come.
    const later = graph.rightNames.map((name, right) => now[right] + arrival.seatsHeld(name));
    matcher.clear();
    graph.truncate(0);
    graph.capacity?.set(later);
    this.add(arriving, now, "");
    const ownEdges = edgeCount(graph);
    for (const [copy, group] of toCome.entries()) this.add(group, later, `\0${copy}`);
    // A vertex ties with its own copies, and the one that is really here should win.
    for (let edge = 0; edge < edgeCount(graph); edge++) {
      graph.edgeTie[edge] = (edge < ownEdges ? 2 ** 31 : 0) + (graph.edgeTie[edge] >>> 8);
    }
    matcher.addWholeGraph();
    const edges = arriving.map((_, left) => matcher.edgeOf[left]).filter((edge) => edge !== NONE);
    // With capacities, more of the group's vertices may be matched than there are seats in a guard's pool.
    return edges
      .sort((a, b) => (beats(graph, a, b) ? -1 : 1))
      .filter((edge) => now[graph.edgeRight[edge]]-- > 0)
      .map((edge) => namedEdge(graph, edge));
  }

  private add(group: PastGroup, seats: readonly number[], suffix: string): void {
    const { graph } = this;
    for (const { name, rights, weights } of group) {
      const isFull =
        edgeCount(graph) + rights.length > LIMITS.edges ||
        graph.leftNames.length >= LIMITS.vertices;
      if (isFull) return;
      graph.openLeft(name + suffix, rights.length);
      for (let i = 0; i < rights.length; i++) {
        if (seats[rights[i]] > 0) graph.addEdge(rights[i], weights[i]);
      }
      graph.closeLeft();
    }
  }
}
