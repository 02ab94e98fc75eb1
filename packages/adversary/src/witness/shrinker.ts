import { edgeCount, hasUniformOrder, type PackedInstance, readingOrder } from "@groupmatch/core";
import type { Score } from "@groupmatch/evaluate";
import { exactWork, orderWork, runWork } from "@groupmatch/evaluate/internal";
import type { Policy } from "@groupmatch/policies";
import type { Stage } from "../budget.ts";
import { type Limits, limitsOf } from "../draft/limits.ts";
import { GUESSED_WORK } from "../work.ts";
import { clustersOf, narrower, rounder, withLightestNearOne } from "./digits.ts";
import {
  edited,
  groupNameOf,
  groupsInReadingOrder,
  renumbered,
  weightsOf,
  withWeights,
} from "./edits.ts";
import { hasAdjacentTie, mayHaveTies, rangeOf, withTiesBroken } from "./ties.ts";

/** Says whether a simpler instance, which has this score, will do in place of the present one. */
type WillDo = (score: Score, instance: PackedInstance) => boolean;

interface ShrinkPlan {
  readonly policy: Policy;
  readonly limits: Limits;
  /** The ratio of the witness may depend on equal weights. */
  readonly keepsTies: boolean;
  readonly stage: Stage;
  /** Scores an instance, or gives undefined if there is no time for that. */
  scoreOf(instance: PackedInstance): Promise<Score | undefined>;
}

/**
 * Makes a shrinker for a member of an attack. The user has set no limits on such a member, and any ties in it are kept,
 * since they may be what the attack exploits.
 */
export function shrinkerOfAttack(
  start: PackedInstance,
  policy: Policy,
  stage: Stage,
  scoreOf: ShrinkPlan["scoreOf"],
): Shrinker {
  const limits = limitsOf(start, {
    vary: hasUniformOrder(start.arrivals) ? "grouping" : "weights",
  });
  return new Shrinker(start, { policy, limits, stage, scoreOf, keepsTies: hasAdjacentTie(start) });
}

/** Each pass of a shrinker tries simpler instances, and keeps every one that will do, until its stage is over. */
export class Shrinker {
  smallest: PackedInstance;
  private readonly plan: ShrinkPlan;
  /** This is the condition of the pass that is under way. */
  private willDo: WillDo = () => false;

  constructor(start: PackedInstance, plan: ShrinkPlan) {
    this.smallest = start;
    this.plan = plan;
  }

  /** Drops groups, left vertices, right vertices and edges, until none can go. */
  async dropParts(willDo: WillDo): Promise<void> {
    this.willDo = willDo;
    for (let before: PackedInstance | undefined; before !== this.smallest; ) {
      before = this.smallest;
      await this.dropLefts();
      await this.dropRights();
      await this.dropEdges();
    }
  }

  /** Brings weights that are many orders of magnitude apart closer together. */
  async narrowGaps(willDo: WillDo): Promise<void> {
    this.willDo = willDo;
    const rising = () => [...new Set(weightsOf(this.smallest))].sort((a, b) => a - b);
    for (let rank = rising().length - 1; rank > 0 && !this.isSpent; rank--) {
      for (const weights of narrower(weightsOf(this.smallest), rising()[rank])) {
        if (await this.attemptWeights(this.smallest, weights)) break;
      }
    }
  }

  async renumber(willDo: WillDo): Promise<void> {
    this.willDo = willDo;
    await this.attempt(renumbered(this.smallest));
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

  async roundWeights(willDo: WillDo): Promise<void> {
    const { limits } = this.plan;
    if (limits.weights === "unit" || this.isSpent) return;
    this.willDo = willDo;
    const heaviest = weightsOf(this.smallest).reduce((most, weight) => Math.max(most, weight), 0);
    const isScaled = limits.isScaleFree && heaviest > 0;
    if (isScaled)
      await this.attemptWeights(
        this.smallest,
        weightsOf(this.smallest).map((w) => w / heaviest),
      );
    // The falling gaps round whole bands of weights first, then near ties, and then single weights.
    for (const gap of [300, 20, 1.001, 1, 1]) {
      // New weights can reorder the edges, so each gap goes by the edge numbers of the instance that it began with.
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
    return this.plan.stage.isOver;
  }

  private async attemptWeights(instance: PackedInstance, weights: number[]): Promise<boolean> {
    return weights.every(Number.isFinite) && this.attempt(withWeights(instance, weights));
  }

  /** Takes the instance if it is within the limits and will do. Unless ties are allowed, its ratio must depend on none. */
  private async attempt(instance: PackedInstance): Promise<boolean> {
    const { limits } = this.plan;
    const { minWeight, maxWeight } = rangeOf(limits);
    const isInRange = weightsOf(instance).every((w) => w >= minWeight && w <= maxWeight);
    const avoidsTies = !mayHaveTies(limits) && !this.plan.keepsTies;
    if (this.isSpent || !isInRange || edgeCount(instance.graph) === 0) return false;
    if (avoidsTies && hasAdjacentTie(instance)) return false;
    const score = await this.score(instance);
    if (!score || !this.willDo(score, instance)) return false;
    for (const variant of avoidsTies ? withTiesBroken(instance) : []) {
      const { ratio = Infinity } = (await this.score(variant)) ?? {};
      if (Math.abs(ratio - score.ratio) > 1e-10) return false;
    }
    this.smallest = instance;
    return true;
  }

  private async score(instance: PackedInstance): Promise<Score | undefined> {
    const { policy, stage, scoreOf } = this.plan;
    const { graph, groups } = instance;
    const score = await scoreOf(instance);
    const eachTrial = policy.structure ? orderWork(graph) : runWork(graph, groups.count, policy);
    const exact =
      score?.method === "exact" ? exactWork(graph, groups.count, { start: instance, policy }) : 0;
    const work = exact < Infinity ? exact + (score?.trials ?? 0) * eachTrial : eachTrial;
    stage.budget.work += GUESSED_WORK.job + GUESSED_WORK.buildingEachPart * edgeCount(graph) + work;
    return score;
  }
}
