// AssemblyScript. The right vertices, and the grid that their prices are counted on.
import { FAR, RIGHT, reserve, rightAt } from "./records";
import { reserveSearch } from "./search";

export let rights: u32 = 0;
export let rightsEnd: u32 = 0;
export let grid = 0;
let scale: f64 = 0;
let secondScale: f64 = 0;

export function createRights(count: u32): void {
  rights = reserve(count * RIGHT);
  rightsEnd = rights + count * RIGHT;
  reserveSearch(count);
}

export function addressOfRight(right: u32): u32 {
  return rights + right * RIGHT;
}

export function unitsOf(weight: f64): i64 {
  return <i64>ceil(weight * scale * secondScale);
}

/** Empties the matching, and moves to the grid with this number. */
export function restart(gridNumber: i32, firstFactor: f64, secondFactor: f64): void {
  grid = gridNumber;
  scale = firstFactor;
  secondScale = secondFactor;
  for (let at = rights; at < rightsEnd; at += RIGHT) {
    const right = rightAt(at);
    right.price = 0;
    right.tiePrice = 0;
    right.distance = FAR;
    right.holder = 0;
  }
}
