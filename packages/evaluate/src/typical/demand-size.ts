// These functions measure a demand without drawing from it.
import { capacityOf, membersOf, type PackedInstance } from "@groupmatch/core";
import { copiesOf, DemandLaw, heaviestOf, NONE, sum } from "@groupmatch/core/internal";

export const lawOf = ({ groupNames, demand }: PackedInstance): DemandLaw =>
  new DemandLaw(groupNames, demand ?? { lines: [] });

/** Gives the kind at each place that has the most of some measure of its vertices, and that measure. */
function kindsWithMost(instance: PackedInstance, measure: (left: number) => number) {
  const ofKind = (kind: number) =>
    kind === NONE ? 0 : sum(Array.from(membersOf(instance.groups, kind), measure));
  const found = new Map<object, { kind: number; amount: number }>();
  return lawOf(instance).places.map((choices) => {
    const most =
      found.get(choices) ??
      choices.kinds
        .map((kind) => ({ kind, amount: ofKind(kind) }))
        .reduce((a, b) => (b.amount > a.amount ? b : a));
    found.set(choices, most);
    return most;
  });
}

/** Gives the outcome that has the most vertices and edges, and so takes about the longest to score. */
export function largestOutcome(instance: PackedInstance): PackedInstance {
  const { firstEdge } = instance.graph;
  const largest = kindsWithMost(instance, (left) => 1 + firstEdge[left + 1] - firstEdge[left]);
  return copiesOf(
    instance,
    largest.map(({ kind }) => kind),
  );
}

/** Gives a bound on the OPT of any outcome. Each arrival wins its heaviest edges at most, and so does each seat. */
export function boundOnOpt(instance: PackedInstance): number {
  const { graph, groups } = instance;
  const byArrivals = kindsWithMost(instance, (left) => heaviestOf(graph, left));
  const possible = new Set([...new Set(lawOf(instance).places)].flatMap(({ kinds }) => kinds));
  const heaviestAt = new Float64Array(graph.rightNames.length);
  for (const [edge, right] of graph.edgeRight.entries()) {
    if (!possible.has(groups.partOf[graph.edgeLeft[edge]])) continue;
    heaviestAt[right] = Math.max(heaviestAt[right], graph.edgeWeight[edge]);
  }
  const bySeats = heaviestAt.map((weight, right) => weight * capacityOf(graph, right));
  return Math.min(sum(byArrivals.map(({ amount }) => amount)), sum(bySeats));
}
