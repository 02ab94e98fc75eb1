import {
  InputError,
  type Instance,
  outcomeOf,
  type PackedInstance,
  pack,
  randomStreams,
  refuse,
} from "@groupmatch/core";
import { refuseUnknownFields } from "@groupmatch/core/internal";
import {
  defaultPolicies,
  type Facts,
  factsOf,
  getPolicy,
  guard,
  onClock,
  type Playing,
  type Policy,
} from "@groupmatch/policies";
import { evaluate } from "./evaluate.ts";
import type { ScoringOptions } from "./options.ts";
import { ROUNDING, type Score } from "./score.ts";
import { CHALLENGE_WORK, runWork, sampleWork } from "./work.ts";

/** The guard is tried with each of these values of `start`. The default comes first, and so wins a tie. */
const STARTS = [undefined, 0.05, 0.6];

/** This says what `recommend` must guarantee, and what it may choose from beside the built-in policies. */
export interface Wanted {
  /** The choice keeps at least this ratio against every grouping. */
  readonly guarantee: number;
  /**
   * Each of these is tried under several guards. The default is `greedy`. If the first is played on the clock, so are
   * the built-in policies that it is compared with, which include `lookahead` under a guard.
   */
  readonly advisors?: readonly (Policy | string)[];
  /** These are tried as they are. */
  readonly others?: readonly (Policy | string)[];
}

/** This is the policy that `recommend` has chosen. */
export interface Recommendation {
  /** The policy is ready for a `Referee`, with its guard if it has one. */
  readonly policy: Policy;
  /** This is its score on draws that played no part in the choice. */
  readonly score: Score;
  /** These are all the policies that were tried and keep the guarantee. */
  readonly choices: readonly Policy[];
}

/**
 * Chooses the policy that earns most on an instance, among those that keep a guarantee. It is chosen
 * on some draws and scored on others, so that the luck of the choice does not flatter it.
 *
 * @returns Undefined if no policy keeps the guarantee, as none does above about 1/e without capacities.
 * @example
 * ```ts
 * const choice = await recommend(lastWeek, { guarantee: 0.3, advisors: ["greedy", mine] });
 * ```
 */
export async function recommend(
  given: Instance,
  wish: Wanted,
  options: ScoringOptions = {},
): Promise<Recommendation | undefined> {
  const { guarantee: wanted, advisors: named = ["greedy"], others = [] } = wish ?? {};
  if (!(wanted >= 0 && Array.isArray(named) && Array.isArray(others))) {
    const message = "a guarantee of 0 or more is needed, and any advisors in a list";
    refuse("bad-option", message, 'write it as in { guarantee: 0.3, advisors: ["greedy"] }');
  }
  refuseUnknownFields("bad-option", "what is wanted", wish, ["guarantee", "advisors", "others"]);
  const instance = pack(given);
  const [advisors, more] = [named, others].map((specs) => specs.map((spec) => getPolicy(spec)));
  const facts = factsOf(instance);
  const guarded = advisors.flatMap((advisor) =>
    STARTS.map((start) => guard(advisor, { guarantee: Math.min(1, wanted), start })),
  );
  const playing = advisors[0]?.playing;
  const challenger = challengerFor(instance, Math.min(1, wanted), playing, options);
  const usual = [...guarded, ...more, ...builtInsLike(playing, instance)];
  const choices = [...usual, ...(challenger ? [challenger.policy] : [])].filter(
    (policy, i, all) =>
      all.findIndex((it) => isSame(it, policy)) === i && keeps(policy, facts, wanted),
  );
  if (choices.length === 0) return undefined;

  const scoreOn = async (draws: string, policies: Policy[], own: ScoringOptions) => {
    const seed = randomStreams(options.seed ?? 1, draws)(0).int(2 ** 30);
    const exact = options.exact ? "where-possible" : undefined;
    return (await evaluate(instance, policies, { ...options, seed, exact, ...own })).results;
  };
  const quick = choices.filter((it) => it !== challenger?.policy);
  let policy = choices[0];
  if (quick.length > 1) {
    // The choices see the same orders, so ranking them takes fewer trials than stating a ratio does.
    const effort = { share: 1 / 4, sampled: sampleWork(quick) / 4 };
    const scores = await scoreOn("choose", quick, { effort });
    const best = scores.reduce((a, b) => (b.ratio > a.ratio + ROUNDING ? b : a));
    policy = quick[scores.indexOf(best)];
  }
  if (challenger && quick.length > 0 && quick.length < choices.length) {
    const pair = [policy, challenger.policy];
    const [, { versusFirst }] = await scoreOn("challenge", pair, only(challenger.trials));
    if ((versusFirst?.difference ?? 0) > LEAST_LEAD) policy = challenger.policy;
  }
  const reporting =
    policy === challenger?.policy ? only(2 * challenger.trials) : { effort: { share: 1 / 6 } };
  const [score] = await scoreOn("report", [policy], reporting);
  return { policy, score, choices };
}

const only = (trials: number): ScoringOptions => ({
  trials,
  exact: undefined,
  precision: undefined,
});

const CHALLENGE_TRIALS = { fewest: 4, most: 100 };
/** To be chosen, `lookahead` must lead by this share of OPT, which is about the noise of its few trials. */
const LEAST_LEAD = 0.005;

/**
 * Gives `lookahead` under a guard, and the number of trials for it. It is too slow to share the trials of the other
 * choices, so it is compared only with the best of them, on a few common orders. It is left out where one run of it
 * would take all the work.
 */
function challengerFor(
  instance: PackedInstance,
  guarantee: number,
  playing: Playing | undefined,
  { trials: asked = Infinity }: ScoringOptions,
): { policy: Policy; trials: number } | undefined {
  const advisor = playing?.onClock ? onClock("lookahead") : getPolicy("lookahead");
  const { graph, groups } = outcomeOf(instance);
  const affordable = Math.floor(CHALLENGE_WORK / runWork(graph, groups.count, advisor));
  if (affordable === 0) return undefined;
  const { fewest, most } = CHALLENGE_TRIALS;
  const trials = Math.min(Math.max(fewest, affordable), most, asked);
  return { policy: guard(advisor, { guarantee }), trials };
}

/** Gives the built-in policies that can be deployed as the advisor would be: with a count of groups, or on a clock. */
function builtInsLike(playing: Playing | undefined, instance: PackedInstance): readonly Policy[] {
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
