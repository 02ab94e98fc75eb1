// Where a search stands, as plain data. Checkpoints store it, so no field may be renamed.
import { sum } from "@groupmatch/core/internal";
import type { Candidate } from "../draft/candidate.ts";

/** The search so far. The ratio is the search's own score, which is biased low if it is sampled. */
export interface HuntProgress {
  /** So many candidates have been scored. */
  readonly evaluations: number;
  /** This is the lowest ratio among them. */
  readonly ratio: number;
}

/** All that a chain is between two steps, as plain data. */
export interface ChainState {
  readonly chain: number;
  readonly step: number;
  readonly current: Candidate;
  readonly best: Candidate;
  /** Null until the first step. */
  readonly bestRatio: number | null;
  /** The best ratio is exact and meets the floor, so the chain has stopped. */
  readonly isDone: boolean;
}

/** The grouping with the lowest ratio among those that an exhaustive search has scored. */
export interface Exhausted {
  readonly evaluations: number;
  readonly ratio: number | null;
  readonly groupOf: readonly number[];
  /** False if the policy's choices proved endless on some grouping, which was then sampled. */
  readonly isExact: boolean;
}

export interface ChainsState {
  readonly strategy: string;
  readonly history: readonly HuntProgress[];
  readonly chains: readonly ChainState[];
}

export interface ExhaustiveState {
  readonly strategy: "exhaustive";
  readonly history: readonly HuntProgress[];
  /** Every grouping up to those that start like this has been scored. */
  readonly lastPrefix: readonly number[] | null;
  /** The result so far. Version 1 of checkpoints fixes the name. */
  readonly sweeping: Exhausted;
}

export type SearchState = ChainsState | ExhaustiveState;

/** What either kind of search ends with. */
export interface SearchResult {
  readonly best: Candidate;
  readonly evaluations: number;
  readonly state: SearchState;
  /** Every candidate was scored exactly. */
  readonly isComplete: boolean;
}

/** Takes each new state, and the share of the budget or of the groupings that is done. */
export type OnState = (state: SearchState, done: number) => void;

export const stepsOf = ({ chains }: ChainsState): number => sum(chains.map((chain) => chain.step));

export function progressOf(state: SearchState): HuntProgress {
  const evaluations = "chains" in state ? stepsOf(state) : state.sweeping.evaluations;
  return { evaluations, ratio: state.history.at(-1)?.ratio ?? 1 };
}

const MOST_POINTS = 400;

/** The history with one more point, if that is an improvement. A long one is thinned. */
export function extended(
  history: readonly HuntProgress[],
  point: HuntProgress,
): readonly HuntProgress[] {
  if (point.ratio >= (history.at(-1)?.ratio ?? Infinity)) return history;
  const kept = history.length < MOST_POINTS ? history : history.filter((_, i) => i % 2 === 0);
  return [...kept, point];
}
