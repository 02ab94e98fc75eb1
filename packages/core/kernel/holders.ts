// AssemblyScript. Who holds which edge.
import { link, unlink } from "./lists";
import { file, newRow, rowSize, unfile } from "./moves";
import {
  EDGE,
  Edge,
  Holder,
  indexOf,
  LEFT,
  Left,
  Matching,
  NONE,
  Right,
  rightAt,
  Seats,
} from "./records";

/** The record of a left vertex that holds nothing. Without seats, it serves until the next call. */
export function admit(matching: Matching, index: i32): Holder {
  const holder = changetype<Holder>(
    matching.seats ? matching.lefts + LEFT * index : matching.rightsEnd,
  );
  holder.held = null;
  holder.index = index;
  holder.firstEdge = matching.edges + EDGE * load<u32>(matching.ranges + 8 * index);
  holder.endEdge = matching.edges + EDGE * load<u32>(matching.ranges + 8 * index + 4);
  store<i32>(matching.edgeOfLeft + 4 * index, NONE);
  if (matching.seats) enter(matching, changetype<Left>(holder));
  return holder;
}

/** Gives a left vertex another edge, or none. Without seats, its old right vertex keeps a copy of it. */
export function assign(matching: Matching, holder: Holder, edge: Edge | null): void {
  const number: i32 = edge ? (changetype<u32>(edge) - matching.edges) / EDGE : NONE;
  store<i32>(matching.edgeOfLeft + 4 * holder.index, number);
  if (edge) store<i32>(matching.edgeAtRight + 4 * indexOf(matching, edge.right), number);
  if (matching.seats) {
    store<i32>(matching.moved + 4 * matching.movedCount++, holder.index);
    leave(matching, changetype<Left>(holder));
    holder.held = edge;
    enter(matching, changetype<Left>(holder));
  } else if (edge) {
    const right = edge.right;
    right.held = edge;
    right.index = holder.index;
    right.firstEdge = holder.firstEdge;
    right.endEdge = holder.endEdge;
  }
}

export function markIfFull(matching: Matching, right: Right): void {
  const seats = changetype<Seats>(right.seats);
  right.held = seats.load < seats.open ? null : matching.fullMark;
}

/** From now on every left vertex is filed, so that a search can ask who would come to a right vertex. */
export function fileAll(matching: Matching, addedCount: u32): void {
  matching.rowOfListed = newRow(matching, rightAt(matching.rightsEnd));
  matching.rowOfUnmatched = newRow(matching, rightAt(matching.rightsEnd));
  for (let i: u32 = 0; i < addedCount; i++) {
    const left = changetype<Left>(matching.lefts + LEFT * load<i32>(matching.added + 4 * i));
    const row = rowOf(matching, left);
    if (row === matching.rowOfListed || row === matching.rowOfUnmatched) file(matching, left, row);
  }
}

/** The row that files a left vertex, or 0. */
function rowOf(matching: Matching, left: Left): u32 {
  const held = left.held;
  if (!held) return matching.rowOfUnmatched;
  const row = changetype<Seats>(held.right.seats).row;
  return row ? row : matching.rowOfListed;
}

function enter(matching: Matching, left: Left): void {
  const held = left.held;
  if (held) {
    const seats = changetype<Seats>(held.right.seats);
    seats.load++;
    markIfFull(matching, held.right);
    if (!seats.row && seats.load > matching.mostListed) giveRow(matching, held.right, seats);
    left.bid = 0;
    if (!seats.row) link(left, changetype<u32>(seats) + offsetof<Seats>("listed"));
  }
  const row = rowOf(matching, left);
  if (row) file(matching, left, row);
}

function leave(matching: Matching, left: Left): void {
  if (rowOf(matching, left)) unfile(matching, left);
  const held = left.held;
  if (!held) return;
  const seats = changetype<Seats>(held.right.seats);
  seats.load--;
  markIfFull(matching, held.right);
  if (!seats.row) unlink(left);
}

/** If the memory has no row left, beside the two of `fileAll`, the holders stay listed. */
function giveRow(matching: Matching, right: Right, seats: Seats): void {
  const needed: u32 = matching.rowOfListed ? 1 : 3;
  if (matching.nextRow + needed * rowSize(matching) > matching.rowsEnd) return;
  seats.row = newRow(matching, right);
  for (let next = seats.listed; next; ) {
    const left = changetype<Left>(next);
    next = left.next;
    if (matching.rowOfListed) unfile(matching, left);
    file(matching, left, seats.row);
  }
  seats.listed = null;
}
