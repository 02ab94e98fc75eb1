import { exponential, normal, type Random } from "@groupmatch/core";
import { binomialOf, drawCount, poissonOf } from "@groupmatch/core/internal";

/** A built-in function whose arguments are all numbers. */
export interface NumberFunction {
  /** These are the names of the function's arguments. A last "…" stands for any number more. */
  readonly takes: readonly string[];
  /** This many arguments, counted from the first, must be ints. */
  readonly ints?: number;
  /** This is the type of the result. "same" means an int if every argument is one, and otherwise a real. */
  readonly gives: "int" | "real" | "bool" | "same";
  readonly isRandom?: boolean;
  /** This is true if the function rises and falls, so that its values at the ends of an interval do not bound it. */
  readonly waves?: boolean;
  /** The arguments must pass this test, and an error states it in these words. */
  readonly needs?: [holds: (...args: number[]) => boolean, words: string];
  /** Gives the steps that a call costs, where its time depends on its arguments. */
  readonly steps?: (...args: number[]) => number;
  apply(args: number[], random: Random): number | boolean;
}

const unary = (gives: NumberFunction["gives"], f: (x: number) => number): NumberFunction => ({
  takes: ["x"],
  gives,
  apply: ([x]) => f(x),
});

const extreme = (pick: (a: number, b: number) => number): NumberFunction => ({
  takes: ["x", "y", "…"],
  gives: "same",
  apply: (args) => args.reduce((a, b) => pick(a, b)),
});

const draw = (
  takes: string[],
  needs: NumberFunction["needs"],
  apply: NumberFunction["apply"],
): NumberFunction => ({
  takes,
  gives: "real",
  isRandom: true,
  needs,
  apply,
});

/** Gives the steps that drawing a count costs. The draw lists the chances within some ten deviations of the mean. */
const stepsToCount = (variance: number): number => 10 + Math.ceil(30 * Math.sqrt(variance));

const ORDERED: NumberFunction["needs"] = [(low, high) => low <= high, "low ≤ high"];

export const NUMBER_FUNCTIONS = new Map<string, NumberFunction>(
  Object.entries({
    abs: unary("same", Math.abs),
    floor: unary("int", Math.floor),
    ceil: unary("int", Math.ceil),
    round: unary("int", Math.round),
    sqrt: unary("real", Math.sqrt),
    exp: unary("real", Math.exp),
    ln: unary("real", Math.log),
    log: unary("real", Math.log),
    log2: unary("real", Math.log2),
    log10: unary("real", Math.log10),
    sin: { ...unary("real", Math.sin), waves: true },
    cos: { ...unary("real", Math.cos), waves: true },
    min: extreme(Math.min),
    max: extreme(Math.max),
    pow: { takes: ["x", "y"], gives: "real", apply: ([x, y]) => x ** y },
    uniform: draw(["low", "high"], ORDERED, ([low, high], r) => low + (high - low) * r.uniform()),
    exponential: draw(
      ["rate"],
      [(rate) => rate > 0, "rate > 0"],
      ([rate], r) => exponential(r) / rate,
    ),
    lognormal: draw(["mu", "sigma"], [(_, sigma) => sigma >= 0, "sigma ≥ 0"], ([mu, sigma], r) =>
      Math.exp(mu + sigma * normal(r)),
    ),
    pareto: draw(["shape"], [(shape) => shape > 0, "shape > 0"], ([shape], r) =>
      Math.exp(exponential(r) / shape),
    ),
    randint: {
      ...draw(
        ["low", "high"],
        ORDERED,
        ([low, high], r) => low + Math.floor((high - low + 1) * r.uniform()),
      ),
      ints: 2,
      gives: "int",
    },
    normal: draw(
      ["mean", "deviation"],
      [(_, deviation) => deviation >= 0, "deviation ≥ 0"],
      ([mean, deviation], r) => mean + deviation * normal(r),
    ),
    poisson: {
      ...draw(["mean"], [(mean) => mean >= 0, "mean ≥ 0"], ([mean], r) =>
        drawCount(poissonOf(mean), r),
      ),
      gives: "int",
      steps: stepsToCount,
    },
    binomial: {
      ...draw(
        ["n", "p"],
        [
          (n, p) => Number.isSafeInteger(n) && n >= 0 && p >= 0 && p <= 1,
          "a whole n ≥ 0, and 0 ≤ p ≤ 1",
        ],
        ([n, p], r) => drawCount(binomialOf(n, p), r),
      ),
      ints: 1,
      gives: "int",
      steps: (n, p) => stepsToCount(n * p * (1 - p)),
    },
    coin: {
      ...draw(["p"], [(p) => p >= 0 && p <= 1, "0 ≤ p ≤ 1"], ([p], r) => r.chance(p)),
      gives: "bool",
    },
  } satisfies Record<string, NumberFunction>),
);

export const CONSTANTS = new Map([
  ["e", Math.E],
  ["pi", Math.PI],
]);

/** Only `expect` can call these functions. Each takes a policy in quotes. */
export const MEASURES = ["ratio", "guarantee"];

/** This maps each distribution that a clock can have to the names of its arguments. */
export const DISTRIBUTIONS = new Map([
  ["uniform", []],
  ["exponential", ["rate"]],
  ["normal", ["mean", "deviation"]],
  ["empirical", ["time", "…"]],
]);

export function arithmetic(operator: string, a: number, b: number): number {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "%":
      // As in mathematics, the result has the sign of the divisor.
      return a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b;
    default:
      return power(a, b);
  }
}

/** `**` misses some powers of ten by one bit, and `10 ^ -4` should be 1e-4. */
const power = (a: number, b: number): number =>
  a === 10 && Number.isInteger(b) && Math.abs(b) < 400 ? Number(`1e${b}`) : a ** b;
