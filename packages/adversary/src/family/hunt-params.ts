import { type Instance, refuse } from "@groupmatch/core";
import type { Values } from "@groupmatch/dsl";
import { checkPolicy } from "@groupmatch/evaluate";
import { factsOf, getPolicy, type Policy } from "@groupmatch/policies";
import { curveFor } from "@groupmatch/policies/internal";
import type { Attack } from "../attacks/attack.ts";
import { described } from "../attacks/library.ts";
import { Budget } from "../budget.ts";
import { onInstance } from "../on-instance.ts";
import type { HuntOptions } from "../options.ts";
import { DEFAULT_SECONDS, DEFAULT_TOLERANCE } from "../plan.ts";
import { type HuntResult, resultOf } from "../report.ts";
import { noCheckpoint } from "../search/checkpoint.ts";
import { extended, type HuntProgress } from "../search/state.ts";
import { HUNT_STAGES } from "../stages.ts";
import { checkOptions, OF_CHAIN_HUNTS, refuseUnused } from "../start/check-options.ts";
import type { Size } from "../start/random-instance.ts";
import { SAME_RATIO, scoreAfresh } from "../witness/confirm.ts";
import { LOOK_WORK } from "../work.ts";
import { FamilySearch } from "./family-search.ts";
import { worstOf } from "./member.ts";
import { SearchedFamily } from "./searched-family.ts";
import { keepsMargin, shrinkValues } from "./shrink-values.ts";

/** After the search, so many rounds tell the lowest members apart. */
const FINAL_ROUNDS = 8;

/** Searches for the member of a family on which a policy does worst. */
export async function huntParams(
  from: Instance | Size | Attack,
  spec: Policy | string,
  options: HuntOptions,
): Promise<HuntResult> {
  const family = familyToSearch(from, options);
  const { seed = 1, signal, executor } = options;
  const policy = getPolicy(spec);
  const start = family.family.member({}).instance;
  if (policy.guard) curveFor(policy.guard, factsOf(start).groups);
  await onInstance(start, () => checkPolicy(start, policy));

  const plan = {
    policies: [policy],
    sample: start,
    seed,
    executor,
    isTimed: false,
    exactWork: Math.max(
      LOOK_WORK.exactInHunt,
      LOOK_WORK.exactOfAllListed / (family.listed?.length ?? Infinity),
    ),
    mostTrialWork: Infinity,
    seats: 1,
    claimOf: () => null,
  };
  const found = await FamilySearch.run(plan, async (search) => {
    // The defaults are scored even after an interruption, so that there is a result.
    const unlimited = new Budget();
    await search.begin([family], unlimited.begin({}));
    const budget = new Budget(
      options.time ?? (options.budget ? Infinity : DEFAULT_SECONDS),
      signal,
    );
    budget.work = unlimited.work;
    const history = await explore(search, budget, options);
    return { search, history, ...(await lowestOf(search, budget, options)) };
  });

  const witnessAt = async (values: Values, tolerance: number | null) => {
    const { instance } = family.family.member(values);
    return { values, instance, tolerance, score: await scoreAfresh({ ...plan, policy }, instance) };
  };
  const given = await witnessAt(family.defaults, null);
  const lowest = await witnessAt(found.values, found.tolerance);
  const witness = lowest.score.ratio > given.score.ratio + SAME_RATIO ? given : lowest;
  const { values } = witness;

  const { members, evaluations } = found.search;
  const isComplete =
    members.length === family.listed?.length && members.every(({ exact }) => exact !== null);
  const parameters = [...family.family.parametersAt(values)].filter(
    ([name, { range }]) => range || Object.hasOwn(family.attack.set ?? {}, name),
  );
  return resultOf({ start, policy, seed, signal }, witness, {
    parameters: Object.fromEntries(parameters.map(([name, { value }]) => [name, value])),
    family: family.family.withDefaults(values),
    ...(family.faults && { faults: family.faults }),
    evaluations,
    proof: isComplete ? "exhaustive" : "none",
    startScore: given.score,
    vary: "params",
    strategy: "race",
    chains: 0,
    history: found.history,
  });
}

function familyToSearch(from: Instance | Size | Attack, options: HuntOptions): SearchedFamily {
  checkOptions(options);
  const remedy = "give a .gm file with a parameter such as `param n: int = 4 in 2..2000`";
  if (!("text" in from)) refuse("bad-option", "there is no family with a range to vary", remedy);
  if (options.vary !== undefined && options.vary !== "params") {
    refuse("bad-option", "only the parameters of a family's text can vary", "compile it first");
  }
  refuseUnused(options, [...OF_CHAIN_HUNTS, "best", "strategy", "chains"], "parameters vary");
  const family = new SearchedFamily(described(from), options.budget);
  if (family.dimensions > 0) return family;
  const isAnyPinned = [...family.family.parametersAt({}).values()].some(({ range }) => range);
  return isAnyPinned
    ? refuse(
        "bad-option",
        "every parameter with a range is pinned",
        "leave one out of the family's `set`",
      )
    : refuse("bad-option", `no parameter of ${from.name} has a range`, remedy);
}

/** Catches the reason that an interruption throws out of a round, so that the hunt goes on with what it has. */
const endQuietlyAt = (signal: AbortSignal | undefined) => (error: unknown) => {
  if (!signal?.aborted || error !== signal.reason) throw error;
};

/** Tries new members until the time or budget ends. Only whole rounds count, so some budget repeats any result. */
async function explore(
  search: FamilySearch,
  budget: Budget,
  { budget: candidates = Infinity, signal, onProgress }: HuntOptions,
): Promise<readonly HuntProgress[]> {
  const stage = budget.begin(HUNT_STAGES.explore);
  let history: readonly HuntProgress[] = [];
  do {
    const { evaluations } = search;
    const progress = { evaluations, ratio: worstOf(search.members).margin };
    history = extended(history, progress);
    const done = Math.max(evaluations / candidates, budget.shareUsed);
    onProgress?.(Math.min(1, done), progress, noCheckpoint);
  } while (!stage.isOver && (await search.explore(stage).catch(endQuietlyAt(signal))));
  return history;
}

/** Races the members, and shrinks the lowest. After an interruption it gives the lowest so far as it is. */
async function lowestOf(
  search: FamilySearch,
  budget: Budget,
  { signal, shrink = true, tolerance = DEFAULT_TOLERANCE }: HuntOptions,
): Promise<{ values: Values; tolerance: number | null }> {
  const racing = budget.begin(HUNT_STAGES.race);
  for (let round = 0; round < FINAL_ROUNDS && !racing.isOver; round++) {
    if (!(await search.race(racing.work / FINAL_ROUNDS, racing).catch(endQuietlyAt(signal)))) break;
  }
  const lowest = worstOf(search.members);
  const unshrunk = { values: lowest.values, tolerance: null };
  if (!shrink || signal?.aborted) return unshrunk;
  // Shrinking must not raise the ratio above that of the defaults, which are the first member.
  const room = Math.max(0, search.members[0].margin - lowest.margin);
  const willDo = keepsMargin(Math.min(tolerance, room));
  const stage = budget.begin(HUNT_STAGES.shrinkValues);
  const values = await shrinkValues(search, lowest, willDo, stage).catch(endQuietlyAt(signal));
  return values ? { values, tolerance } : unshrunk;
}
