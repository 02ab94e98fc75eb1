/** This splits items into parts. An instance splits its left vertices into groups with one. */
export interface Partition {
  /** This is the number of parts. */
  readonly count: number;
  /** This gives the part of each item. */
  readonly partOf: Int32Array;
  /** Part `p` holds `members` from `first[p]` up to `first[p + 1]`. */
  readonly first: Int32Array;
  /** This lists the items part by part, ascending within each. */
  readonly members: Int32Array;
}

/** Builds the partition in which item `i` lies in part `partOf[i]`. */
export function partition(partOf: Int32Array, count: number): Partition {
  const parts = {
    count,
    partOf,
    first: new Int32Array(count + 1),
    members: new Int32Array(partOf.length),
  };
  listMembers(parts);
  return parts;
}

/** Brings `first` and `members` up to date with `partOf`, in place. */
export function listMembers({ count, partOf, first, members }: Partition): void {
  for (let part = 0; part <= count; part++) first[part] = 0;
  for (let item = 0; item < partOf.length; item++) first[partOf[item]]++;
  for (let part = 1; part <= count; part++) first[part] += first[part - 1];
  for (let item = partOf.length - 1; item >= 0; item--) members[--first[partOf[item]]] = item;
}

/** Lists the items of one part, ascending. */
export function membersOf({ first, members }: Partition, part: number): Int32Array {
  return members.subarray(first[part], first[part + 1]);
}
