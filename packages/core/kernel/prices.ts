// AssemblyScript. How prices rise after a search.
import { settled, settledEnd } from "./frontier";
import { EDGE, Edge, edgeAt, FAR, precedes, Right } from "./records";

/** Above this degree, raising a price further costs more than it saves. */
const MOST_RAISED_DEGREE: u32 = 24;

/** Raises prices just enough to make a shortest path, of this length, everyone's best choice. */
export function raiseToPath(length: i64, tieLength: i64): void {
  for (let at = settled, end = settledEnd; at < end; at += 4) {
    const right = load<Right>(at);
    right.price += length - right.distance;
    right.tiePrice += tieLength - right.tieDistance;
  }
}

/** Raises a price to where its holder would as soon have its second choice. It must have one seat, and be held. */
export function raiseToSecondChoice(right: Right): void {
  const first = right.firstEdge;
  const end = right.endEdge;
  if (right.next || end - first > MOST_RAISED_DEGREE * EDGE) return;

  // Priced out for the moment, so that the loop need not pass over it.
  right.price = FAR;
  let second: i64 = 0;
  let tieSecond: i64 = 0;
  for (let at = first; at < end; at += EDGE) {
    const edge = edgeAt(at);
    const profit = edge.units - edge.right.price;
    const tieProfit = <i64>edge.tie - edge.right.tiePrice;
    // Masks in place of a branch that the processor could not predict.
    const isBetter = -(<i64>precedes(second, tieSecond, profit, tieProfit));
    second ^= (second ^ profit) & isBetter;
    tieSecond ^= (tieSecond ^ tieProfit) & isBetter;
  }
  const held = changetype<Edge>(right.held);
  right.price = held.units - second;
  right.tiePrice = <i64>held.tie - tieSecond;
}
