import { pickWeighted, type Random, randomStreams, refuse } from "@groupmatch/core";
import { DraftScorer, type GroupingScoring } from "@groupmatch/evaluate/internal";
import type { Candidate } from "../draft/candidate.ts";
import { Draft } from "../draft/draft.ts";
import type { Limits } from "../draft/limits.ts";
import type { Weights } from "../draft/weights.ts";
import { meets } from "../floor.ts";
import { GROUPING_MOVES } from "../moves/grouping-moves.ts";
import { randomGrouping, structuredGrouping } from "../moves/grouping-starts.ts";
import { Rivals } from "../moves/rivals.ts";
import { WEIGHT_MOVES } from "../moves/weight-moves.ts";
import { BestSoFar } from "./best-so-far.ts";
import type { ChainState } from "./state.ts";
import type { Search, Strategy } from "./strategy.ts";

const GROUPING_ODDS = GROUPING_MOVES.map(([, odds]) => odds);
const WEIGHT_ODDS = WEIGHT_MOVES.map(([, odds]) => odds);
const MOST_FAILED_MOVES = 30;
/** A sampled best is judged on this many sets of draws, which no move is ever chosen on. */
const JUDGING_SETS = 4;

/** This asks for the chain in `state` to be run on to the step `until`, or until its ratio meets `floor`. */
export interface Advance {
  readonly state: ChainState;
  readonly seed: number;
  readonly until: number;
  readonly floor: number;
}

/**
 * Runs chains. Each step has its own random stream and scores depend on the draft alone, so where
 * a chain is cut into jobs never shows in the result.
 */
export class ChainRunner implements Search {
  step = 0;
  chain = 0;
  random: Random = randomStreams(0, "chain")(0);
  readonly lefts: number;
  readonly isNoisy: boolean;
  readonly variesWeights: boolean;
  private readonly limits: Limits;
  private readonly draft: Draft;
  private readonly scorer: DraftScorer;
  private readonly rivals: Rivals | undefined;
  private bestSoFar = new BestSoFar(() => this.current(), { groupOf: [] }, Infinity);

  constructor(scoring: GroupingScoring, limits: Limits) {
    const { leftNames, rightNames } = scoring.start;
    this.lefts = leftNames.length;
    this.limits = limits;
    this.variesWeights = limits.variesWeights;
    this.draft = new Draft(this.lefts, rightNames.length, limits);
    this.scorer = new DraftScorer(scoring, this.draft.weights);
    this.isNoisy = this.scorer.isNoisy;
    if (!limits.variesWeights) this.rivals = new Rivals(scoring.start);
  }

  get ratio(): number {
    return this.scorer.ratio;
  }

  advance({ state, seed, until, floor }: Advance, strategy: Strategy): ChainState {
    const streams = randomStreams(seed, `chain ${state.chain}`);
    const drawSets = randomStreams(seed, `draws ${state.chain}`);
    const period = Math.max(100, this.lefts);
    const rescore = () =>
      this.scorer.rescore(
        this.draft.grouping,
        drawSets(Math.floor(this.step / period)).int(2 ** 31),
      );
    this.chain = state.chain;
    this.step = state.step;
    this.bestSoFar = new BestSoFar(() => this.current(), state.best, state.bestRatio ?? Infinity);
    this.draft.assign(state.current);
    this.keep();
    if (state.bestRatio === null && this.isNoisy) this.judge(seed);
    rescore();
    this.noteIfBest();

    const isDone = () => !this.isNoisy && meets(this.bestSoFar.ratio, floor);
    while (this.step < until && !isDone()) {
      this.random = streams(this.step);
      strategy.step(this);
      this.step++;
      // A sampled ratio is low partly by luck, so a best has to show itself on other draws.
      if (this.isNoisy && isJudgedAt(this.step, period)) {
        this.judge(seed);
        rescore();
      }
    }
    const { chain, step } = this;
    const [current, best] = [this.current(), this.best()];
    return { chain, step, current, best, bestRatio: this.bestSoFar.ratio, isDone: isDone() };
  }

