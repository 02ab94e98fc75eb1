// AssemblyScript. The heaviest matcher; src/matching/heaviest-matcher.ts states its contract.
import { closeFrontier, openFrontier, settled, settledEnd, UNSEEN } from "./frontier";
import { raiseToPath, raiseToSecondChoice } from "./prices";
import {
  EDGE,
  Edge,
  edgeAt,
  FAR,
  Matching,
  NONE,
  OtherSeat,
  RIGHT,
  Right,
  rightAt,
  SEAT,
  Seat,
} from "./records";
import { best, end, search, tieBest } from "./search";

// The latest path: the seat at its end, and the left vertex that had to give that up, or NONE.
let filled: Seat | null = null;
let dropped = NONE;

/** Frees every right vertex. */
export function freeAll(matching: Matching): void {
  for (let at = matching.rights; at < matching.rightsEnd; at += RIGHT) free(matching, rightAt(at));
}

/** Frees those that the first `count` vertices of `added` hold. */
export function freeHeld(matching: Matching, count: u32): void {
  for (let i: u32 = 0; i < count; i++) {
    const edge = load<i32>(matching.edgeOfLeft + 4 * load<i32>(matching.added + 4 * i));
    if (edge !== NONE) free(matching, edgeAt(matching.edges + EDGE * edge).right);
  }
}

/** Adds the left vertices that stand in `added` from `from` up to `to`. */
export function add(matching: Matching, from: u32, to: u32): void {
  for (let i = from; i < to; i++) addLeft(matching, load<i32>(matching.added + 4 * i));
}

/** Lists at `scratch` the left vertices whose edge the latest newcomer changed, and counts them. */
export function listMoved(matching: Matching): u32 {
  let count: u32 = 0;
  if (!end) return count;
  if (dropped !== NONE) store<i32>(matching.scratch + 4 * count++, dropped);
  let seat = changetype<Seat>(filled);
  while (changetype<u32>(seat) !== matching.rightsEnd) {
    store<i32>(matching.scratch + 4 * count++, seat.holder);
    seat = changetype<Edge>(seat.held).right.from;
  }
  return count;
}

function free(matching: Matching, right: Right): void {
  right.price = right.tiePrice = 0;
  right.distance = FAR;
  right.held = null;
  right.next = null;
  right.state = UNSEEN;
  store<i32>(matching.edgeAtRight + 4 * indexOf(matching, right), NONE);
  if (matching.seats) store<u32>(matching.openSeats + 4 * indexOf(matching, right), 0);
}

function addLeft(matching: Matching, left: i32): void {
  const newcomer = rightAt(matching.rightsEnd);
  newcomer.holder = left;
  newcomer.firstEdge = matching.edges + EDGE * load<u32>(matching.ranges + 8 * left);
  newcomer.endEdge = matching.edges + EDGE * load<u32>(matching.ranges + 8 * left + 4);
  store<i32>(matching.edgeOfLeft + 4 * left, NONE);

  openFrontier(matching.scratch, indexOf(matching, newcomer));
  search(newcomer);
  raiseToPath(best, tieBest);
  closeFrontier();
  if (end) raiseToSecondChoice(augment(matching, changetype<Seat>(end), newcomer));
  for (let at = settledEnd; at > settled; at -= 4) raiseToSecondChoice(load<Right>(at - 4));
}

/** Moves each left vertex on the path one step along it. Returns the newcomer's right vertex. */
function augment(matching: Matching, last: Seat, newcomer: Seat): Right {
  const held = last.held;
  let right = held ? held.right : changetype<Right>(last);
  let seat = held || !matching.seats ? last : emptySeat(matching, right, newcomer.holder);
  filled = seat;
  dropped = held ? last.holder : NONE;
  if (held) store<i32>(matching.edgeOfLeft + 4 * dropped, NONE);
  while (true) {
    const from = right.from;
    seat.held = right.via;
    seat.holder = from.holder;
    seat.firstEdge = from.firstEdge;
    seat.endEdge = from.endEdge;
    if (seat !== right) changetype<OtherSeat>(seat).bid = 0;
    const edge = (changetype<u32>(right.via) - matching.edges) / EDGE;
    store<i32>(matching.edgeOfLeft + 4 * seat.holder, edge);
    store<i32>(matching.edgeAtRight + 4 * indexOf(matching, right), edge);
    if (from === newcomer) return right;
    seat = from;
    right = changetype<Edge>(from.held).right;
  }
}

/** Opens one more seat of a right vertex that has room, or else gives its own. */
function emptySeat(matching: Matching, right: Right, newcomer: i32): Seat {
  const at = 4 * indexOf(matching, right);
  const open = load<u32>(matching.openSeats + at);
  if (open === load<u32>(matching.otherSeats + at)) return right;
  store<u32>(matching.openSeats + at, open + 1);
  const seat = changetype<OtherSeat>(matching.seats + SEAT * newcomer);
  seat.next = right.next;
  right.next = seat;
  return seat;
}

function indexOf(matching: Matching, right: Right): u32 {
  return (changetype<u32>(right) - matching.rights) / RIGHT;
}
