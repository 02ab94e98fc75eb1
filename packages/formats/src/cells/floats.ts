/** Gives the shortest number that is stored as this 32-bit float: 0.1, and not 0.10000000149011612. */
export function asTyped(float: number): number {
  if (Number.isInteger(float)) return float;
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return short;
  }
  return float;
}
