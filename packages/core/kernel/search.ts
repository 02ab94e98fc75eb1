// AssemblyScript. The search of src/matching/heaviest-matcher.ts, on 64-bit integers.
import { clearHeap, isHeapEmpty, popBelow, push } from "./heap";
import { EDGE, edgeAt, FAR, leftAt, precedes, reserve, rightAt } from "./records";

const UNSEEN = 0;
const WAITING = 1;
const IN_HEAP = 2;
const SETTLED = 3;
/** Above this degree, raising a price costs more than it saves. */
const MOST_RAISED_DEGREE: u32 = 24;
/** So few waiting vertices are quicker to look through than to put in the heap. */
const MOST_UNSORTED: u32 = 12;

// Lists of the addresses of right vertices.
let settled: u32 = 0;
let reached: u32 = 0;
let waiting: u32 = 0;

export function reserveSearch(rights: u32): void {
  settled = reserve(4 * rights);
  reached = reserve(4 * rights + 4);
  waiting = reserve(4 * rights + 4);
}

/** Returns the left vertex that loses its edge or gets none, or 0 if there is no such. */
export function search(newcomer: u32): u32 {
  let settledEnd = settled;
  let scannedEnd = settled;
  let reachedEnd = reached;
  let waitingEnd = waiting;
  let end: u32 = 0;
  let best: i64 = 0;
  let tieBest: i64 = 0;
  let left = newcomer;
  let base: i64 = 0;
  let tieBase: i64 = 0;
  let level: i64 = -FAR;
  let tieLevel: i64 = 0;
  clearHeap();

  while (true) {
    for (let at = leftAt(left).first, last = leftAt(left).last; at < last; at += EDGE) {
      const edge = edgeAt(at);
      const unpriced = base - edge.units;
      if (unpriced > best) break;
      const right = rightAt(edge.right);
      const length = unpriced + right.price;
      if (((right.distance - length) | (best - length)) < 0) continue;
      const tieLength = tieBase - edge.tie + right.tiePrice;
      if (length === best && tieLength >= tieBest) continue;
      if (length === right.distance && tieLength >= right.tieDistance) continue;
      right.via = at;
      right.viaLeft = left;
      if (right.holder === 0) {
        end = edge.right;
        best = length;
        tieBest = tieLength;
        continue;
      }
      right.distance = length;
      right.tieDistance = tieLength;
      // Each list is written first and lengthened only if need be, which spares a branch.
      const state = right.state;
      store<u32>(reachedEnd, edge.right);
      reachedEnd += (<u32>(state === UNSEEN)) << 2;
      if (((length ^ level) | (tieLength ^ tieLevel)) === 0) {
        store<u32>(settledEnd, edge.right);
        settledEnd += 4;
        right.state = SETTLED;
      } else {
        store<u32>(waitingEnd, edge.right);
        waitingEnd += (<u32>(state !== WAITING)) << 2;
        right.state = WAITING;
      }
    }

    if (scannedEnd === settledEnd) {
      let nearest: u32;
      if (waitingEnd - waiting <= 4 * MOST_UNSORTED && isHeapEmpty()) {
        waitingEnd = dropSettled(waitingEnd);
        nearest = pickNearest(waitingEnd, best, tieBest);
      } else {
        nearest = takeNearest(waitingEnd, best, tieBest);
        waitingEnd = waiting;
      }
      if (nearest === 0) break;
      rightAt(nearest).state = SETTLED;
      store<u32>(settledEnd, nearest);
      settledEnd += 4;
      level = rightAt(nearest).distance;
      tieLevel = rightAt(nearest).tieDistance;
    } else if (best === level && tieBest === tieLevel) break;
    const next = load<u32>(scannedEnd);
    scannedEnd += 4;
    left = rightAt(next).holder;
    const held = edgeAt(leftAt(left).held);
    base = level + held.units - rightAt(next).price;
    tieBase = tieLevel + held.tie - rightAt(next).tiePrice;
    if (precedes(base, tieBase, best, tieBest)) {
      end = next;
      best = base;
      tieBest = tieBase;
    }
  }

  for (let at = settled; at < settledEnd; at += 4) {
    const right = rightAt(load<u32>(at));
    right.price += best - right.distance;
    right.tiePrice += tieBest - right.tieDistance;
  }
  for (let at = reached; at < reachedEnd; at += 4) {
    rightAt(load<u32>(at)).state = UNSEEN;
    rightAt(load<u32>(at)).distance = FAR;
  }
  let dropped = newcomer;
  if (end !== 0) {
    dropped = rightAt(end).holder;
    augment(end);
    raisePrice(newcomer);
  }
  for (let at = scannedEnd; at > settled; at -= 4) raisePrice(rightAt(load<u32>(at - 4)).holder);
  return dropped;
}

