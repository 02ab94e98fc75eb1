import { edgeCount, type PackedInstance } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import { ScriptedRandom } from "../exact/scripted-random.ts";
import { Runs, type RunVisitor, unrank } from "../runs.ts";
import {
  binomialChance,
  decimalOf,
  type Fraction,
  fraction,
  oneMinus,
  plus,
  times,
} from "./fraction.ts";

const CERTAIN: Fraction = [1n, 1n];

/** This also keeps the chance of each path as an exact fraction. A chance counts as its shortest decimal. */
class ExactRandom extends ScriptedRandom {
  exactChance = CERTAIN;

  override int(count: number): number {
    return this.having(super.int(count), [1n, BigInt(count)]);
  }

  override chance(p: number): boolean {
    const isTrue = super.chance(p);
    return this.having(isTrue, isTrue ? exactly(p) : oneMinus(exactly(p)));
  }

  override binomial(trials: number, p: number): number {
    const successes = super.binomial(trials, p);
    return this.having(
      successes,
      binomialChance(Math.max(0, Math.ceil(trials) || 0), successes, exactly(p)),
    );
  }

  override next(): boolean {
    this.exactChance = CERTAIN;
    return super.next();
  }

  private having<Outcome>(outcome: Outcome, chance: Fraction): Outcome {
    this.exactChance = times(this.exactChance, chance);
    return outcome;
  }
}

const exactly = (p: number): Fraction => decimalOf(p > 0 ? Math.min(1, p) : 0);

/** Sums the expected weight won over all orders, or gives undefined if the runs cannot be listed. */
export function totalOverRuns(
  instance: PackedInstance,
  policy: Policy,
  weights: readonly bigint[],
): Fraction | undefined {
  const runs = new Runs(instance);
  const random = new ExactRandom();
  const order = new Int32Array(instance.groups.count);
  // Runs of one chance are only counted, edge by edge, which is far quicker than adding fractions.
  const byChance = new Map<string, { chance: Fraction; wins: Float64Array }>();
  const count: RunVisitor = (_, outcomes) => {
    const chance = random.exactChance;
    const key = chance === CERTAIN ? "" : chance.join();
    const entry = byChance.get(key) ?? {
      chance,
      wins: new Float64Array(edgeCount(instance.graph)),
    };
    byChance.set(key, entry);
    for (const { accepted } of outcomes) for (const edge of accepted) entry.wins[edge]++;
  };
  for (let rank = runs.orderCount(instance); rank-- > 0; ) {
    unrank(rank, order);
    if (!runs.forEachPath(policy, instance, count, order, random)) return undefined;
  }
  return [...byChance.values()]
    .map(({ chance, wins }) =>
      times(chance, [
        weights.reduce((total, weight, edge) => total + weight * BigInt(wins[edge]), 0n),
        1n,
      ]),
    )
    .reduce(plus, fraction(0n));
}
