import { InputError, type PackedInstance, randomStreams } from "@groupmatch/core";
import { defaultPolicies, type Facts, factsOf, guard, type Policy } from "@groupmatch/policies";
import { evaluate } from "./evaluate.ts";
import type { ScoringOptions } from "./options.ts";
import { ROUNDING, type Score } from "./score.ts";
import { MOST_UNASKED_WORK } from "./work.ts";

/** The shapes of the guard's curve that are tried. The usual one is first, and so wins a tie. */
const STARTS = [undefined, 0.05, 0.6];

export interface Recommendation {
  readonly policy: Policy;
  readonly score: Score;
  /** All that keep the guarantee. */
  readonly choices: readonly Policy[];
}

/**
 * The best choice that guarantees `wanted`: an advisor under a guard, a policy of `more`, or a built-in
 * one. It is chosen on some draws and scored on others, so that the luck of the choice does not flatter it.
 */
export async function recommend(
  instance: PackedInstance,
  {
    advisors,
    more,
    wanted,
  }: { advisors: readonly Policy[]; more: readonly Policy[]; wanted: number },
  options: ScoringOptions,
): Promise<Recommendation | undefined> {
  const facts = factsOf(instance);
  const guarded = advisors.flatMap((advisor) =>
    STARTS.map((start) => guard(advisor, { guarantee: Math.min(1, wanted), start })),
  );
  const all = [...guarded, ...more, ...builtInsLike(advisors[0], instance)];
  const choices = all.filter(
    (policy, i) => all.findIndex((it) => isSame(it, policy)) === i && keeps(policy, facts, wanted),
  );
  if (choices.length === 0) return undefined;

  const scoreOn = async (draws: string, policies: Policy[], share: number) => {
    const seed = randomStreams(options.seed ?? 1, draws)(0).int(2 ** 30);
    const exact = options.exact ? "where-possible" : undefined;
    const effort = { most: share * MOST_UNASKED_WORK };
    return (await evaluate(instance, policies, { ...options, seed, exact, effort })).results;
  };
  const scores = await scoreOn("choose", choices, 1 / 2);
  const best = scores.reduce((a, b) => (b.ratio > a.ratio + ROUNDING ? b : a));
  const policy = choices[scores.indexOf(best)];
  const [score] = await scoreOn("report", [policy], 1 / 6);
  return { policy, score, choices };
}

/** Those that can be deployed as the advisor would be: with a count, or on a clock. */
function builtInsLike({ playing }: Policy, instance: PackedInstance): readonly Policy[] {
  const builtIns = defaultPolicies(instance, playing);
  return playing?.onClock ? builtIns : builtIns.filter(({ definition }) => !definition.onClock);
}

const isSame = (a: Policy, b: Policy): boolean =>
  a.name === b.name && a.definition === b.definition;

function keeps(policy: Policy, facts: Facts, wanted: number): boolean {
  try {
    return (policy.guarantee(facts) ?? -1) >= wanted * (1 - ROUNDING);
  } catch (error) {
    // No guard can keep so much, though a built-in policy may.
    if (error instanceof InputError && error.diagnostics[0].code === "bad-guard") return false;
    throw error;
  }
}
