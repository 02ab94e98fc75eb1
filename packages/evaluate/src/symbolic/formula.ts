import {
  edgeCount,
  hasUniformOrder,
  type Instance,
  type PackedInstance,
  pack,
} from "@groupmatch/core";
import { builderOf, indices, matchAll } from "@groupmatch/core/internal";
import { getPolicy, type Policy, type Structure } from "@groupmatch/policies";
import { hasChanceP } from "@groupmatch/policies/internal";
import { peakOfCurve, skipsByP } from "../best-p.ts";
import { SolvedMatchings } from "../exact/set-matchings.ts";
import { Runs } from "../runs.ts";
import { seatCount } from "../seat-count.ts";
import { MOST_FORMULA_WORK, runWork } from "../work.ts";
import { ExactWeights } from "./exact-weights.ts";
import {
  binomialChance,
  choose,
  decimalOf,
  type Fraction,
  factorial,
  fraction,
  plus,
  times,
  toNumber,
} from "./fraction.ts";
import { totalOverRuns } from "./run-total.ts";
import { totalsBySkip } from "./set-totals.ts";

/** A formula is a ratio in exact arithmetic. Fractions are "n/d" in lowest terms. */
export type Formula =
  | { readonly fraction: string }
  /** A polynomial in p lists its q + 1 coefficients from p^0 up, and `best` says where it is highest. */
  | { readonly polynomial: string[]; readonly best: { readonly p: number; readonly ratio: number } }
  /** This says why the ratio has no formula. */
  | { readonly noFormula: string };

const MOST_GROUPS = 16;
const MOST_CELLS = 2 ** 23;
const MOST_CHECKED_EDGES = 2 ** 23;
const ROUNDED = {
  noFormula:
    "the matcher rounds these weights, and could choose another matching than exact arithmetic would; use whole weights below 2^50",
};

/** Gives a policy's ratio as a fraction, or as a polynomial in its `p`. A weight counts as its shortest decimal. */
export function formulaOf(given: Instance, spec: Policy | string): Formula {
  const instance = pack(given);
  const policy = getPolicy(spec);
  const { graph, groups, arrivals } = instance;
  if (instance.demand) return { noFormula: "a demand has rounded chances" };
  if (!hasUniformOrder(arrivals)) return { noFormula: "it needs a uniform order" };
  if (policy.guard) return { noFormula: "a guard's coins have rounded chances" };
  if (groups.count > MOST_GROUPS) return { noFormula: `it needs at most ${MOST_GROUPS} groups` };
  const weights = new ExactWeights(graph);
  const best = matchAll("heaviest", weights.fit ? scaled(instance, weights).graph : graph);
  if (!weights.fit && !weights.isHeaviest(indices(graph.leftNames.length), best, false))
    return ROUNDED;
  const all = factorial(groups.count) * best.reduce((opt, edge) => opt + weights.whole[edge], 0n);
  const shareOf = (total: Fraction) => (all === 0n ? fraction(1n) : times(total, [1n, all]));
  return policy.structure
    ? bySets(instance, policy, policy.structure, weights, shareOf)
    : byRuns(instance, policy, weights, shareOf);
}

/** Gives the instance with the whole-number weights. Its edges keep their numbers, since scaling keeps their order. */
const scaled = (instance: PackedInstance, { whole }: ExactWeights): PackedInstance =>
  builderOf(instance, { weightOf: (edge) => Number(whole[edge]) }).pack(instance.arrivals);

const textOf = (value: Fraction): string => value.join("/");

function bySets(
  instance: PackedInstance,
  policy: Policy,
  { kind, matching, skip }: Structure,
  weights: ExactWeights,
  shareOf: (total: Fraction) => Fraction,
): Formula {
  const { graph, groups } = instance;
  const q = groups.count;
  const isChecked = matching === "heaviest" && !weights.areSafe;
  if (
    2 ** q * seatCount(graph) > MOST_CELLS ||
    (isChecked && 2 ** q * edgeCount(graph) > MOST_CHECKED_EDGES)
  ) {
    return { noFormula: "the graph is too large for so many groups" };
  }
  const table = new Array<Int32Array>(2 ** q);
  new SolvedMatchings(matching, graph).forEach(groups, 0, q, (set, bySeat) => {
    table[set] = bySeat.slice();
  });
  const leftsOf = (set: number) =>
    indices(graph.leftNames.length).filter((left) => (set >> groups.partOf[left]) & 1);
  if (isChecked && !table.every((edges, set) => weights.isHeaviest(leftsOf(set), edges, true)))
    return ROUNDED;

  const curve = totalsBySkip(instance, kind, table, weights.whole).map((total) =>
    shareOf([total, 1n]),
  );
  if (skip.kind === "fixed") return { fraction: textOf(curve[Math.min(q, skip.count(q))]) };
  if (!skipsByP(policy)) {
    const parts = curve.map((share, k) => times(share, binomialChance(q, k, decimalOf(skip.p))));
    return { fraction: textOf(parts.reduce(plus)) };
  }
  // The coefficients come from multiplying out Σ C(q, k) · p^k · (1 − p)^(q − k) · curve[k].
  const coefficient = (n: number) =>
    curve
      .slice(0, n + 1)
      .map((share, k) => times(share, [choose(q, n) * choose(n, k) * ((n - k) % 2 ? -1n : 1n), 1n]))
      .reduce(plus);
  return {
    polynomial: curve.map((_, n) => textOf(coefficient(n))),
    best: peakOfCurve(curve.map(toNumber)),
  };
}

function byRuns(
  instance: PackedInstance,
  policy: Policy,
  weights: ExactWeights,
  shareOf: (total: Fraction) => Fraction,
): Formula {
  const { graph, groups } = instance;
  if (hasChanceP(policy)) {
    return { noFormula: "a polynomial needs the policy to declare its `structure`" };
  }
  const runs = new Runs(instance);
  const unlisted = { noFormula: "it has too many runs to list, without a declared `structure`" };
  if (runs.runCount(policy, instance) * runWork(graph, groups.count, policy) > MOST_FORMULA_WORK)
    return unlisted;
  if (!weights.fit) return ROUNDED;
  const total = totalOverRuns(instance, policy, weights.whole);
  if (!total) return unlisted;
  // Which matchings such a policy asks for is not known, so it plays again where none is rounded.
  const again = weights.areSafe
    ? total
    : totalOverRuns(scaled(instance, weights), policy, weights.whole);
  return again && textOf(again) === textOf(total) ? { fraction: textOf(shareOf(total)) } : ROUNDED;
}
