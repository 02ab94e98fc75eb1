/** Compares names by UTF-16 code unit, which is the same in every locale. This is "name order" everywhere. */
export const compareNames = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/**
 * Gives the indices of `names` in the order that people read them, with r2 before r10. A packed
 * instance keeps its names in the order of their characters, so this is the order to print them in.
 */
export function readingOrder(names: readonly string[]): number[] {
  const keys = names.map((name) => name.replace(/\d+/g, (digits) => digits.padStart(20, "0")));
  return names.map((_, index) => index).sort((a, b) => compareNames(keys[a], keys[b]) || a - b);
}

/** Gives each name's position in `readingOrder`. */
export function readingRanks(names: readonly string[]): Int32Array {
  const ranks = new Int32Array(names.length);
  for (const [rank, index] of readingOrder(names).entries()) ranks[index] = rank;
  return ranks;
}
