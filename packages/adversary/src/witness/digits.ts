// These functions find rounder weights for an instance. They take and give lists with one weight for each edge.
import type { PackedGraph } from "@groupmatch/core";

const MOST_DIGITS = 9;

/** A slot is the edges that share one weight: a single edge or, in a vertex-weighted graph, all at a right vertex. */
type Slot = readonly number[];

const exponentOf = (weight: number): number => Number(weight.toExponential(12).split("e")[1]);
const decimal = (units: number, exponent: number): number => Number(`${units}e${exponent}`);
export const digitsOf = (weight: number): number =>
  weight.toExponential().split("e")[0].replace(".", "").length;

/** Multiplies `weight` by ten to the power `by`, and leaves its digits as they were. */
function shifted(weight: number, by: number): number {
  const [digits, exponent] = weight.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + by}`);
}

/** Scales all weights by one power of ten, so that the lightest lies between 1 and 10. */
export function withLightestNearOne(weights: readonly number[]): number[] {
  const lightest = weights.reduce((least, weight) => Math.min(least, weight), Infinity);
  return weights.map((weight) => shifted(weight, -exponentOf(lightest)));
}

/**
 * Gives lists in which the weights from `from` upwards are divided by a power of ten, the largest power first. Those
 * weights stay at least ten times above the rest.
 */
export function* narrower(weights: readonly number[], from: number): Generator<number[]> {
  const below = weights.reduce((most, it) => (it < from ? Math.max(most, it) : most), 0);
  const orders = below === 0 ? 0 : Math.floor(Math.log10(from / below));
  for (const kept of [1, 2, 3, 6].filter((each) => each < orders)) {
    yield weights.map((weight) => (weight < from ? weight : shifted(weight, kept - orders)));
  }
}

/**
 * Splits the slots into clusters, heaviest first. Within a cluster the weights rise, each by less than the factor
 * `gap`.
 */
export function clustersOf(
  { edgeRight, edgeWeight }: PackedGraph,
  byRight: boolean,
  gap: number,
): Slot[][] {
  const slots = new Map<number, number[]>();
  for (const [edge, right] of edgeRight.entries()) {
    const key = byRight ? right : edge;
    if (!slots.get(key)?.push(edge)) slots.set(key, [edge]);
  }
  const clusters: Slot[][] = [];
  let previous = 0;
  for (const slot of [...slots.values()].sort((a, b) => edgeWeight[a[0]] - edgeWeight[b[0]])) {
    if (edgeWeight[slot[0]] >= previous * gap) clusters.push([]);
    clusters[clusters.length - 1].push(slot);
    previous = edgeWeight[slot[0]];
  }
  return clusters.reverse();
}

/** Gives each slot of a cluster the lowest rank that keeps every two edges at one vertex in their order. */
function ranksOf({ edgeLeft, edgeRight }: PackedGraph, cluster: Slot[]): number[] {
  const nextRank = new Map<string, number>();
  return cluster.map((slot) => {
    const ends = slot.flatMap((edge) => [`l${edgeLeft[edge]}`, `r${edgeRight[edge]}`]);
    const rank = ends.reduce((most, end) => Math.max(most, nextRank.get(end) ?? 0), 0);
    for (const end of ends) nextRank.set(end, rank + 1);
    return rank;
  });
}

/**
 * Gives lists of all weights in which those of the cluster are a round number plus small steps, with fewer digits than
 * now. The lists with the fewest digits come first.
 */
export function* rounder(
  graph: PackedGraph,
  all: readonly number[],
  cluster: Slot[],
): Generator<number[]> {
  const weights = cluster.map((slot) => all[slot[0]]);
  const digitsNow = weights.reduce((total, weight) => total + digitsOf(weight), 0);
  const top = weights[weights.length - 1];
  const sparse = ranksOf(graph, cluster);
  const tried = new Set<string>();
  for (let digits = 1; digits <= MOST_DIGITS; digits++) {
    const exponent = exponentOf(weights[0]) - digits + 1;
    const units = shifted(weights[0], -exponent);
    const grains = [1, 2, 3, 4, digits]
      .filter((kept) => kept <= digits)
      .map((kept) => 10 ** (digits - kept));
    const bases = grains.flatMap((grain) =>
      [Math.round, Math.floor, Math.ceil].map((round) => round(units / grain) * grain),
    );
    // The order of the matchings' total weights can depend on a strict order even between edges that never meet.
    for (const ranks of [sparse, [...cluster.keys()]]) {
      const highest = ranks.reduce((a, b) => Math.max(a, b));
      const hanging = Math.round(shifted(top, -exponent) / grains[0]) * grains[0] - highest;
      for (const base of [...bases, hanging]) {
        const values = ranks.map((rank) => decimal(base + rank, exponent));
        const isSimpler =
          base > 0 && values.reduce((total, value) => total + digitsOf(value), 0) < digitsNow;
        if (!isSimpler || tried.has(String(values))) continue;
        tried.add(String(values));
        const weightAt = new Map(
          cluster.flatMap((slot, i) => slot.map((edge) => [edge, values[i]] as const)),
        );
        yield all.map((weight, edge) => weightAt.get(edge) ?? weight);
      }
    }
  }
}
