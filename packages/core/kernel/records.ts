// AssemblyScript. The records of one matching. src/matching/workspace.ts makes room for them.
// Every quantity is a pair: so many units of the grid, and then a sum of the edges' ties.

export const NONE = -1;
export const FAR: i64 = 1 << 62;
/** More than any path can lose, and still far from overflow. */
export const TOO_MUCH: i64 = 1 << 60;

// Sizes in bytes.
export const EDGE: u32 = 16;
export const LEFT: u32 = 32;
export const RIGHT: u32 = 64;
export const SEATS: u32 = 16;

/** Whether the pair (a, aTie) is lexicographically below (b, bTie). */
export function precedes(a: i64, aTie: i64, b: i64, bTie: i64): bool {
  // As a subtraction with a borrow, which needs no branch.
  return a - b - <i64>(aTie < bTie) < 0;
}

/** The caller writes these, in the graph's order. */
@unmanaged
export class Edge {
  units: i64;
  right: Right;
  tie: u32;
}

/** A left vertex, with the edge that it holds or null. */
@unmanaged
export class Holder {
  held: Edge | null;
  index: i32;
  /** The addresses of its first edge, and of the one after its last. */
  firstEdge: u32;
  endEdge: u32;
}

/**
 * A right vertex, in one cache line. It has room while `held` is null. In a matching without seats it
 * also stands for its one holder. With seats, `held` only marks it as full.
 */
@unmanaged
export class Right extends Holder {
  seats: Seats | null;
  /** The last move of the path by which the search came here: `from` takes the edge `via`. */
  via: Edge;
  from: Holder;
  state: u32;
  price: i64;
  tiePrice: i64;
  /** FAR outside a search. */
  distance: i64;
  tieDistance: i64;
}

/** A left vertex in a matching with seats. */
@unmanaged
export class Left extends Holder {
  next: Left | null;
  linkedAt: u32;
  /** It would rather pay this than move. That stays true until the price of one of its edges falls. */
  bid: i64;
}

/** The seats of a right vertex. Its holders are listed while they are few, and then filed in a row. */
@unmanaged
export class Seats {
  /** The caller writes this. */
  open: i32;
  load: i32;
  listed: Left | null;
  row: u32;
}

/** The addresses of a matching's parts. The caller writes them, up to `mostListed`. */
@unmanaged
export class Matching {
  edges: u32;
  /** For each left vertex: the numbers of its first edge, and of the one after its last. */
  ranges: u32;
  added: u32;
  /** For each entry of `added`: the right vertex that gained a holder, or NONE. */
  filled: u32;
  edgeOfLeft: u32;
  edgeAtRight: u32;
  /** After the right vertices comes one more record, which stands for being unmatched. */
  rights: u32;
  rightsEnd: u32;
  scratch: u32;
  /** The rest is 0 in a matching without seats. */
  seats: u32;
  lefts: u32;
  /** The left vertices whose edges the latest path changed. */
  moved: u32;
  /** What a full right vertex holds: an edge too heavy for any path to drop. */
  fullMark: Edge;
  moves: u32;
  rows: u32;
  rowsEnd: u32;
  mostListed: i32;
  movedCount: u32;
  nextRow: u32;
  /** These two are 0 until a seat is opened. They file every left vertex that no other row does. */
  rowOfListed: u32;
  rowOfUnmatched: u32;
}

export function edgeAt(address: u32): Edge {
  return changetype<Edge>(address);
}

export function rightAt(address: u32): Right {
  return changetype<Right>(address);
}

export function indexOf(matching: Matching, right: Right): u32 {
  return (changetype<u32>(right) - matching.rights) / RIGHT;
}
