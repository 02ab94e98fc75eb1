// AssemblyScript. The records of one matching. src/matching/workspace.ts makes room for them.
// Every quantity is a pair: so many units of the grid, and then a sum of the edges' ties.

export const NONE = -1;
export const FAR: i64 = 1 << 62;

// Sizes in bytes.
export const EDGE: u32 = 16;
export const SEAT: u32 = 32;
export const RIGHT: u32 = 64;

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

/** A seat of a right vertex, with the left vertex that holds it. */
@unmanaged
export class Seat {
  /** The matched edge. Only a right vertex's own seat can be empty, and then this is null. */
  held: Edge | null;
  holder: i32;
  /** The addresses of the holder's first edge, and of the one after its last. */
  firstEdge: u32;
  endEdge: u32;
  /** The same right vertex's next seat. They are in no order. */
  next: OtherSeat | null;
}

/** A seat beside a right vertex's own. */
@unmanaged
export class OtherSeat extends Seat {
  /** The holder would rather pay this than move. Other prices only rise, so it stays true. */
  bid: i64;
}

/** A right vertex. Its own seat is the last to fill, so it has room while that is empty. One cache line. */
@unmanaged
export class Right extends Seat {
  /** The edge by which the search came here, from the holder of `from`. */
  via: Edge;
  from: Seat;
  state: u32;
  price: i64;
  tiePrice: i64;
  /** FAR outside a search. */
  distance: i64;
  tieDistance: i64;
}

/** The addresses of a matching's parts, which the caller writes. */
@unmanaged
export class Matching {
  edges: u32;
  /** For each left vertex: the numbers of its first edge, and of the one after its last. */
  ranges: u32;
  added: u32;
  edgeOfLeft: u32;
  edgeAtRight: u32;
  /** After the right vertices comes one more record, which stands for the newcomer. */
  rights: u32;
  rightsEnd: u32;
  scratch: u32;
  /** The rest is 0 without capacities. For each left vertex: the seat that its coming may open. */
  seats: u32;
  /** For each right vertex: how many seats it has beside its own, and how many of those are open. */
  otherSeats: u32;
  openSeats: u32;
}

export function edgeAt(address: u32): Edge {
  return changetype<Edge>(address);
}

export function rightAt(address: u32): Right {
  return changetype<Right>(address);
}
