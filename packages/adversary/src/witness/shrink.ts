import { edgeCount, type PackedInstance, readingOrder } from "@groupmatch/core";
import type { Score } from "@groupmatch/evaluate";
import { exactWork, orderWork } from "@groupmatch/evaluate/internal";
import type { HuntPlan } from "../plan.ts";
import { scoreOn } from "../score-within.ts";
import type { Witness } from "./confirm.ts";
import { clustersOf, rounder, withLightestNearOne } from "./digits.ts";
import {
  edited,
  groupNameOf,
  groupsInReadingOrder,
  renumbered,
  weightsOf,
  withWeights,
} from "./edits.ts";
import { hasAdjacentTie, mayHaveTies, rangeOf, withTiesBroken } from "./ties.ts";

/** For each score that shrinking takes. */
const EFFORT = { exact: 1e8, sampled: 5e6 };
/** A sampled ratio cannot be held any closer. */
const LEAST_SAMPLED_TOLERANCE = 0.005;

type ShrinkPlan = Pick<
  HuntPlan,
  "policy" | "limits" | "seed" | "tolerance" | "shrinkWork" | "ownsNames" | "signal"
> & {
  /** The witness may lean on equal weights. */
  readonly keepsTies: boolean;
};

/** A smaller instance with rounder weights, whose ratio is higher by the tolerance at most. */
export async function shrink(
  plan: ShrinkPlan,
  witness: Witness,
  scoreAfresh: (instance: PackedInstance) => Promise<Score>,
): Promise<Witness> {
  const { method, high } = witness.score;
  const tolerance = Math.max(plan.tolerance, method === "exact" ? 0 : LEAST_SAMPLED_TOLERANCE);
  const instance = await new Shrinker(plan, witness.instance).run(tolerance);
  const score = await scoreAfresh(instance);
  // Its own scores are quicker, and where they are sampled they can mislead it.
  return score.low > high + tolerance + 1e-9 ? witness : { instance, score, tolerance };
}

class Shrinker {
  private smallest: PackedInstance;
  private readonly plan: ShrinkPlan;
  private ceiling = Infinity;
  private work = 0;
  private readonly workPerScore: number;

  constructor(plan: ShrinkPlan, start: PackedInstance) {
    this.smallest = start;
    this.plan = plan;
    const exact = exactWork(start.graph, start.groups.count, { start, policy: plan.policy });
    const sampled = 3 * Math.max(EFFORT.sampled, 30 * orderWork(start.graph));
    this.workPerScore = 2e5 + (exact <= EFFORT.exact ? exact : sampled);
  }

  async run(tolerance: number): Promise<PackedInstance> {
    const { limits, ownsNames } = this.plan;
    const { ratio } = await this.score(this.smallest);
    // Half is kept back for the digits.
    this.ceiling = ratio + tolerance / 2 + 1e-12;
    await this.dropParts();
    this.ceiling += tolerance / 2;
    if (limits.weights !== "unit") await this.roundWeights();
    await this.dropParts();
    if (ownsNames) await this.attempt(renumbered(this.smallest));
    return this.smallest;
  }

  private async dropParts(): Promise<void> {
    for (let before: PackedInstance | undefined; before !== this.smallest; ) {
      before = this.smallest;
      await this.dropLefts();
      await this.dropRights();
      await this.dropEdges();
    }
  }

  private async dropLefts(): Promise<void> {
    const without = (isGone: (left: number) => boolean) => {
      const { leftNames, groups } = this.smallest;
      const kept = new Set(groups.partOf.filter((_, left) => !isGone(left)));
      const keepsCount =
        this.plan.limits.keepsGroupCount || this.plan.policy.guard?.curve !== undefined;
      if (keepsCount && kept.size < groups.count) return undefined;
      return edited(this.smallest, {
        leftName: (left) => (isGone(left) ? undefined : leftNames[left]),
      });
    };
    await this.dropFrom(groupsInReadingOrder(this.smallest), (gone) =>
      without((left) => gone.has(groupNameOf(this.smallest, left))),
    );
    const names = readingOrder(this.smallest.leftNames).map(
      (left) => this.smallest.leftNames[left],
    );
    await this.dropFrom(names, (gone) =>
      without((left) => gone.has(this.smallest.leftNames[left])),
    );
  }

