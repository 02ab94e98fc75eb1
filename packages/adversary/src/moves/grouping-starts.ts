import { type Random, shuffle } from "@groupmatch/core";
import { indices } from "@groupmatch/core/internal";
import { favouriteOf } from "../draft/candidate.ts";
import type { Limits } from "../draft/limits.ts";
import { pick } from "../pick.ts";
import type { Rivals } from "./rivals.ts";

/** Draws a grouping at random. Any grouping within the limits can come out. */
export function randomGrouping(
  lefts: number,
  { leastGroups, mostGroups, maxSize }: Limits,
  random: Random,
): Int32Array {
  const count = leastGroups + random.int(mostGroups - leastGroups + 1);
  const groupOf = new Int32Array(lefts);
  const sizes = new Int32Array(count);
  const open = [...indices(count)];
  for (const [i, left] of shuffle(indices(lefts), random).entries()) {
    const slot = i < count ? open.length - 1 - (maxSize > 1 ? i : 0) : random.int(open.length);
    groupOf[left] = open[slot];
    if (++sizes[open[slot]] < maxSize) continue;
    open[slot] = open[open.length - 1];
    open.pop();
  }
  return groupOf;
}

/** A clustering splits the left vertices into lists of those that belong together. */
type Clustering = (rivals: Rivals, size: number, random: Random) => number[][];

function clustersBy(lefts: Iterable<number>, keyOf: (left: number) => number): number[][] {
  const clusters = new Map<number, number[]>();
  for (const left of lefts) {
    if (!clusters.get(keyOf(left))?.push(left)) clusters.set(keyOf(left), [left]);
  }
  return [...clusters.values()];
}

const byFavourite: Clustering = ({ byWeight, instance }) =>
  clustersBy(byWeight, (left) => favouriteOf(instance, left));

const byPiece: Clustering = (rivals, size, random) =>
  clustersBy(byFavourite(rivals, size, random).flat(), (left) => rivals.pieceOf[left]);

const byWeightOrder: Clustering = ({ byWeight }) => [[...byWeight]];

/** Grows each cluster through shared neighbours, from the heaviest vertex that is in no cluster yet. */
const byNeighbours: Clustering = (rivals, size, random) => {
  const isTaken = new Uint8Array(rivals.byWeight.length);
  const clusters: number[][] = [];
  for (const seed of rivals.byWeight) {
    if (isTaken[seed]) continue;
    const cluster = [seed];
    isTaken[seed] = 1;
    for (let misses = 0; cluster.length < size && misses < 12; misses++) {
      for (const rival of rivals.of(pick(cluster, random), random, 2 * size)) {
        if (isTaken[rival] || cluster.length === size) continue;
        isTaken[rival] = 1;
        cluster.push(rival);
      }
    }
    clusters.push(cluster);
  }
  return clusters;
};

const CLUSTERINGS = [byFavourite, byPiece, byNeighbours, byWeightOrder];

/** Draws a legal grouping that keeps the vertices of each cluster together or, now and then, keeps them apart. */
export function structuredGrouping(rivals: Rivals, limits: Limits, random: Random): Int32Array {
  const lefts = rivals.byWeight.length;
  const { leastGroups, mostGroups, maxSize } = limits;
  const evenSize = Math.ceil(lefts / (leastGroups + random.int(mostGroups - leastGroups + 1)));
  const size = random.chance(0.6) ? maxSize : evenSize;
  const clusters = pick(CLUSTERINGS, random)(rivals, size, random);
  const groupOf = new Int32Array(lefts);
  if (random.chance(0.1)) {
    const count = Math.max(leastGroups, Math.ceil(lefts / evenSize));
    for (const [i, left] of clusters.flat().entries()) groupOf[left] = i % count;
    return groupOf;
  }
  const whole = random.chance(0.25) ? [clusters.flat()] : clusters;
  const groups = fitCount(
    whole.flatMap((cluster) => cutUp(cluster, size)),
    limits,
  );
  for (const [group, members] of groups.entries()) {
    for (const left of members) groupOf[left] = group;
  }
  return groupOf;
}

const cutUp = (lefts: number[], size: number): number[][] =>
  Array.from({ length: Math.ceil(lefts.length / size) }, (_, i) =>
    lefts.slice(i * size, (i + 1) * size),
  );

/**
 * Turns the parts into a legal number of groups. If there are too many, the vertices of the smallest go to the others.
 * If there are too few, the last are broken up.
 */
function fitCount(parts: number[][], { leastGroups, mostGroups, maxSize }: Limits): number[][] {
  const groups = parts.length > mostGroups ? parts.toSorted((a, b) => b.length - a.length) : parts;
  let open = 0;
  for (const left of groups.splice(mostGroups).flat()) {
    while (groups[groups.length - 1 - open].length === maxSize) open++;
    groups[groups.length - 1 - open].push(left);
  }
  for (let last = groups.length - 1; groups.length < leastGroups; ) {
    if (groups[last].length > 1) groups.push([groups[last].pop() as number]);
    else last--;
  }
  return groups;
}
