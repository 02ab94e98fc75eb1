import type { Instance } from "@groupmatch/core";
import { factsOf, getPolicy, type Policy } from "@groupmatch/policies";
import { evaluate } from "./evaluate.ts";
import type { ScoringOptions } from "./options.ts";
import type { Score } from "./score.ts";
import { WITNESS_WORK } from "./work.ts";

/** This is what `checkClaims` needs of an `expect` line. An `Expectation` of `@groupmatch/dsl` is one. */
export interface StatedClaim {
  /** This lists what the claim asks about, each once. */
  readonly asks: readonly { readonly measure: Finding["measure"]; readonly policy?: string }[];
  /** Says whether the claim holds, given the answers. */
  holds(measures: {
    readonly opt: number;
    readonly optLow?: number;
    readonly optHigh?: number;
    ratio(policy: string): Score;
    guarantee(policy: string): number | null;
  }): boolean;
}

/** This is the answer to one thing that a claim asks about. */
export type Finding =
  | {
      readonly measure: "opt";
      readonly opt: number;
      readonly optLow?: number;
      readonly optHigh?: number;
    }
  | { readonly measure: "ratio"; readonly policy: string; readonly score: Score }
  | { readonly measure: "guarantee"; readonly policy: string; readonly guarantee: number | null };

/**
 * Says of each claim whether it holds on the instance, and what was found for it. A sampled ratio or
 * E[OPT] fails a claim only if its whole interval does.
 *
 * @param policyOf - This gives the policy that a claim names. The default knows the built-in ones.
 * @example
 * ```ts
 * const { instance, expectations } = compile(text);
 * const verdicts = await checkClaims(instance, expectations);
 * ```
 */
export async function checkClaims(
  instance: Instance,
  claims: readonly StatedClaim[],
  policyOf: (name: string) => Policy = getPolicy,
  options: ScoringOptions = {},
): Promise<{ holds: boolean; findings: Finding[] }[]> {
  const asked = claims.flatMap(({ asks }) => asks.filter(({ measure }) => measure === "ratio"));
  const scored = [...new Set(asked.map(({ policy = "" }) => policy))];
  const effort = { exact: WITNESS_WORK };
  const { opt, optLow, optHigh, results } = await evaluate(instance, scored.map(policyOf), {
    ...options,
    effort,
  });
  const facts = factsOf(instance);
  const ratio = (name: string) => results[scored.indexOf(name)];
  const guarantee = (name: string) => policyOf(name).guarantee(facts);

  function findingFor({ measure, policy = "" }: StatedClaim["asks"][number]): Finding {
    if (measure === "opt") return { measure, opt, optLow, optHigh };
    if (measure === "ratio") return { measure, policy, score: ratio(policy) };
    return { measure, policy, guarantee: guarantee(policy) };
  }
  return claims.map(({ asks, holds }) => ({
    holds: holds({ opt, optLow, optHigh, ratio, guarantee }),
    findings: asks.map(findingFor),
  }));
}
