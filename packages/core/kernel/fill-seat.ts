// AssemblyScript. One Dijkstra search backwards from a new seat, whose price must fall until a left
// vertex comes to take it. A right vertex's distance is how far that price falls before its own does.
import { closeFrontier, offer, openFrontier, settled, settledEnd, settleNearest } from "./frontier";
import { assign } from "./holders";
import { cheapest, edgeOfMove, heapTo, Move, rowSize } from "./moves";
import { changePrices } from "./prices";
import { indexOf, Matching, NONE, precedes, Right, rightAt } from "./records";

/** The shortest path so far ends where a price reaches 0. Being unmatched has that price from the start. */
let end: Right = rightAt(0);
let best: i64 = 0;
let tieBest: i64 = 0;

/** `start` has a price, and one empty seat. Every left vertex must be filed. */
export function fillSeat(matching: Matching, start: Right): void {
  end = start;
  best = start.price;
  tieBest = start.tiePrice;
  openFrontier(matching.scratch, indexOf(matching, rightAt(matching.rightsEnd)));
  start.distance = start.tieDistance = 0;
  offer(start, true);
  for (let at = settled; at < settledEnd || settleNearest(best, tieBest); at += 4) {
    scanMovesTo(matching, load<Right>(at));
  }
  changePrices(-1, best, tieBest);
  closeFrontier();
  if (end !== rightAt(matching.rightsEnd))
    store<i32>(matching.edgeAtRight + 4 * indexOf(matching, end), NONE);
  for (let right = end; right !== start; right = right.via.right) {
    assign(matching, right.from, right.via);
  }
}

function scanMovesTo(matching: Matching, right: Right): void {
  const base = right.distance + right.price;
  const size = rowSize(matching);
  for (let row = matching.rows; row < matching.nextRow; row += size) {
    const heap = heapTo(matching, row, right);
    const owner = load<Right>(row);
    const least = base + heap.leastLoss - owner.price;
    if (row === matching.rowOfListed || ((owner.distance - least) | (best - least)) < 0) continue;
    const move = cheapest(heap);
    if (move) tryMove(matching, move, owner, right);
  }
  // These come from many right vertices, so they have no cheapest and are never joined.
  for (let next = heapTo(matching, matching.rowOfListed, right).first; next; ) {
    const move = changetype<Move>(next);
    next = move.next;
    const held = move.left.held;
    move.left.bid = 0;
    if (held) tryMove(matching, move, held.right, right);
  }
}

function tryMove(matching: Matching, move: Move, from: Right, to: Right): void {
  const length = to.distance + to.price + move.loss - from.price;
  const tieLength = to.tieDistance + to.tiePrice + move.tieLoss - from.tiePrice;
  if (!precedes(length, tieLength, best, tieBest)) return;
  if (!precedes(length, tieLength, from.distance, from.tieDistance)) return;
  from.via = edgeOfMove(matching, move);
  from.from = move.left;
  if (precedes(length + from.price, tieLength + from.tiePrice, best, tieBest)) {
    end = from;
    best = length + from.price;
    tieBest = tieLength + from.tiePrice;
  }
  if ((from.price | from.tiePrice) === 0) return;
  from.distance = length;
  from.tieDistance = tieLength;
  offer(from, length === to.distance && tieLength === to.tieDistance);
}
