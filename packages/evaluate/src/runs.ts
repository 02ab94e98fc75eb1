import {
  type ArrivalModel,
  type PackedGraph,
  type PackedInstance,
  randomStreams,
} from "@groupmatch/core";
import { indices } from "@groupmatch/core/internal";
import { isBuiltIn, type Policy, PolicyError } from "@groupmatch/policies";
import {
  clockOf,
  drawsOf,
  logOf,
  type NamedGroups,
  type OrderLaw,
  type Outcome,
  orderLaw,
  PackedReferee,
  seesTimes,
  toldDemandOf,
} from "@groupmatch/policies/internal";
import { ScriptedRandom } from "./exact/scripted-random.ts";

/** Takes one run, its chance among those visited, and a sampled run's times. `order` is overwritten afterwards. */
export type RunVisitor = (
  order: Int32Array,
  outcomes: Outcome[],
  chance: number,
  times?: ArrayLike<number>,
) => void;

const SEEDS_TRIED_FOR_REPLAY = 2000;

/** Has the referee play policies on one graph: every run that there is, or a random selection. */
export class Runs {
  private readonly graph: PackedGraph;
  private readonly arrivals: ArrivalModel;
  private readonly drawnFrom: PackedInstance | undefined;
  private made: PackedReferee | undefined;
  private law: { groupNames: readonly string[]; orders: OrderLaw } | undefined;

  constructor({
    graph,
    arrivals,
    drawnFrom,
  }: Pick<PackedInstance, "graph" | "arrivals" | "drawnFrom">) {
    this.drawnFrom = drawnFrom;
    this.graph = graph;
    this.arrivals = arrivals;
  }

  /** The referee is made only at the first run, since it indexes every name. */
  private get referee(): PackedReferee {
    this.made ??= new PackedReferee(
      this.graph,
      clockOf(this.arrivals),
      toldDemandOf(this.drawnFrom),
    );
    return this.made;
  }

  orderCount(named: NamedGroups): number {
    let all = 1;
    for (let i = 2; i <= named.groups.count && all < Infinity; i++) all *= i;
    return this.lawOf(named).listed?.length ?? all;
  }

  /** Estimates the number of runs from those of the first order, or gives Infinity if they cannot be listed. */
  runCount(policy: Policy, named: NamedGroups): number {
    return this.pathCount(policy, named) * this.orderCount(named);
  }

  /** Counts the runs of the first order. Gives Infinity if they cannot be listed, or are more than `most`. */
  pathCount(policy: Policy, named: NamedGroups, most?: number): number {
    let paths = 0;
    const order = this.firstOrder(named);
    const listed = this.forEachPath(policy, named, () => paths++, order, new ScriptedRandom(most));
    return listed ? paths : Infinity;
  }

  /** Visits every run of the orders `from` up to `to`. Returns false if they cannot be listed. */
  forEach(
    policy: Policy,
    named: NamedGroups,
    from: number,
    to: number,
    visit: RunVisitor,
  ): boolean {
    const { listed, chanceOf } = this.lawOf(named);
    const order = new Int32Array(named.groups.count);
    const random = new ScriptedRandom();
    for (let rank = from; rank < to; rank++) {
      if (listed) order.set(listed[rank].order);
      else unrank(rank, order);
      const chance = listed?.[rank].chance ?? chanceOf?.(order) ?? 0;
      const visitPath: RunVisitor = (_, outcomes, pathChance) =>
        visit(order, outcomes, chance * pathChance);
      if (chance > 0 && !this.forEachPath(policy, named, visitPath, order, random)) return false;
    }
    return true;
  }

  /** Gives the share of `opt` that the policy wins in the runs that `list` visits, or null if it cannot list them. */
  listedShare(opt: number, list: (visit: RunVisitor) => boolean): number | null {
    let share = 0;
    const isListed = list((_, outcomes, chance) => {
      share += chance * this.shareWon(outcomes, opt);
    });
    return isListed ? share : null;
  }

  /** Visits every run of one order. Returns false if they cannot be listed. */
  forEachPath(
    policy: Policy,
    named: NamedGroups,
    visit: RunVisitor,
    order: Int32Array = this.firstOrder(named),
    random = new ScriptedRandom(),
  ): boolean {
    do {
      const outcomes = this.playScripted(policy, named, order, random);
      if (!random.isFinite) return false;
      visit(order, outcomes, random.pathChance);
    } while (random.next());
    return true;
  }

  /** Visits the trials `from` up to `to`, each with chance 1. All policies get the same orders. */
  sample(
    policy: Policy,
    named: NamedGroups,
    seed: number,
    from: number,
    to: number,
    visit: RunVisitor,
  ) {
    this.sampleTogether([policy], named, { seed, from, to }, [visit]);
  }

