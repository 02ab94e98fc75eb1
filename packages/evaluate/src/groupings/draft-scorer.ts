import { optimum, type PackedGraph } from "@groupmatch/core";
import {
  builderOf,
  createMatcher,
  GrowingGraph,
  indices,
  NONE,
  scramble,
} from "@groupmatch/core/internal";
import { withInstance } from "@groupmatch/policies/internal";
import { usableStructure } from "../method.ts";
import { splitIntoPieces, wholeAsPiece } from "../pieces.ts";
import { groupingScorer } from "./grouping-scorer.ts";
import { LocalGroups } from "./local-groups.ts";
import { type GroupingScorer, type GroupingScoring, nameGroups } from "./scoring.ts";
import { STRATA } from "./shared-order.ts";

/** This gives each left vertex's group in a draft, and the number of groups. */
interface Groups {
  readonly groupOf: ArrayLike<number>;
  readonly count: number;
}

/** This is a draft's table of weights, which changes between scores. */
interface Weights {
  readonly cells: ArrayLike<number>;
  packInto(graph: GrowingGraph, leftNames: readonly string[]): void;
}

/** This holds one piece, with its result in each trial for the current draft and for the one being tried. */
interface ScoredPiece {
  readonly scorer: GroupingScorer;
  readonly groups: LocalGroups;
  current: Float64Array;
  tried: Float64Array;
  share: number;
  triedShare: number;
}

/** Shares are multiples of this, so their sum is the same in any order. */
const UNIT = 2 ** -50;
const toUnits = (share: number): number => Math.round(share / UNIT) * UNIT;
const FIRST_TRIALS = 4;

/** Scores a draft after each move. It scores only the pieces that the move touched, and on the same draws as before. */
export class DraftScorer {
  readonly isNoisy: boolean;
  /** This is the ratio of the draft that was last accepted. */
  ratio = 0;
  private readonly scoring: GroupingScoring;
  private readonly pieces: ScoredPiece[];
  private readonly pieceOf: Int32Array;
  private readonly scratch: Int32Array;
  /** Where weights vary, this holds the draft's weights and the graph that each score packs them into. */
  private readonly varying:
    | { weights: Weights; graph: GrowingGraph; optimum(): number }
    | undefined;
  private opt: number;
  private firstTrialId = 0;
  private groupCount = 0;
  private tried = { pieces: [] as ScoredPiece[], ratio: 0, groupCount: 0 };

  constructor(scoring: GroupingScoring, weights?: Weights) {
    const { graph } = scoring.start;
    this.scoring = scoring;
    if (weights) {
      const refilled = new GrowingGraph(graph.rightNames, graph.capacity, weights.cells.length);
      weights.packInto(refilled, graph.leftNames);
      this.varying = { weights, graph: refilled, optimum: repeatedOptimum(refilled) };
    }
    this.opt = weights ? 0 : optimum(graph);
    // The best p is that of the whole graph, not of each piece.
    const isWhole =
      weights ||
      scoring.policy.playing?.atBestP ||
      !usableStructure(scoring.policy, scoring.start.arrivals) ||
      scoring.mostExactWork === Infinity;
    const pieces = isWhole ? [wholeAsPiece(this.varying?.graph ?? graph)] : splitIntoPieces(graph);
    const use = weights ? { typical: graph } : { pieces: pieces.length };
    this.pieceOf = new Int32Array(graph.leftNames.length).fill(NONE);
    this.scratch = this.pieceOf.slice();
    this.pieces = pieces.map((piece, index) => {
      for (const left of piece.lefts) this.pieceOf[left] = index;
      const scorer = groupingScorer(piece.graph, scoring, use);
      const [current, tried] = [0, 1].map(() => new Float64Array(scorer.trials));
      const groups = new LocalGroups(piece.lefts);
      return { scorer, groups, current, tried, share: 0, triedShare: 0 };
    });
    this.isNoisy = this.pieces.some(({ scorer }) => scorer.trials > 1);
  }

  /** Scores the whole draft on the set of trials with this number, and accepts it. */
  rescore(groups: Groups, sampleSet: number): void {
    this.firstTrialId = scramble(sampleSet) & -STRATA;
    this.ratio = 0;
    for (const piece of this.pieces) piece.share = 0;
    this.score(groups, undefined, Infinity);
    this.accept();
  }

