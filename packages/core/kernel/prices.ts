// AssemblyScript. How prices change after a search.
import { settled, settledEnd } from "./frontier";
import { EDGE, Edge, edgeAt, FAR, Holder, precedes, Right } from "./records";

/** Above this degree, raising a price further costs more than it saves. */
const MOST_RAISED_DEGREE: u32 = 24;

/** Raises (1) or lowers (−1) prices just enough to make a shortest path, of this length, everyone's best choice. */
export function changePrices(sign: i64, length: i64, tieLength: i64): void {
  for (let at = settled, end = settledEnd; at < end; at += 4) {
    const right = load<Right>(at);
    right.price += sign * (length - right.distance);
    right.tiePrice += sign * (tieLength - right.tieDistance);
  }
}

/** If a held right vertex has just one seat, raises its price to where the holder would as soon have its second choice. */
export function raiseToSecondChoice(right: Right): void {
  const seats = right.seats;
  if (seats && (seats.open !== 1 || !seats.listed)) return;
  const holder = seats ? changetype<Holder>(seats.listed) : right;
  const first = holder.firstEdge;
  const end = holder.endEdge;
  if (end - first > MOST_RAISED_DEGREE * EDGE) return;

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
  const held = changetype<Edge>(holder.held);
  right.price = held.units - second;
  right.tiePrice = <i64>held.tie - tieSecond;
}
