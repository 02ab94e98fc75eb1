import { refuseDemand } from "../demand/with-demand.ts";
import { refuse } from "../errors/input-error.ts";
import { type Edge, type Instance, namedEdge } from "../instance/instance.ts";
import { pack } from "../instance/pack.ts";
import { NONE, type PackedGraph } from "../instance/packed-graph.ts";
import { createMatcher, type MatchingKind } from "./create-matcher.ts";

/** A solution is the heaviest matching of an instance. */
export interface Solution<Left extends string = string, Right extends string = string> {
  /** This is the matching's weight, which every ratio is measured against. */
  readonly opt: number;
  /** These are the matching's edges, sorted by left name. */
  readonly matching: Edge<Left, Right>[];
}

/** Finds the heaviest matching of the whole graph. */
export function solve<Left extends string, Right extends string>(
  instance: Instance<Left, Right>,
): Solution<Left, Right> {
  const packed = pack(instance);
  refuseDemand(packed, "a matching");
  const { graph } = packed;
  const edges = matchAll("heaviest", graph);
  const matching = edges.map((edge) => namedEdge(graph, edge) as Edge<Left, Right>);
  return { opt: weigh(graph, edges), matching };
}

/** Finds the matching that takes edges heaviest first, and gives its edges sorted by left name. */
export function greedyMatching<Left extends string, Right extends string>(
  instance: Instance<Left, Right>,
): Edge<Left, Right>[] {
  const packed = pack(instance);
  refuseDemand(packed, "a matching");
  const { graph } = packed;
  return matchAll("greedy", graph).map((edge) => namedEdge(graph, edge) as Edge<Left, Right>);
}

/** Gives the weight of the heaviest matching of `pack(instance).graph`, without naming its edges. */
export const optimum = (graph: PackedGraph): number => weigh(graph, matchAll("heaviest", graph));

/**
 * Gives the same weight as `optimum`, up to rounding, but ignores the rule for ties. All heaviest matchings weigh the
 * same, and without that rule the search is far shorter where many weights are equal.
 */
export const optimumWithoutTies = (graph: PackedGraph): number =>
  optimum({ ...graph, edgeTie: new Uint32Array(graph.edgeTie.length) });

/** Matches the whole graph, and gives the matched edges in the order of their left vertices. */
export function matchAll(kind: MatchingKind, graph: PackedGraph): number[] {
  const matcher = createMatcher(kind, graph);
  matcher.addWholeGraph();
  const edges: number[] = [];
  for (let left = 0; left < graph.leftNames.length; left++) {
    if (matcher.edgeOf[left] !== NONE) edges.push(matcher.edgeOf[left]);
  }
  matcher.dispose();
  return edges;
}

/** Adds up the weights of `edges` by compensated summation, so that decimal data prints as it was written. */
export function weigh(graph: PackedGraph, edges: Iterable<number>): number {
  let total = 0;
  let lost = 0;
  for (const edge of edges) {
    const weight = graph.edgeWeight[edge];
    const next = total + weight;
    lost += total >= weight ? total - next + weight : weight - next + total;
    total = next;
  }
  if (!Number.isFinite(total + lost)) {
    const message = "the matched weights add up to more than 1.8e308, the largest number";
    refuse("overflow", message, "divide all weights by a constant; no ratio changes");
  }
  return total + lost;
}
