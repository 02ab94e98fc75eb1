import type { Random } from "@groupmatch/core";
import type { Candidate } from "../draft/candidate.ts";

/**
 * A strategy sees one chain of a hunt through this, at one step. Each `try` method scores a candidate, returns its
 * ratio, and moves to it if that is at most `threshold`. The hunt keeps the best that any chain has reached.
 */
export interface Search {
  /** This counts the steps of the chain from 0. */
  readonly step: number;
  /** This numbers the chain from 0. */
  readonly chain: number;
  /** This step has this random stream to itself. */
  readonly random: Random;
  /** The current candidate has this ratio. */
  readonly ratio: number;
  /** Ratios are sampled, on draws that change from time to time. */
  readonly isNoisy: boolean;
  /** A candidate has so many left vertices. */
  readonly lefts: number;
  /** This is false if only the grouping may change. */
  readonly variesWeights: boolean;
  /** Gives a copy of the current candidate. */
  current(): Candidate;
  /** Gives a copy of the best candidate of this chain. */
  best(): Candidate;
  /** Tries a neighbour, by one of the built-in moves. */
  tryMove(threshold: number): number;
  /** Tries a new candidate, made at random or from the structure of the graph. */
  tryStart(kind: "random" | "structured", threshold: number): number;
  /** Tries this candidate, with its weights moved within the limits. It returns Infinity for a grouping outside them. */
  tryCandidate(candidate: Candidate, threshold: number): number;
}

/** A strategy picks a chain's candidates. It keeps no state, so that a hunt can stop and resume anywhere. */
export interface Strategy {
  /** Results and checkpoints state this name. */
  readonly name: string;
  /** Tries one candidate. */
  step(search: Search): void;
}
