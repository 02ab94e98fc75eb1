// AssemblyScript. The moves that left vertices could make, by the weight that each would lose.
//
// A row belongs to a right vertex, and has a pairing heap for each place that its holders could move
// to. No loss depends on a price, so the heaps change only when a left vertex does move.
import { link, unlink } from "./lists";
import {
  EDGE,
  Edge,
  edgeAt,
  indexOf,
  Left,
  Matching,
  precedes,
  RIGHT,
  Right,
  rightAt,
  TOO_MUCH,
} from "./records";

/** Each edge has one: the move to that edge or, if it is held, the move to being unmatched. */
@unmanaged
export class Move {
  loss: i64;
  tieLoss: i64;
  left: Left;
  child: Move | null;
  next: Move | null;
  linkedAt: u32;
}

@unmanaged
export class MoveHeap {
  /** No move in it loses fewer units. Most searches need to know no more. */
  leastLoss: i64;
  /** A list of trees, which are joined only when the cheapest move is asked for. */
  first: Move | null;
}

const MOVE: u32 = 32;
export const MOVE_HEAP: u32 = 16;

/** A row holds its right vertex, a heap for each right vertex, and one for being unmatched. */
export function rowSize(matching: Matching): u32 {
  return MOVE_HEAP * (2 + (matching.rightsEnd - matching.rights) / RIGHT);
}

export function newRow(matching: Matching, owner: Right): u32 {
  const row = matching.nextRow;
  matching.nextRow += rowSize(matching);
  store<Right>(row, owner);
  for (let at = row + MOVE_HEAP; at < matching.nextRow; at += MOVE_HEAP) {
    changetype<MoveHeap>(at).leastLoss = TOO_MUCH;
    changetype<MoveHeap>(at).first = null;
  }
  return row;
}

export function heapTo(matching: Matching, row: u32, place: Right): MoveHeap {
  return changetype<MoveHeap>(row + MOVE_HEAP * (1 + indexOf(matching, place)));
}

export function edgeOfMove(matching: Matching, move: Move): Edge {
  return edgeAt(matching.edges + (changetype<u32>(move) - matching.moves) / (MOVE / EDGE));
}

function moveOfEdge(matching: Matching, edge: u32): Move {
  return changetype<Move>(matching.moves + (edge - matching.edges) * (MOVE / EDGE));
}

export function file(matching: Matching, left: Left, row: u32): void {
  const held = left.held;
  for (let at = left.firstEdge; at < left.endEdge; at += EDGE) {
    const edge = edgeAt(at);
    const move = moveOfEdge(matching, at);
    const isDrop = edge === held;
    move.loss = (held ? held.units : 0) - (isDrop ? 0 : edge.units);
    move.tieLoss = (held ? <i64>held.tie : 0) - (isDrop ? 0 : <i64>edge.tie);
    move.left = left;
    move.child = null;
    const heap = heapTo(matching, row, isDrop ? rightAt(matching.rightsEnd) : edge.right);
    heap.leastLoss = min(heap.leastLoss, move.loss);
    link(move, changetype<u32>(heap) + offsetof<MoveHeap>("first"));
  }
}

export function unfile(matching: Matching, left: Left): void {
  for (let at = left.firstEdge; at < left.endEdge; at += EDGE) {
    const move = moveOfEdge(matching, at);
    const child = move.child;
    unlink(move);
    if (child) link<Move>(joinAll(child), move.linkedAt);
  }
}

export function cheapest(heap: MoveHeap): Move | null {
  const first = heap.first;
  heap.leastLoss = TOO_MUCH;
  if (!first) return null;
  const root = joinAll(first);
  heap.first = null;
  link<Move>(root, changetype<u32>(heap) + offsetof<MoveHeap>("first"));
  heap.leastLoss = root.loss;
  return root;
}

/** Joins a list of trees in pairs, and then those from the last back, which keeps the heap shallow. */
function joinAll(first: Move): Move {
  let joined: Move | null = null;
  let rest: Move | null = first;
  while (rest) {
    const one: Move = rest;
    const other = one.next;
    rest = other ? other.next : null;
    const tree = other ? join(one, other) : one;
    tree.next = joined;
    joined = tree;
  }
  let root = changetype<Move>(joined);
  for (let next = root.next; next; ) {
    const tree: Move = next;
    next = tree.next;
    root = join(root, tree);
  }
  return root;
}

function join(one: Move, other: Move): Move {
  const isOtherCheaper = precedes(other.loss, other.tieLoss, one.loss, one.tieLoss);
  const root = isOtherCheaper ? other : one;
  link(isOtherCheaper ? one : other, changetype<u32>(root) + offsetof<Move>("child"));
  return root;
}