  /** Samples as `sample` does for several policies, each with its visitor. Their guards share one M(S) per order. */
  sampleTogether(
    policies: readonly Policy[],
    named: NamedGroups,
    { seed, from, to }: { seed: number; from: number; to: number },
    visitors: readonly RunVisitor[],
  ) {
    const { referee } = this;
    const order = new Int32Array(named.groups.count);
    const orders = randomStreams(seed, "order");
    const seeds = randomStreams(seed, "trial");
    const guarded = policies.filter(({ guard }) => guard);
    for (let trial = from; trial < to; trial++) {
      this.lawOf(named).draw(order, orders(trial));
      // Each trial has a seed of its own, so that `run` can replay it.
      const ownSeed = Math.floor(seeds(trial).uniform() * 1e12);
      for (const [i, policy] of policies.entries()) {
        const use = guarded.length < 2 ? "new" : policy === guarded[0] ? "kept" : "same";
        const draws = this.drawsOf(ownSeed, policy, order);
        visitors[i](order, referee.play(policy, named, order, draws, use), 1, draws.times);
      }
    }
  }

  play(policy: Policy, named: NamedGroups, order: Int32Array, seed: number): Outcome[] {
    return this.referee.play(policy, named, order, this.drawsOf(seed, policy, order));
  }

  private drawsOf(seed: number, policy: Policy, order: Int32Array) {
    return drawsOf(seed, policy, this.referee.clock, order.length, logOf(this.arrivals)?.times);
  }

  /** Plays one run in which every group arrives at the time F⁻¹(p). */
  playAt(policy: Policy, named: NamedGroups, p: number): Outcome[] {
    const order = indices(named.groups.count);
    const { clock } = this.referee;
    const times = Array.from(order, () => clock.quantile(p));
    return this.referee.play(policy, named, order, { ...drawsOf(1, policy, clock, 0), times });
  }

  /** Gives the weight that a run accepted, as a share of `opt`. */
  shareWon(outcomes: readonly Outcome[], opt: number): number {
    let total = 0;
    for (const { accepted } of outcomes) {
      for (const edge of accepted) total += this.graph.edgeWeight[edge] / opt;
    }
    return total;
  }

  private playScripted(
    policy: Policy,
    named: NamedGroups,
    order: Int32Array,
    random: ScriptedRandom,
  ) {
    try {
      const logged = logOf(this.arrivals)?.times;
      const times =
        logged ?? (seesTimes(policy) ? this.scriptTimes(policy, order, random) : undefined);
      return this.referee.play(policy, named, order, { random, times });
    } catch (error) {
      // A policy's error is of more use with a seed that repeats it, so seeds are played until one throws.
      for (let seed = 1; error instanceof PolicyError && seed <= SEEDS_TRIED_FOR_REPLAY; seed++) {
        this.play(policy, named, order, seed);
      }
      throw error;
    }
  }

  /**
   * Makes up the arrival times of a listed run. A built-in policy cares only how many times fall before F⁻¹(p). A
   * user's policy might care for more, so it draws a real number, which ends the listing.
   */
  private scriptTimes(policy: Policy, { length }: Int32Array, random: ScriptedRandom) {
    const skip = isBuiltIn(policy) ? policy.structure?.skip : undefined;
    const p = skip?.kind === "binomial" ? skip.p : random.uniform();
    const early = random.binomial(length, p);
    const [before, after] = [p / 2, (1 + p) / 2].map(this.referee.clock.quantile);
    return Array.from({ length }, (_, step) => (step < early ? before : after));
  }

  /** Gives an order for trying a policy. A policy may rely on an order that it is told, so listed orders come first. */
  private firstOrder(named: NamedGroups): Int32Array {
    const [first] = this.lawOf(named).listed ?? [];
    return first ? Int32Array.from(first.order) : indices(named.groups.count);
  }

  private lawOf({ groupNames }: NamedGroups): OrderLaw {
    if (this.law?.groupNames !== groupNames) {
      this.law = { groupNames, orders: orderLaw(this.arrivals, groupNames) };
    }
    return this.law.orders;
  }
}

/** Writes the permutation with the number `rank` into `order`. */
export function unrank(rank: number, order: Int32Array): void {
  let rest = rank;
  for (let i = 0; i < order.length; i++) {
    const slot = i - (rest % (i + 1));
    rest = Math.floor(rest / (i + 1));
    order[i] = order[slot];
    order[slot] = i;
  }
}

/** Counts the groups that a run skipped before its first decision. */
export function skipLength(outcomes: readonly Outcome[]): number {
  const first = outcomes.findIndex((outcome) => !outcome.skipped);
  return first === -1 ? outcomes.length : first;
}
