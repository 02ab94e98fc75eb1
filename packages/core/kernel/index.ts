// AssemblyScript. The heaviest matcher; src/matching/heaviest-matcher.ts states its contract.
import { closeFrontier, openFrontier, settled, settledEnd, UNSEEN } from "./frontier";
import { raiseToPath, raiseToSecondChoice } from "./prices";
import { EDGE, edgeAt, FAR, Matching, NONE, RIGHT, Right, rightAt } from "./records";
import { best, end, search, tieBest } from "./search";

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

function free(matching: Matching, right: Right): void {
  right.price = right.tiePrice = 0;
  right.distance = FAR;
  right.held = null;
  right.state = UNSEEN;
  store<i32>(matching.edgeAtRight + 4 * indexOf(matching, right), NONE);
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
  if (end) raiseToSecondChoice(augment(matching, changetype<Right>(end), newcomer));
  for (let at = settledEnd; at > settled; at -= 4) raiseToSecondChoice(load<Right>(at - 4));
}

/** Moves each left vertex on the path one step along it. Returns the newcomer's right vertex. */
function augment(matching: Matching, last: Right, newcomer: Right): Right {
  if (last.held) store<i32>(matching.edgeOfLeft + 4 * last.holder, NONE);
  let right = last;
  while (true) {
    const from = right.from;
    right.held = right.via;
    right.holder = from.holder;
    right.firstEdge = from.firstEdge;
    right.endEdge = from.endEdge;
    const edge = (changetype<u32>(right.via) - matching.edges) / EDGE;
    store<i32>(matching.edgeOfLeft + 4 * right.holder, edge);
    store<i32>(matching.edgeAtRight + 4 * indexOf(matching, right), edge);
    if (from === newcomer) return right;
    right = from;
  }
}

function indexOf(matching: Matching, right: Right): u32 {
  return (changetype<u32>(right) - matching.rights) / RIGHT;
}