function dropSettled(waitingEnd: u32): u32 {
  let end = waiting;
  for (let at = waiting; at < waitingEnd; at += 4) {
    const right = load<u32>(at);
    store<u32>(end, right);
    end += (<u32>(rightAt(right).state !== SETTLED)) << 2;
  }
  return end;
}

function pickNearest(waitingEnd: u32, bound: i64, tieBound: i64): u32 {
  let nearest: u32 = 0;
  let least = bound;
  for (let at = waiting; at < waitingEnd; at += 4) {
    const right = load<u32>(at);
    const distance = rightAt(right).distance;
    if (distance === least) {
      if (rightAt(right).tieDistance < (nearest === 0 ? tieBound : rightAt(nearest).tieDistance)) {
        nearest = right;
      }
    }
    const isNearer = (distance - least) >> 63;
    nearest ^= (nearest ^ right) & <u32>isNearer;
    least ^= (least ^ distance) & isNearer;
  }
  return nearest;
}

function takeNearest(waitingEnd: u32, bound: i64, tieBound: i64): u32 {
  for (let at = waiting; at < waitingEnd; at += 4) {
    const right = rightAt(load<u32>(at));
    if (right.state === SETTLED) continue;
    right.state = IN_HEAP;
    if (right.distance <= bound) push(load<u32>(at));
  }
  let nearest = popBelow(bound, tieBound);
  while (nearest !== 0 && rightAt(nearest).state === SETTLED) nearest = popBelow(bound, tieBound);
  return nearest;
}

function augment(end: u32): void {
  let right = rightAt(end);
  if (right.holder !== 0) leftAt(right.holder).held = 0;
  while (true) {
    const givenUp = leftAt(right.viaLeft).held;
    leftAt(right.viaLeft).held = right.via;
    right.holder = right.viaLeft;
    if (givenUp === 0) return;
    right = rightAt(edgeAt(givenUp).right);
  }
}

function raisePrice(holder: u32): void {
  const first = leftAt(holder).first;
  const last = leftAt(holder).last;
  if (last - first > MOST_RAISED_DEGREE * EDGE) return;
  const held = edgeAt(leftAt(holder).held);
  const own = rightAt(held.right);
  // Priced out for the moment, so that the loop need not pass over it.
  own.price = FAR;
  let second: i64 = 0;
  let runnerUp: u32 = 0;
  for (let at = first; at < last; at += EDGE) {
    const profit = edgeAt(at).units - rightAt(edgeAt(at).right).price;
    if (profit === second && tieProfitOf(at) > tieProfitOf(runnerUp)) runnerUp = at;
    // Masks in place of a branch that the processor could not predict.
    const isBetter = (second - profit) >> 63;
    runnerUp ^= (runnerUp ^ at) & <u32>isBetter;
    second ^= (second ^ profit) & isBetter;
  }
  own.price = held.units - second;
  own.tiePrice = <i64>held.tie - tieProfitOf(runnerUp);
}

/** The address 0 stands for no edge. The memory there is all zeros, so it gives 0. */
function tieProfitOf(edge: u32): i64 {
  return <i64>edgeAt(edge).tie - rightAt(edgeAt(edge).right).tiePrice;
}
