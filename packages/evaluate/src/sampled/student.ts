import { Z_95 } from "./tally.ts";

const FEW_DEGREES = [12.706205, 4.302653, 3.182446, 2.776445];

/** The quantile of Student's t for a two-sided 95% interval; from 5 degrees on, by Fisher's series. */
export function student95(degrees: number): number {
  if (degrees <= FEW_DEGREES.length) return FEW_DEGREES[degrees - 1] ?? Infinity;
  const z = Z_95;
  const terms = [
    z,
    (z ** 3 + z) / 4,
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
    (79 * z ** 9 + 776 * z ** 7 + 1482 * z ** 5 - 1920 * z ** 3 - 945 * z) / 92160,
  ];
  return terms.reduce((total, term, power) => total + term / degrees ** power, 0);
}
