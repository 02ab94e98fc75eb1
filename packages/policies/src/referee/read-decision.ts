import { capacityOf, type Decision, type Pair, quote } from "@groupmatch/core";
import { NONE } from "@groupmatch/core/internal";
import { includesSorted } from "./arrival.ts";
import type { IndexedGraph } from "./indexed-graph.ts";
import type { Outcome } from "./step.ts";
import { Violation } from "./violation.ts";

const SKIPPED: Outcome = { skipped: true, accepted: [], blocked: [] };

/** Turns a decision into an outcome. Throws a `Violation` unless it gives each of `members` one real edge at most. */
export function readDecision(
  indexed: IndexedGraph,
  decision: Decision,
  members: Int32Array,
): Outcome {
  if (decision === "skip") return SKIPPED;
  if (!Array.isArray(decision?.accepted) || !Array.isArray(decision.blocked ?? [])) {
    throw new Violation('returned neither "skip" nor { accepted: [...] }');
  }
  const { edgeLeft, leftNames, capacity } = indexed.graph;
  const seats = capacity && new Map<number, number>();
  const accepted = edgesOf(indexed, decision.accepted, members, seats);
  const blocked = edgesOf(indexed, decision.blocked ?? [], members, seats);
  for (let i = 1; i < accepted.length; i++) {
    const left = edgeLeft[accepted[i]];
    if (left === edgeLeft[accepted[i - 1]])
      throw new Violation(`matched ${quote(leftNames[left])} twice`);
  }
  return { skipped: false, accepted, blocked, seats };
}

/** Gives the numbers of the pairs' edges, in ascending order. Any seat that a pair names is noted in `seats`. */
function edgesOf(
  indexed: IndexedGraph,
  pairs: readonly Pair[],
  members: Int32Array,
  seats?: Map<number, number>,
): number[] {
  const { graph } = indexed;
  const edges: number[] = [];
  for (const pair of pairs) {
    const { left, right, seat } = pair ?? {};
    const leftId = indexed.leftOf(left);
    if (!includesSorted(members, leftId)) {
      const name = quote(String(left));
      throw new Violation(`chose ${name}, which is not a vertex of the arriving group`);
    }
    const edge = indexed.edgeBetween(leftId, indexed.rightOf(right));
    if (edge === NONE || graph.edgeWeight[edge] === 0) {
      const fault = edge === NONE ? "does not exist" : "weighs 0 and is never matched";
      const ends = `from ${quote(left)} to ${quote(String(right))}`;
      throw new Violation(`chose an edge ${ends} that ${fault}`);
    }
    edges.push(edge);
    if (!seats || seat === undefined) continue;
    if (
      !(Number.isInteger(seat) && seat >= 1 && seat <= capacityOf(graph, graph.edgeRight[edge]))
    ) {
      throw new Violation(`chose the seat ${String(seat)}, which ${quote(right)} does not have`);
    }
    seats.set(edge, seat - 1);
  }
  return edges.length > 1 ? edges.sort((a, b) => a - b) : edges;
}
