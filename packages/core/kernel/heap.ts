// AssemblyScript. A binary min-heap of right vertices. A vertex that comes nearer is pushed again.
import { precedes, Right } from "./records";

@unmanaged
class Entry {
  distance: i64;
  tie: i64;
  right: Right;
}

const ENTRY: u32 = 32;
/** Entries count from 1, so that a parent's offset is half of its child's. */
let origin: u32 = 0;
let size: u32 = 0;

/** Makes an empty heap in the memory from `address` on. */
export function clearHeap(address: u32): void {
  origin = (address + ENTRY - 1) & ~(ENTRY - 1);
  size = 0;
}

export function push(right: Right): void {
  const base = origin;
  size += ENTRY;
  let slot = size;
  while (slot > ENTRY) {
    const parent = (slot >> 1) & ~(ENTRY - 1);
    const above = entryAt(base + parent);
    if (!precedes(right.distance, right.tieDistance, above.distance, above.tie)) break;
    move(above, entryAt(base + slot));
    slot = parent;
  }
  const entry = entryAt(base + slot);
  entry.distance = right.distance;
  entry.tie = right.tieDistance;
  entry.right = right;
}

/** Removes and returns the nearest vertex, if it is nearer than the bound. */
export function popBelow(bound: i64, tieBound: i64): Right | null {
  const base = origin;
  const top = entryAt(base + ENTRY);
  if (size === 0 || !precedes(top.distance, top.tie, bound, tieBound)) return null;
  const nearest = top.right;
  const end = size;
  const last = entryAt(base + end);
  size -= ENTRY;
  let slot = ENTRY;
  for (let child: u32 = 2 * ENTRY; child < end; child = 2 * slot) {
    child += ENTRY * <u32>isBefore(entryAt(base + child + ENTRY), entryAt(base + child));
    if (!isBefore(entryAt(base + child), last)) break;
    move(entryAt(base + child), entryAt(base + slot));
    slot = child;
  }
  move(last, entryAt(base + slot));
  return nearest;
}

function entryAt(address: u32): Entry {
  return changetype<Entry>(address);
}

function isBefore(entry: Entry, other: Entry): bool {
  return precedes(entry.distance, entry.tie, other.distance, other.tie);
}

function move(from: Entry, to: Entry): void {
  to.distance = from.distance;
  to.tie = from.tie;
  to.right = from.right;
}
