// AssemblyScript. One Dijkstra search along alternating paths, from a new left vertex.
// A distance is the weight that a path loses, so leaving the newcomer out is a path of length 0.
import { offer, settled, settledEnd, settleNearest } from "./frontier";
import { cheapest, edgeOfMove, heapTo, MOVE_HEAP, MoveHeap } from "./moves";
import {
  EDGE,
  Edge,
  edgeAt,
  FAR,
  Holder,
  Left,
  Matching,
  RIGHT,
  Right,
  rightAt,
  Seats,
} from "./records";

/** The shortest path so far ends at `end`: a right vertex with room, or a holder that is dropped. */
export let end: Holder | null = null;
export let best: i64 = 0;
export let tieBest: i64 = 0;

/** Leaves the shortest path in `end`, and the vertices that are nearer than its end in `settled`. */
export function search(matching: Matching, newcomer: Holder): void {
  end = null;
  best = tieBest = 0;
  scan(newcomer, newcomer.firstEdge, newcomer.endEdge, 0, 0, -FAR, 0);
  for (let at = settled; at < settledEnd || settleNearest(best, tieBest); at += 4) {
    const right = load<Right>(at);
    if (right.distance === best && right.tieDistance === tieBest) return;
    const seats = right.seats;
    if (!seats) scanHolder(right, right, right.firstEdge, right.endEdge);
    else if (seats.row) scanRow(matching, right, seats.row);
    else scanListed(right, seats);
  }
}

function scanListed(right: Right, seats: Seats): void {
  const base = right.distance - right.price;
  for (let next = seats.listed; next; ) {
    const left = changetype<Left>(next);
    next = left.next;
    // Most holders are far from moving, and their last bid shows it without a look at their edges.
    if (base + left.bid > best) continue;
    left.bid = bidOf(left);
    if (base + left.bid <= best) scanHolder(left, right, left.firstEdge, left.endEdge);
  }
}

/** Follows only the cheapest move to each place. */
function scanRow(matching: Matching, right: Right, row: u32): void {
  const base = right.distance - right.price;
  const drop = cheapest(heapTo(matching, row, rightAt(matching.rightsEnd)));
  if (drop) scanHolder(drop.left, right, 0, 0);
  let heapAt = row;
  for (let at = matching.rights, last = matching.rightsEnd; at < last; at += RIGHT) {
    heapAt += MOVE_HEAP;
    const heap = changetype<MoveHeap>(heapAt);
    const least = base + heap.leastLoss + rightAt(at).price;
    if (((rightAt(at).distance - least) | (best - least)) < 0) continue;
    const move = cheapest(heap);
    if (!move) continue;
    const edge = changetype<u32>(edgeOfMove(matching, move));
    scanHolder(move.left, right, edge, edge + EDGE);
  }
}

/** Tries dropping a holder of `right`, and moving it to its edges from `first` up to `last`. */
function scanHolder(holder: Holder, right: Right, first: u32, last: u32): void {
  const held = changetype<Edge>(holder.held);
  const base = right.distance + held.units - right.price;
  const tieBase = right.tieDistance + held.tie - right.tiePrice;
  if (holder !== right) offerEnd(holder, base, tieBase);
  scan(holder, first, last, base, tieBase, right.distance, right.tieDistance);
}

/** The price, in units, at which a holder would as soon have its second choice or nothing. */
function bidOf(holder: Holder): i64 {
  const held = changetype<Edge>(holder.held);
  let second: i64 = 0;
  for (let at = holder.firstEdge, last = holder.endEdge; at < last; at += EDGE) {
    const edge = edgeAt(at);
    if (edge !== held) second = max(second, edge.units - edge.right.price);
  }
  return held.units - second;
}

/**
 * Follows some edges of `from`. `base` is the length of the path that leaves it with nothing, and
 * `level` is the distance of the right vertex that it holds.
 */
function scan(
  from: Holder,
  first: u32,
  last: u32,
  base: i64,
  tieBase: i64,
  level: i64,
  tieLevel: i64,
): void {
  // A copy that can stay in a register.
  let bound = best;
  for (let at = first; at < last; at += EDGE) {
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

function offerEnd(holder: Holder, length: i64, tieLength: i64): void {
  if (length > best || (length === best && tieLength >= tieBest)) return;
  end = holder;
  best = length;
  tieBest = tieLength;
}