  /**
   * Gives the ratio of a draft whose groups differ from the accepted ones only at the vertices in the even places of
   * `moved`. Once the ratio is unlikely to be at most `threshold`, it stops early and gives an estimate.
   */
  score(groups: Groups, moved: readonly number[] | undefined, threshold: number): number {
    if (this.varying) {
      this.varying.weights.packInto(this.varying.graph, this.scoring.start.leftNames);
      this.opt = this.varying.optimum();
    }
    const pieces = this.piecesTouched(groups, moved);
    const ratio = this.opt === 0 ? 1 : this.race(groups, pieces, threshold);
    for (const piece of this.opt === 0 ? pieces : []) {
      piece.triedShare = 1;
      piece.tried.fill(1);
    }
    this.tried = { pieces, ratio, groupCount: groups.count };
    return ratio;
  }

  /** Makes the draft last scored the one that later drafts are compared with. Its score must have run to the end. */
  accept(): void {
    for (const piece of this.tried.pieces) {
      [piece.current, piece.tried] = [piece.tried, piece.current];
      piece.share = piece.triedShare;
    }
    this.ratio = this.tried.ratio;
    this.groupCount = this.tried.groupCount;
  }

  private piecesTouched({ count }: Groups, moved: readonly number[] | undefined): ScoredPiece[] {
    const movesSkip =
      count !== this.groupCount && this.scoring.policy.structure?.skip.kind === "fixed";
    if (!moved || movesSkip || this.pieces.length === 1) return this.pieces;
    const touched = new Set<ScoredPiece>();
    for (let i = 0; i < moved.length; i += 2) {
      if (this.pieceOf[moved[i]] !== NONE) touched.add(this.pieces[this.pieceOf[moved[i]]]);
    }
    return [...touched];
  }

  /** Doubles the trials for as long as the draft may still come in under the threshold. */
  private race(groups: Groups, pieces: ScoredPiece[], threshold: number): number {
    for (const piece of pieces) piece.groups.fill(groups.groupOf, this.scratch);
    for (let done = 0, upTo = FIRST_TRIALS; ; done = upTo, upTo *= 2) {
      let change = 0;
      let variance = 0;
      let isComplete = true;
      for (const piece of pieces) {
        const { scorer, current, tried } = piece;
        const trials = Math.min(upTo, scorer.trials);
        for (let trial = done; trial < trials; trial++) {
          tried[trial] = this.scoreOnce(piece, groups.count, trial);
        }
        let [total, shift, squares] = [0, 0, 0];
        for (let trial = 0; trial < trials; trial++) {
          total += tried[trial];
          shift += tried[trial] - current[trial];
          squares += (tried[trial] - current[trial]) ** 2;
        }
        if (trials === scorer.trials) {
          piece.triedShare = toUnits(total / trials);
          change += piece.triedShare - piece.share;
          continue;
        }
        isComplete = false;
        change += shift / trials;
        variance += Math.max(0, squares - (shift * shift) / trials) / (trials * (trials - 1));
      }
      if (isComplete || this.ratio + change - Math.sqrt(variance) / 2 > threshold) {
        return this.ratio + change;
      }
    }
  }

  private scoreOnce({ scorer, groups }: ScoredPiece, allGroups: number, trial: number): number {
    try {
      return scorer.score(groups, allGroups, this.opt, (this.firstTrialId + trial) | 0);
    } catch (error) {
      throw withInstance(error, () => {
        const { start } = this.scoring;
        const graph = this.varying?.graph ?? start.graph;
        return builderOf({ ...start, ...nameGroups(start, groups), graph }).pack(start.arrivals);
      });
    }
  }
}

/** Makes a function that gives OPT of the graph as it is at each call, without a new matcher each time. */
function repeatedOptimum(graph: PackedGraph): () => number {
  const matcher = createMatcher("heaviest", graph);
  const lefts = indices(graph.leftNames.length);
  return () => {
    matcher.addAll(lefts, 0, lefts.length);
    let total = 0;
    for (const edge of matcher.bySeat()) if (edge !== NONE) total += graph.edgeWeight[edge];
    matcher.clear();
    return total;
  };
}