  private async dropRights(): Promise<void> {
    const without = (gone: Set<string>) => {
      const { rightNames } = this.smallest;
      const rightName = (right: number) =>
        gone.has(rightNames[right]) ? undefined : rightNames[right];
      return edited(this.smallest, { rightName });
    };
    const { graph, rightNames } = this.smallest;
    const used = new Set(Array.from(graph.edgeRight, (right) => rightNames[right]));
    const unused = rightNames.filter((name) => !used.has(name));
    if (unused.length > 0) await this.attempt(without(new Set(unused)));
    await this.dropFrom([...new Set([...used, ...this.smallest.rightNames])], without);
  }

  private async dropEdges(): Promise<void> {
    // No vertex goes here, so an edge is known by the numbers of its ends.
    const keyOf = (edge: number) => {
      const { edgeLeft, edgeRight, rightNames } = this.smallest.graph;
      return edgeLeft[edge] * rightNames.length + edgeRight[edge];
    };
    const weights = weightsOf(this.smallest);
    const lightestFirst = [...weights.keys()].sort((a, b) => weights[a] - weights[b]);
    await this.dropFrom(lightestFirst.map(keyOf), (gone) => {
      const { edgeWeight } = this.smallest.graph;
      return edited(this.smallest, {
        weightOf: (edge) => (gone.has(keyOf(edge)) ? undefined : edgeWeight[edge]),
      });
    });
  }

  /** Tries to drop slices of the items, from half of them down to one. */
  private async dropFrom<T>(
    items: T[],
    without: (gone: Set<T>) => PackedInstance | undefined,
  ): Promise<void> {
    for (
      let size = Math.ceil(items.length / 2);
      size >= 1;
      size = size === 1 ? 0 : Math.ceil(size / 2)
    ) {
      for (let from = 0; from < items.length && !this.isSpent; ) {
        const smaller = without(new Set(items.slice(from, from + size)));
        if (smaller && (await this.attempt(smaller))) items.splice(from, size);
        else from += size;
      }
    }
  }

  private async roundWeights(): Promise<void> {
    const { limits } = this.plan;
    const heaviest = weightsOf(this.smallest).reduce((most, weight) => Math.max(most, weight), 0);
    const isScaled = limits.isScaleFree && heaviest > 0;
    if (isScaled)
      await this.attemptWeights(
        this.smallest,
        weightsOf(this.smallest).map((w) => w / heaviest),
      );
    // From whole bands of weights, through near ties, to single weights.
    for (const gap of [300, 20, 1.001, 1, 1]) {
      // New weights can reorder the edges, so each gap keeps to the numbers that it began with.
      const numbered = this.smallest;
      let weights = weightsOf(numbered);
      for (const cluster of clustersOf(numbered.graph, limits.weights === "vertex", gap)) {
        for (const rounded of this.isSpent ? [] : rounder(numbered.graph, weights, cluster)) {
          if (!(await this.attemptWeights(numbered, rounded))) continue;
          weights = rounded;
          break;
        }
      }
    }
    if (isScaled)
      await this.attemptWeights(this.smallest, withLightestNearOne(weightsOf(this.smallest)));
  }

  private get isSpent(): boolean {
    return this.work > this.plan.shrinkWork || this.plan.signal?.aborted === true;
  }

  private async attemptWeights(instance: PackedInstance, weights: number[]): Promise<boolean> {
    return weights.every(Number.isFinite) && this.attempt(withWeights(instance, weights));
  }

  /** Takes the instance if it is within the limits and the tolerance, and leans on no tie. */
  private async attempt(instance: PackedInstance): Promise<boolean> {
    const { limits } = this.plan;
    const { minWeight, maxWeight } = rangeOf(limits);
    const isInRange = weightsOf(instance).every((w) => w >= minWeight && w <= maxWeight);
    const avoidsTies = !mayHaveTies(limits) && !this.plan.keepsTies;
    if (this.isSpent || !isInRange || edgeCount(instance.graph) === 0) return false;
    if (avoidsTies && hasAdjacentTie(instance)) return false;
    const { ratio } = await this.score(instance);
    if (ratio > this.ceiling) return false;
    for (const variant of avoidsTies ? withTiesBroken(instance) : []) {
      if (Math.abs((await this.score(variant)).ratio - ratio) > 1e-10) return false;
    }
    this.smallest = instance;
    return true;
  }

  private score(instance: PackedInstance): Promise<Score> {
    const { policy, seed } = this.plan;
    this.work += this.workPerScore;
    // The final score uses the hunt's own seed, and must not share these draws.
    return scoreOn(instance, policy, { seed: seed === 0 ? 1 : seed - 1, effort: EFFORT });
  }
}
