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
import { runWork } from "./work.ts";

/** The shapes of the guard's curve that are tried. The usual one is first, and so wins a tie. */
const STARTS = [undefined, 0.05, 0.6];

/** This says what `recommend` must guarantee, and what it may choose from beside the built-in policies. */
export interface Wanted {
  /** The choice keeps at least this ratio against every grouping. */
  readonly guarantee: number;
  /**
   * Each of these is tried under several guards. The default is `greedy`. `lookahead` is tried under one, where it is quick. If the first is played on
   * the clock, so are the built-in policies that it is compared with.
   */
  readonly advisors?: readonly (Policy | string)[];
  /** These are tried as they are. */
  readonly others?: readonly (Policy | string)[];
}

/** This is the policy that `recommend` has chosen. */
export interface Recommendation {
  /** It is ready for a `Referee`, with its guard if it has one. */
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
  const looking = guardedLookahead(instance, Math.min(1, wanted), advisors[0]?.playing);
  const all = [...guarded, ...more, ...builtInsLike(advisors[0]?.playing, instance), ...looking];
  const choices = all.filter(
    (policy, i) => all.findIndex((it) => isSame(it, policy)) === i && keeps(policy, facts, wanted),
  );
  if (choices.length === 0) return undefined;

  const scoreOn = async (draws: string, policies: Policy[], share: number) => {
    const seed = randomStreams(options.seed ?? 1, draws)(0).int(2 ** 30);
    const exact = options.exact ? "where-possible" : undefined;
    const effort = {
      share,
      sampled: policies[0] === looking[0] ? LOOKAHEAD_SAMPLE_WORK : undefined,
    };
    return (await evaluate(instance, policies, { ...options, seed, exact, effort })).results;
  };
  // lookahead is scored apart, since its trials would set the number of everyone's.
  const [slow, quick] = [true, false].map((is) =>
    choices.filter((it) => (it === looking[0]) === is),
  );
  const scores = [
    ...(quick.length > 0 ? await scoreOn("choose", quick, 1 / 2) : []),
    ...(slow.length > 0 ? await scoreOn("choose", slow, 1 / 6) : []),
  ];
  // Its few trials must not win by luck, so it has to lead by twice its standard error.
  const merit = (score: Score) =>
    score.ratio - (score.policy === slow[0]?.name ? 2 * (score.standardError ?? 0) : 0);
  const best = scores.reduce((a, b) => (merit(b) > merit(a) + ROUNDING ? b : a));
  const policy = [...quick, ...slow][scores.indexOf(best)];
  const [score] = await scoreOn("report", [policy], 1 / 6);
  return { policy, score, choices };
}

/** `lookahead` is tried only where a run of it takes no more than this. */
const MOST_LOOKAHEAD_WORK = 1e8;
/** Its trials get less than a slow policy's usually do, since it is one choice of many. */
const LOOKAHEAD_SAMPLE_WORK = 5e8;

function guardedLookahead(
  instance: PackedInstance,
  guarantee: number,
  playing?: Playing,
): Policy[] {
  const advisor = playing?.onClock ? onClock("lookahead") : getPolicy("lookahead");
  const { graph, groups } = outcomeOf(instance);
  return runWork(graph, groups.count, advisor) > MOST_LOOKAHEAD_WORK
    ? []
    : [guard(advisor, { guarantee })];
}

/** Those that can be deployed as the advisor would be: with a count, or on a clock. */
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