  current(): Candidate {
    return this.draft.toCandidate();
  }

  best(): Candidate {
    return this.bestSoFar.candidate;
  }

  tryMove(threshold: number): number {
    const { draft, limits, rivals, random } = this;
    const { grouping, weights } = draft;
    for (let tries = 0; tries < MOST_FAILED_MOVES; tries++) {
      if (weights && (!limits.variesGrouping || random.chance(0.85))) this.moveWeights(weights);
      else {
        const [move] = GROUPING_MOVES[pickWeighted(GROUPING_ODDS, random)];
        move({ grouping, limits, random, rivals });
      }
      if (grouping.isLegal && draft.hasChanged) return this.keepOrUndo(threshold);
      draft.undo();
    }
    return this.ratio;
  }

  tryStart(kind: "random" | "structured", threshold: number): number {
    const { rivals, limits, random } = this;
    const { grouping, weights } = this.draft;
    weights?.randomise(random);
    if (kind === "structured" && rivals)
      grouping.assign(structuredGrouping(rivals, limits, random));
    else if (limits.variesGrouping) grouping.assign(randomGrouping(this.lefts, limits, random));
    return this.keepOrUndo(threshold);
  }

  tryCandidate({ groupOf, weights: cells = [] }: Candidate, threshold: number): number {
    const { grouping, weights } = this.draft;
    const isGroup = (group: number) => Number.isInteger(group) && group >= 0 && group < this.lefts;
    const hasGroups = groupOf?.length === this.lefts && groupOf.every(isGroup);
    const hasWeights =
      cells.length === (weights?.cells.length ?? 0) && cells.every((w) => w >= 0 && w < Infinity);
    if (!hasGroups || !hasWeights) {
      const remedy = "start from search.current(), and keep its lengths and ranges";
      refuse("bad-candidate", "the strategy gave something that is no candidate", remedy);
    }
    if (this.limits.variesGrouping) grouping.assign(groupOf);
    weights?.cells.set(cells);
    weights?.repair(this.random);
    if (grouping.isLegal) return this.keepOrUndo(threshold);
    this.draft.undo();
    return Infinity;
  }

  private moveWeights(weights: Weights): void {
    const { random, limits } = this;
    const edges = weights.edges();
    if (edges.length === 0) {
      weights.randomise(random);
      return;
    }
    const grouping = limits.variesGrouping ? this.draft.grouping : undefined;
    const edge = edges[random.int(edges.length)];
    const [move] = WEIGHT_MOVES[pickWeighted(WEIGHT_ODDS, random)];
    move({ weights, grouping, random, edges, edge });
    weights.repair(random);
  }

  private keepOrUndo(threshold: number): number {
    const { grouping } = this.draft;
    const ratio = this.scorer.score(grouping, grouping.changes, threshold);
    if (ratio <= threshold) {
      this.scorer.accept();
      this.keep();
      this.noteIfBest();
    } else this.draft.undo();
    return ratio;
  }

  private keep(): void {
    this.bestSoFar.follow(this.draft.grouping.changes, this.lefts);
    this.draft.keep();
  }

  private noteIfBest(): void {
    if (!this.isNoisy) this.bestSoFar.offer(this.ratio, this.variesWeights);
  }

  private judge(seed: number): void {
    const sets = randomStreams(seed, "judging")(0);
    let ratio = 0;
    for (let set = 0; set < JUDGING_SETS; set++) {
      this.scorer.rescore(this.draft.grouping, sets.int(2 ** 31));
      ratio += this.ratio / JUDGING_SETS;
    }
    this.bestSoFar.offer(ratio, this.variesWeights);
  }
}

/** A sampled chain is judged after each period. So that a short hunt is judged too, so are the steps 4, 16, 64, … */
const isJudgedAt = (step: number, period: number): boolean =>
  step % period === 0 || (step >= 4 && step < period && Number.isInteger(Math.log2(step) / 2));
