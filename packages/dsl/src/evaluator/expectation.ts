import type { Place } from "@groupmatch/core";
import type { Value } from "../built-ins/list.ts";
import { arithmetic } from "../built-ins/numbers.ts";
import { isComparison } from "../syntax/precedence.ts";
import type { Chain, Expression } from "../syntax/tree.ts";
import type { Evaluator } from "./evaluator.ts";

/** A claim can ask about these measures of an instance. An exact ratio has `low` equal to `high`. */
export interface Measures {
  /** This is the weight of the heaviest matching. */
  readonly opt: number;
  /** Where `opt` is sampled, as under a large demand, this is the lower end of its interval. */
  readonly optLow?: number;
  /** Where `opt` is sampled, this is the upper end of its interval. */
  readonly optHigh?: number;
  /** Gives the interval of a policy's ratio. */
  ratio(policy: string): { readonly low: number; readonly high: number };
  /** Gives a policy's proven ratio, or null if it has none. */
  guarantee(policy: string): number | null;
}

/** An `expect` line, with its variables filled in. */
export interface Expectation {
  /** This is the claim as the file writes it. */
  readonly text: string;
  /** This is the place of the claim in its file. */
  readonly place: Place;
  /** These are the measures that the claim asks about, each listed once. `opt` has no policy. */
  readonly asks: readonly {
    readonly measure: "opt" | "ratio" | "guarantee";
    readonly policy?: string;
  }[];
  /**
   * Says whether the claim can hold. It is false only if the claim fails for all values in the measures'
   * intervals, or asks for a guarantee that is null.
   */
  holds(measures: Measures): boolean;
}

/** An interval has the least and the most that a value can be. A bool is 0 or 1. */
type Interval = readonly [low: number, high: number];
type Term = (measures: Measures) => Interval;

/** Numbers this close count as equal in a claim, so that a guarantee that is met exactly holds. */
const TOLERANCE = 1e-9;
const ANYTHING: Interval = [-Infinity, Infinity];

export function toExpectation(claim: Expression, evaluator: Evaluator): Expectation {
  const asks = new Map<string, Expectation["asks"][number]>();
  const nameIds = new Map<Value, number>();

  function known(value: Value): Term {
    if (typeof value === "string" && !nameIds.has(value)) nameIds.set(value, nameIds.size);
    const number = nameIds.get(value) ?? Number(value);
    return () => [number, number];
  }

  function termOf(expression: Expression): Term {
    evaluator.spend(100, expression);
    if (expression.kind === "chain") return chainTerm(expression, expression.operands.map(termOf));
    if (expression.kind === "unary") {
      const operand = termOf(expression.operand);
      const from = Number(expression.operator.text === "not");
      return (measures) => over([operand(measures)], ([x]) => from - x);
    }
    if (expression.kind === "choice") {
      return termOf(
        evaluator.valueOf(expression.condition) ? expression.ifTrue : expression.ifFalse,
      );
    }
    if (expression.kind === "reference" && expression.meaning === "opt") {
      asks.set("opt", { measure: "opt" });
      return ({ opt, optLow = opt, optHigh = opt }) => [optLow, optHigh];
    }
    if (expression.kind === "call" && expression.callee?.kind === "numbers") {
      const { apply, waves } = expression.callee.builtIn;
      const args = expression.args.map(termOf);
      const f = (values: number[]) => Number(apply(values, evaluator.randomFor({})));
      return (measures) =>
        over(
          args.map((arg) => arg(measures)),
          f,
          waves,
        );
    }
    // The checker allows no measure inside anything else, so its value is known now.
    if (expression.kind !== "call" || expression.callee?.kind !== "measure") {
      return known(evaluator.valueOf(expression));
    }
    const { measure, policy } = expression.callee;
    asks.set(`${measure} ${policy}`, { measure, policy });
    return (measures) => {
      if (measure === "ratio") return [measures.ratio(policy).low, measures.ratio(policy).high];
      const guarantee = measures.guarantee(policy) ?? NaN;
      return [guarantee, guarantee];
    };
  }

  const term = termOf(claim);
  const { source } = evaluator;
  return {
    text: source.text.slice(claim.start, claim.end),
    place: source.placeOf(claim),
    asks: [...asks.values()],
    holds: (measures) => term(measures)[1] === 1,
  };
}

function chainTerm({ operators }: Chain, terms: Term[]): Term {
  const first = operators[0].text;
  return (measures) => {
    const values = terms.map((term) => term(measures));
    if (isComparison(first)) {
      return operators.map(({ text }, i) => compare(text, values[i], values[i + 1])).reduce(both);
    }
    return values.reduce((a, b, i) => {
      const { text } = operators[i - 1];
      if (text === "and") return both(a, b);
      if (text === "or") return [Math.max(a[0], b[0]), Math.max(a[1], b[1])];
      return over([a, b], ([x, y]) => arithmetic(text, x, y), text === "%");
    });
  };
}

const both = (a: Interval, b: Interval): Interval => [Math.min(a[0], b[0]), Math.min(a[1], b[1])];

/** Gives the range of `f` over intervals. Unless it `waves`, `f` has its least and most at their ends or at 0. */
function over(args: Interval[], f: (values: number[]) => number, waves = false): Interval {
  if (waves && args.some(([low, high]) => low < high)) return ANYTHING;
  const pointsOf = ([low, high]: Interval) => (low < 0 && high > 0 ? [low, 0, high] : [low, high]);
  // Only min and max take more than two arguments, and they rise with each.
  const corners =
    args.length === 2
      ? pointsOf(args[0]).flatMap((x) => pointsOf(args[1]).map((y) => [x, y]))
      : args.length === 1
        ? pointsOf(args[0]).map((x) => [x])
        : [0, 1].map((end) => args.map((arg) => arg[end]));
  const results = corners.map(f);
  const isWide = args.some(([low, high]) => low < high) && !args.flat().some(Number.isNaN);
  if (isWide && !results.every(Number.isFinite)) return ANYTHING;
  return [Math.min(...results), Math.max(...results)];
}

/**
 * Says whether a comparison is sure to hold, and whether it can, each as 0 or 1. A NaN makes both NaN, which fails
 * a claim.
 */
function compare(operator: string, a: Interval, b: Interval): Interval {
  if ([...a, ...b].some(Number.isNaN)) return [NaN, NaN];
  const atMost = (x: number, y: number) =>
    x <= y || x - y <= TOLERANCE * Math.min(Math.abs(x), Math.abs(y));
  const lessOrEqual = (x: Interval, y: Interval): Interval => [
    Number(atMost(x[1], y[0])),
    Number(atMost(x[0], y[1])),
  ];
  const not = ([sure, can]: Interval): Interval => [1 - can, 1 - sure];
  if (operator === "<=") return lessOrEqual(a, b);
  if (operator === ">=") return lessOrEqual(b, a);
  if (operator === "<") return not(lessOrEqual(b, a));
  if (operator === ">") return not(lessOrEqual(a, b));
  const equal = both(lessOrEqual(a, b), lessOrEqual(b, a));
  return operator === "==" ? equal : not(equal);
}
