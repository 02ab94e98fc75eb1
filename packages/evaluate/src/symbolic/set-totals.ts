// CurveScorer's sums over sets of groups, in whole numbers: each is taken over all q! orders.
import type { PackedInstance } from "@groupmatch/core";
import { beats, firstSeats, NONE } from "@groupmatch/core/internal";
import type { Structure } from "@groupmatch/policies";
import { Proposals } from "../proposals.ts";
import { factorial } from "./fraction.ts";

/** For each set of groups, as bits, the edge in each seat of its matching. */
export type SetTable = readonly Int32Array[];

const sizeOf = (set: number): number => (set === 0 ? 0 : 1 + sizeOf(set & (set - 1)));

/** For each τ, the weight won when τ groups are skipped, summed over all orders. */
export function totalsBySkip(
  instance: PackedInstance,
  kind: Structure["kind"],
  table: SetTable,
  weights: readonly bigint[],
): bigint[] {
  const q = instance.groups.count;
  const after = (kind === "follows" ? afterFollowing : afterSampling)(
    instance,
    table,
    weights,
    kind,
  );
  const totals = new Array<bigint>(q + 1).fill(0n);
  for (const [set, total] of after.entries()) totals[sizeOf(set)] += total;
  return totals.map((total, skipped) => total * factorial(skipped));
}

/** For each set of skipped groups, the weight won in all orders of the others. */
function afterFollowing(
  { graph, groups }: PackedInstance,
  table: SetTable,
  weights: readonly bigint[],
): bigint[] {
  const q = groups.count;
  const ordersAfter = table.map((_, set) => factorial(q - sizeOf(set)));
  const totals = table.map(() => 0n);
  for (let seat = 0; seat < table[0].length; seat++) {
    const ifFree = table.map(() => 0n);
    for (let set = table.length - 1; set >= 0; set--) {
      totals[set] += ifFree[set];
      const edge = table[set][seat];
      const holder = edge === NONE ? 0 : 1 << groups.partOf[graph.edgeLeft[edge]];
      if (holder !== 0) ifFree[set ^ holder] += weights[edge] * ordersAfter[set];
      for (let others = set ^ holder; others !== 0; others &= others - 1) {
        ifFree[set ^ (others & -others)] += ifFree[set];
      }
    }
  }
  return totals;
}

/** Each seat goes to each of the groups that propose to it in equally many orders. */
function afterSampling(
  { graph, groups }: PackedInstance,
  table: SetTable,
  weights: readonly bigint[],
  kind: Structure["kind"],
): bigint[] {
  const firstSeat = firstSeats(graph);
  let best = new Map<number, number>();
  const bidding = new (class extends Proposals {
    override propose(_: number, edge: number, seatAtRight: number): void {
      const seat = firstSeat[graph.edgeRight[edge]] + seatAtRight;
      const rival = best.get(seat);
      if (rival === undefined || beats(graph, edge, rival)) best.set(seat, edge);
    }
  })(graph);
  return table.map((prices, sample) => {
    const bySeat = new Map<number, { weight: bigint; count: bigint }>();
    for (let group = 0; group < groups.count; group++) {
      if ((sample >> group) & 1) continue;
      best = new Map();
      if (kind === "prices") bidding.proposeAbove(prices, groups, group);
      else {
        for (const [seat, edge] of table[sample | (1 << group)].entries()) {
          if (edge !== NONE && groups.partOf[graph.edgeLeft[edge]] === group) best.set(seat, edge);
        }
      }
      for (const [seat, edge] of best) {
        const { weight = 0n, count = 0n } = bySeat.get(seat) ?? {};
        bySeat.set(seat, { weight: weight + weights[edge], count: count + 1n });
      }
    }
    const orders = factorial(groups.count - sizeOf(sample));
    return [...bySeat.values()].reduce(
      (total, { weight, count }) => total + (weight * orders) / count,
      0n,
    );
  });
}
