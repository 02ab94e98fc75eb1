import { capacityOf, type PackedInstance, quote, randomStreams, shuffle } from "@groupmatch/core";
import { builderOf, indices, sum } from "@groupmatch/core/internal";
import type { Policy } from "@groupmatch/policies";
import { Runs } from "../runs.ts";
import { QUICK_WORK, runWork } from "../work.ts";

/** Explains a failed claim if it has the usual cause, that proposals depend on the order of arrival. */
export function diagnose(
  instance: PackedInstance,
  policy: Policy,
  seed: number,
): string | undefined {
  const found = findOrderDependence(instance, policy, seed);
  if (found === undefined) return undefined;
  const random = randomStreams(seed, "untie")(0);
  const weightOf = (edge: number) => instance.graph.edgeWeight[edge] * (1 - random.uniform() / 100);
  const isDownToTies = !findOrderDependence(
    builderOf(instance, { weightOf }).pack(instance.arrivals),
    policy,
    seed,
  );
  const verdict = isDownToTies
    ? "The proof needs the matching to depend on the set of groups alone: break ties by names."
    : "That is so without ties too: it follows no one matching, so this proof does not cover it.";
  return `Proposals depend on arrival order: ${found}. ${verdict}`;
}

/**
 * Looks for proposals that depend on the order of arrival. If a policy follows one matching M(S), then the edges that
 * each group of S proposes when it comes last together make up M(S).
 */
function findOrderDependence(instance: PackedInstance, policy: Policy, seed: number) {
  const { graph, groupNames } = instance;
  const q = groupNames.length;
  const runs = new Runs(instance);
  const streams = randomStreams(seed, "diagnose");
  const list = (groups: ArrayLike<number>) => {
    const names = Array.from(groups, (group) => quote(groupNames[group]));
    return names.length > 8 ? `${names.slice(0, 8).join(", ")}, …` : names.join(", ");
  };
  const proposalsAt = (order: Int32Array, step: number, runSeed: number) => {
    const { skipped, accepted, blocked } = runs.play(policy, instance, order, runSeed)[step];
    return skipped ? undefined : [...accepted, ...blocked].sort((a, b) => a - b);
  };

  const affordable = Math.min(2000, Math.max(8, QUICK_WORK / runWork(graph, q, policy)));
  for (let probe = 0, spent = 0; spent < affordable && q > 1; probe++, spent += 2) {
    const random = streams(probe);
    const order = shuffle(indices(q), random);
    const last = 1 + random.int(q - 1);
    const proposals = proposalsAt(order, last, probe);
    if (!proposals) continue;

    const other = order.slice();
    shuffle(other.subarray(0, last), random);
    if (String(proposalsAt(other, last, probe) ?? proposals) !== String(proposals)) {
      const [first, second] = [order, other].map((o) => list(o.subarray(0, last)));
      const group = quote(groupNames[order[last]]);
      return `${group} proposes other edges after ${first} than after ${second}`;
    }

    if (spent + last > affordable) continue;
    spent += last;
    const inTurn = [...indices(last + 1)].flatMap((i) => {
      const swapped = order.with(i, order[last]).with(last, order[i]);
      return proposalsAt(swapped, last, probe) ?? [];
    });
    const loads = new Int32Array(graph.rightNames.length);
    for (const edge of inTurn) loads[graph.edgeRight[edge]]++;
    const isMatching = loads.every((load, right) => load <= capacityOf(graph, right));
    const seen = order.subarray(0, last + 1);
    const heaviestSeen = heaviestEdgeOf(instance, seen);
    const weight = sum(inTurn.map((edge) => graph.edgeWeight[edge]));
    if (!isMatching || weight < heaviestSeen) {
      const flaw = isMatching
        ? `weighs ${weight} in all, less than their heaviest edge of ${heaviestSeen}`
        : graph.capacity
          ? "gives a right vertex more than it takes"
          : "goes to one right vertex twice";
      return `what ${list(seen)} propose when each comes last of them ${flaw}`;
    }
  }
  return undefined;
}

function heaviestEdgeOf({ graph, groups }: PackedInstance, seen: Int32Array): number {
  const isSeen = new Set(seen);
  return graph.edgeWeight.reduce(
    (most, weight, edge) =>
      isSeen.has(groups.partOf[graph.edgeLeft[edge]]) ? Math.max(most, weight) : most,
    0,
  );
}
