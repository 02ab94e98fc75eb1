import type { Limits } from "../draft/limits.ts";

type Shape = Pick<Limits, "leastGroups" | "mostGroups" | "maxSize">;

/**
 * For each number of groups, how many groupings of `lefts` vertices have no group above `maxSize`.
 */
export function countGroupings(lefts: number, maxSize: number): number[] {
  const counts = [[1]];
  for (let n = 1; n <= lefts; n++) {
    counts[n] = new Array(n + 1).fill(0);
    // The last vertex's group has `size` members, chosen in `ways` ways.
    for (
      let size = 1, ways = 1;
      size <= Math.min(n, maxSize);
      ways = (ways * (n - size)) / size++
    ) {
      for (const [groups, count] of counts[n - size].entries()) {
        counts[n][groups + 1] += ways * count;
      }
    }
  }
  return counts[lefts];
}

/**
 * Visits every way to go on from `prefix` to a legal grouping. Each vertex joins an earlier group
 * or opens the next, so none comes twice.
 */
export function forEachGrouping(
  lefts: number,
  shape: Shape,
  prefix: readonly number[],
  visit: (groupOf: Int32Array, groups: number) => void,
): void {
  const groupOf = new Int32Array(lefts);
  const sizes = new Int32Array(lefts);
  groupOf.set(prefix);
  for (const group of prefix) sizes[group]++;

  function place(left: number, groups: number): void {
    if (groups + lefts - left < shape.leastGroups) return;
    if (left === lefts) {
      visit(groupOf, groups);
      return;
    }
    for (let group = 0; group <= groups && group < shape.mostGroups; group++) {
      if (sizes[group] === shape.maxSize) continue;
      groupOf[left] = group;
      sizes[group]++;
      place(left + 1, Math.max(groups, group + 1));
      sizes[group]--;
    }
  }
  place(prefix.length, Math.max(-1, ...prefix) + 1);
}

/**
 * The ways to group the first `length` vertices, in order, from just past `after` if that is given.
 */
export function* prefixesOf(
  lefts: number,
  shape: Shape,
  length: number,
  after?: readonly number[],
  head: readonly number[] = [],
): Generator<number[]> {
  const groups = Math.max(-1, ...head) + 1;
  if (groups + lefts - head.length < shape.leastGroups) return;
  if (head.length === length) {
    if (!after) yield [...head];
    return;
  }
  const first = after?.[head.length] ?? 0;
  for (let group = first; group <= groups && group < shape.mostGroups; group++) {
    if (head.filter((other) => other === group).length === shape.maxSize) continue;
    yield* prefixesOf(lefts, shape, length, group === first ? after : undefined, [...head, group]);
  }
}
