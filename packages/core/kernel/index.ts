// AssemblyScript. The heaviest matcher; src/matching/heaviest-matcher.ts states its contract.
import { fillSeat } from "./fill-seat";
import { closeFrontier, openFrontier, settled, settledEnd, UNSEEN } from "./frontier";
import { admit, assign, fileAll, markIfFull } from "./holders";
import { changePrices, raiseToSecondChoice } from "./prices";
import {
  EDGE,
  edgeAt,
  FAR,
  Holder,
  indexOf,
  Matching,
  NONE,
  RIGHT,
  Right,
  rightAt,
  SEATS,
  Seats,
  TOO_MUCH,
} from "./records";
import { best, end, search, tieBest } from "./search";

/** Frees every right vertex. */
export function freeAll(matching: Matching): void {
  for (let at = matching.rights; at < matching.rightsEnd; at += RIGHT) free(matching, rightAt(at));
  const unmatched = rightAt(matching.rightsEnd);
  unmatched.price = unmatched.tiePrice = 0;
  unmatched.distance = FAR;
  if (matching.seats) matching.fullMark.units = TOO_MUCH;
  forgetRows(matching);
}

/** Frees those that the first `count` vertices of `added` hold. No other may have a price. */
export function freeHeld(matching: Matching, count: u32): void {
  for (let i: u32 = 0; i < count; i++) {
    const edge = load<i32>(matching.edgeOfLeft + 4 * load<i32>(matching.added + 4 * i));
    if (edge !== NONE) free(matching, edgeAt(matching.edges + EDGE * edge).right);
  }
  forgetRows(matching);
}

/** Adds the left vertices that stand in `added` from `from` up to `to`. Returns how many the last one moved. */
export function add(matching: Matching, from: u32, to: u32): u32 {
  for (let i = from; i < to; i++) {
    store<i32>(matching.filled + 4 * i, addLeft(matching, load<i32>(matching.added + 4 * i)));
  }
  return matching.movedCount;
}

/**
 * Opens seats of a right vertex, up to `open` in all: one if it has a price, and otherwise all the
 * rest. Returns how many left vertices moved.
 */
export function openSeats(matching: Matching, addedCount: u32, index: u32, open: i32): u32 {
  const right = rightAt(matching.rights + RIGHT * index);
  const seats = changetype<Seats>(right.seats);
  const hasPrice = (right.price | right.tiePrice) !== 0;
  matching.movedCount = 0;
  seats.open = hasPrice ? seats.open + 1 : open;
  markIfFull(matching, right);
  if (hasPrice && !matching.rowOfListed) fileAll(matching, addedCount);
  if (hasPrice) fillSeat(matching, right);
  return matching.movedCount;
}

/** Brings the seats into line with `edgeOfLeft`, after the caller has put back an earlier matching. */
export function reseat(matching: Matching, addedCount: u32): void {
  for (let at = matching.rights; at < matching.rightsEnd; at += RIGHT) {
    emptySeats(matching, rightAt(at));
  }
  forgetRows(matching);
  for (let i: u32 = 0; i < addedCount; i++) {
    const index = load<i32>(matching.added + 4 * i);
    const edge = load<i32>(matching.edgeOfLeft + 4 * index);
    const holder = admit(matching, index);
    matching.movedCount = 0;
    if (edge !== NONE) assign(matching, holder, edgeAt(matching.edges + EDGE * edge));
  }
}

function free(matching: Matching, right: Right): void {
  right.price = right.tiePrice = 0;
  right.distance = FAR;
  right.held = null;
  right.seats = null;
  right.state = UNSEEN;
  store<i32>(matching.edgeAtRight + 4 * indexOf(matching, right), NONE);
  if (matching.seats) emptySeats(matching, right);
}

function emptySeats(matching: Matching, right: Right): void {
  const seats = changetype<Seats>(matching.seats + SEATS * indexOf(matching, right));
  seats.load = seats.row = 0;
  seats.listed = null;
  right.seats = seats;
  markIfFull(matching, right);
}

function forgetRows(matching: Matching): void {
  matching.nextRow = matching.rows;
  matching.rowOfListed = matching.rowOfUnmatched = 0;
}

/** Returns the right vertex that gains a holder, or NONE. */
function addLeft(matching: Matching, index: i32): i32 {
  matching.movedCount = 0;
  openFrontier(matching.scratch, indexOf(matching, rightAt(matching.rightsEnd)));
  search(matching, admit(matching, index));
  changePrices(1, best, tieBest);
  closeFrontier();
  const last = end;
  const filled: i32 = last && !last.held ? indexOf(matching, changetype<Right>(last)) : NONE;
  if (last) raiseToSecondChoice(augment(matching, last));
  for (let at = settledEnd; at > settled; at -= 4) raiseToSecondChoice(load<Right>(at - 4));
  return filled;
}

/** Moves each left vertex on the path one step along it. Returns the newcomer's right vertex. */
function augment(matching: Matching, last: Holder): Right {
  const dropped = last.held;
  let right = dropped ? dropped.right : changetype<Right>(last);
  if (dropped) assign(matching, last, null);
  while (true) {
    const givenUp = right.from.held;
    assign(matching, right.from, right.via);
    if (!givenUp) return right;
    right = givenUp.right;
  }
}
