import { binomialOf, type Distribution, hypergeometricOf } from "@groupmatch/core/internal";
import type { SkipRule } from "@groupmatch/policies";

/** Gives, for each k, the chance that k are skipped out of `among` particular groups, where `groups` arrive in all. */
export function skipChances(skip: SkipRule, groups: number, among = groups): Float64Array {
  if (skip.kind === "binomial") return binomialChances(among, skip.p);
  return hypergeometricChances(groups, Math.min(skip.count(groups), groups), among);
}

export const binomialChances = (trials: number, p: number): Float64Array =>
  listedUpTo(trials, binomialOf(trials, p));

/** Gives, for each k, the chance that k of `drawn` items out of `all` are among the `marked` ones. */
export const hypergeometricChances = (all: number, marked: number, drawn: number): Float64Array =>
  listedUpTo(drawn, hypergeometricOf(all, marked, drawn));

function listedUpTo(most: number, { first, chances }: Distribution): Float64Array {
  const listed = new Float64Array(most + 1);
  listed.set(chances, first);
  return listed;
}
