// These types say where a search stands, as plain data. Checkpoints store them, so no field may be renamed.
import { sum } from "@groupmatch/core/internal";
import type { Candidate } from "../draft/candidate.ts";

/** This says how far a search has come. The ratio is the search's own score, which is biased low if it is sampled. */
export interface HuntProgress {
  /** So many candidates have been scored. */
  readonly evaluations: number;
  /** This is the lowest ratio among them. */
  readonly ratio: number;
}

/** This is the whole state of a chain between two steps, as plain data. */
export interface ChainState {
  readonly chain: number;
  readonly step: number;
  readonly current: Candidate;
  readonly best: Candidate;
  /** This is the ratio of `best`. It is null until the chain has first run. */
  readonly bestRatio: number | null;
  /** The best ratio is exact and meets the floor, so the chain has stopped. */
  readonly isDone: boolean;
}

/** This holds the grouping with the lowest ratio among those that an exhaustive search has scored. */
export interface Exhausted {
  readonly evaluations: number;
  readonly ratio: number | null;
  readonly groupOf: readonly number[];
  /** This is false if some grouping had to be sampled, because the policy's random choices on it proved endless. */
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
  /** Groupings are scored in order, and the search has finished those that start with this prefix. */
  readonly lastPrefix: readonly number[] | null;
  /** This is the result so far. The field has this name in version 1 of checkpoints. */
  readonly sweeping: Exhausted;
}

export type SearchState = ChainsState | ExhaustiveState;

/** A search by chains and an exhaustive search both end with this. */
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

/** Adds the point to the history, if it is an improvement. A long history is thinned. */
export function extended(
  history: readonly HuntProgress[],
  point: HuntProgress,
): readonly HuntProgress[] {
  if (point.ratio >= (history.at(-1)?.ratio ?? Infinity)) return history;
  const kept = history.length < MOST_POINTS ? history : history.filter((_, i) => i % 2 === 0);
  return [...kept, point];
}
