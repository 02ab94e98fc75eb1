// AssemblyScript. One Dijkstra search along alternating paths, from a new left vertex.
// A distance is the weight that a path loses, so leaving the newcomer out is a path of length 0.
import { offer, settled, settledEnd, settleNearest } from "./frontier";
import { EDGE, Edge, edgeAt, FAR, OtherSeat, Right, Seat } from "./records";

/** The shortest path so far ends at `end`, which is empty or whose holder is dropped. */
export let end: Seat | null = null;
export let best: i64 = 0;
export let tieBest: i64 = 0;

/** Leaves the shortest path in `end`, and the vertices that are nearer than its end in `settled`. */
export function search(newcomer: Right): void {
  end = null;
  best = tieBest = 0;
  scan(newcomer, 0, 0, -FAR, 0);
  for (let at = settled; at < settledEnd || settleNearest(best, tieBest); at += 4) {
    const right = load<Right>(at);
    const level = right.distance;
    if (level === best && right.tieDistance === tieBest) return;
    scanSeat(right, right);
    for (let next = right.next; next; ) {
      const seat = changetype<OtherSeat>(next);
      next = seat.next;
      // Most holders are far from moving, and their last bid shows it without a look at their edges.
      if (level + seat.bid - right.price > best) continue;
      seat.bid = bidOf(seat);
      if (level + seat.bid - right.price <= best) scanSeat(seat, right);
    }
  }
}

function scanSeat(seat: Seat, right: Right): void {
  const held = changetype<Edge>(seat.held);
  const base = right.distance + held.units - right.price;
  const tieBase = right.tieDistance + held.tie - right.tiePrice;
  if (seat !== right) offerEnd(seat, base, tieBase);
  scan(seat, base, tieBase, right.distance, right.tieDistance);
}

/** The price, in units, at which a seat's holder would as soon have its second choice or nothing. */
function bidOf(seat: Seat): i64 {
  const held = changetype<Edge>(seat.held);
  let second: i64 = 0;
  for (let at = seat.firstEdge, last = seat.endEdge; at < last; at += EDGE) {
    const edge = edgeAt(at);
    if (edge !== held) second = max(second, edge.units - edge.right.price);
  }
  return held.units - second;
}

/**
 * Follows the edges of the vertex that holds `from`. `base` is the length of the path that leaves
 * that vertex with nothing, and `level` is the distance of `from`.
 */
function scan(from: Seat, base: i64, tieBase: i64, level: i64, tieLevel: i64): void {
  // A copy that can stay in a register.
  let bound = best;
  for (let at = from.firstEdge, last = from.endEdge; at < last; at += EDGE) {
    const edge = edgeAt(at);
    const unpriced = base - edge.units;
    // No price is negative, and the later edges are lighter still.
    if (unpriced > bound) return;
    const right = edge.right;
    const length = unpriced + right.price;
    if (((right.distance - length) | (bound - length)) < 0) continue;
    const tieUnpriced = tieBase - edge.tie;
    const tieLength = tieUnpriced + right.tiePrice;
    if (length === right.distance && tieLength >= right.tieDistance) continue;
    if (length === bound && tieLength >= tieBest) continue;
    right.via = edge;
    right.from = from;
    const held = right.held;
    if (held) {
      right.distance = length;
      right.tieDistance = tieLength;
      offer(right, ((length ^ level) | (tieLength ^ tieLevel)) === 0);
      offerEnd(right, unpriced + held.units, tieUnpriced + held.tie);
    } else offerEnd(right, length, tieLength);
    bound = best;
  }
}

function offerEnd(seat: Seat, length: i64, tieLength: i64): void {
  if (length > best || (length === best && tieLength >= tieBest)) return;
  end = seat;
  best = length;
  tieBest = tieLength;
}
