import type { PackedGraph } from "../instance/packed-graph.ts";
import { AllowanceMatcher } from "./allowance-matcher.ts";
import { GreedyMatcher } from "./greedy-matcher.ts";
import { HeaviestMatcher } from "./heaviest-matcher.ts";
import type { Matcher } from "./matcher.ts";

/** The heaviest matching, or the one that takes edges heaviest first. */
export type MatchingKind = "heaviest" | "greedy";

export function createMatcher(kind: "heaviest", graph: PackedGraph): HeaviestMatcher;
export function createMatcher(kind: MatchingKind | "allowed", graph: PackedGraph): Matcher;
export function createMatcher(kind: MatchingKind | "allowed", graph: PackedGraph): Matcher {
  if (kind === "allowed") return new AllowanceMatcher(graph);
  return kind === "heaviest" ? new HeaviestMatcher(graph) : new GreedyMatcher(graph);
}
