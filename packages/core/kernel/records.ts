// AssemblyScript. The kernel's memory: these records, in room taken by `reserve`.

export const NONE = -1;
export const FAR: i64 = 1 << 62;

/** A left vertex's edges lie side by side, heaviest first. Edges of weight zero are left out. */
@unmanaged
export class Edge {
  units: i64;
  /** The address of its `Right`. */
  right: u32;
  tie: u32;
}

@unmanaged
export class Left {
  /** The addresses of its first edge and of the one after its last. */
  first: u32;
  last: u32;
  /** The address of its matched edge, or 0. */
  held: u32;
  /** In a fixed graph: the grid that its edges' units were worked out for. */
  grid: i32;
}

/** One cache line. */
@unmanaged
export class Right {
  price: i64;
  distance: i64;
  tiePrice: i64;
  tieDistance: i64;
  /** The address of the left vertex that holds it, or 0. */
  holder: u32;
  /** The edge by which the search reached it, and that edge's left vertex. */
  via: u32;
  viaLeft: u32;
  state: i32;
}

export const EDGE: u32 = 16;
export const LEFT: u32 = 16;
export const RIGHT: u32 = 64;

export function edgeAt(address: u32): Edge {
  return changetype<Edge>(address);
}

export function leftAt(address: u32): Left {
  return changetype<Left>(address);
}

export function rightAt(address: u32): Right {
  return changetype<Right>(address);
}

let top: u32 = 1024;

/** Room for so many bytes, on a cache line of its own. */
export function reserve(bytes: u32): u32 {
  const address = top;
  top = (top + bytes + 63) & ~63;
  const missing = <i32>(top >> 16) + 1 - memory.size();
  // Growing is slow and ends the caller's views, so it is done seldom.
  if (missing > 0) memory.grow(max(missing, memory.size() >> 1));
  return address;
}

export function precedes(a: i64, aTie: i64, b: i64, bTie: i64): bool {
  return a < b || (a === b && aTie < bTie);
}
