// AssemblyScript. The right vertices that a search has reached, nearest first.
//
// A binary heap that is brought up to date only when the nearest is asked for. Most vertices come
// nearer several times between two such calls, or are settled, and so cost the heap nothing.
import { clearHeap, popBelow, push } from "./heap";
import { FAR, Right } from "./records";

export const UNSEEN: u32 = 0;
const WAITING: u32 = 1;
const IN_HEAP: u32 = 2;
const SETTLED: u32 = 3;

// Three lists of right vertices.
export let settled: u32 = 0;
export let settledEnd: u32 = 0;
let reached: u32 = 0;
let reachedEnd: u32 = 0;
let waiting: u32 = 0;
let waitingEnd: u32 = 0;

export function openFrontier(scratch: u32, rights: u32): void {
  const list = 4 * rights + 4;
  settled = settledEnd = scratch;
  reached = reachedEnd = scratch + list;
  waiting = waitingEnd = scratch + 2 * list;
  clearHeap(scratch + 3 * list);
}

export function closeFrontier(): void {
  for (let at = reached, end = reachedEnd; at < end; at += 4) {
    load<Right>(at).state = UNSEEN;
    load<Right>(at).distance = FAR;
  }
}

/** Call it once the vertex has come nearer. `isNearest` says that no other can be nearer. */
export function offer(right: Right, isNearest: bool): void {
  // Each list is written first and lengthened only if need be, which spares a branch.
  store<Right>(reachedEnd, right);
  reachedEnd += 4 * <u32>(right.state === UNSEEN);
  if (isNearest) {
    settle(right);
    return;
  }
  store<Right>(waitingEnd, right);
  waitingEnd += 4 * <u32>(right.state !== WAITING);
  right.state = WAITING;
}

/** Settles the nearest vertex if it is nearer than the bound, and says whether it was. */
export function settleNearest(bound: i64, tieBound: i64): bool {
  for (let at = waiting, end = waitingEnd; at < end; at += 4) {
    const right = load<Right>(at);
    if (right.state === SETTLED) continue;
    right.state = IN_HEAP;
    if (right.distance <= bound) push(right);
  }
  waitingEnd = waiting;
  let nearest = popBelow(bound, tieBound);
  while (nearest && nearest.state === SETTLED) nearest = popBelow(bound, tieBound);
  if (nearest) settle(nearest);
  return nearest !== null;
}

function settle(right: Right): void {
  right.state = SETTLED;
  store<Right>(settledEnd, right);
  settledEnd += 4;
}
