/** In lowest terms, with a positive denominator. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

export function fraction(numerator: bigint, denominator = 1n): Fraction {
  let [a, b] = [numerator < 0n ? -numerator : numerator, denominator];
  while (b !== 0n) [a, b] = [b, a % b];
  return [numerator / a, denominator / a];
}

export const plus = ([a, b]: Fraction, [c, d]: Fraction): Fraction =>
  fraction(a * d + c * b, b * d);

export const times = ([a, b]: Fraction, [c, d]: Fraction): Fraction => fraction(a * c, b * d);

const power = ([a, b]: Fraction, exponent: number): Fraction => [
  a ** BigInt(exponent),
  b ** BigInt(exponent),
];

export const oneMinus = ([a, b]: Fraction): Fraction => [b - a, b];

export const toNumber = ([a, b]: Fraction): number => Number((a << 200n) / b) / 2 ** 200;

/** The shortest decimal that reads back as `value`, which is 0 or more. */
export function decimalOf(value: number): Fraction {
  const [mantissa, exponent] = value.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const shift = Number(exponent) - (digits.length - 1);
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? fraction(BigInt(digits), scale) : [BigInt(digits) * scale, 1n];
}

export const factorial = (n: number): bigint => (n < 2 ? 1n : BigInt(n) * factorial(n - 1));

export const choose = (n: number, k: number): bigint =>
  factorial(n) / (factorial(k) * factorial(n - k));

export const binomialChance = (n: number, k: number, p: Fraction): Fraction =>
  times([choose(n, k), 1n], times(power(p, k), power(oneMinus(p), n - k)));
