import { membersOf, type PackedInstance, readingOrder } from "@groupmatch/core";
import { explain, type Score, type Shares } from "@groupmatch/evaluate";
import type { Freedom } from "./draft/limits.ts";
import type { FamilyFaults } from "./family/faults.ts";
import { MEETING_SLACK, meets } from "./floor.ts";
import { onInstance } from "./on-instance.ts";
import { DEFAULT_TOLERANCE, type HuntPlan } from "./plan.ts";
import type { HuntProgress, SearchResult } from "./search/state.ts";
import type { Witness } from "./witness/confirm.ts";

/** A hunt gives the worst instance that it found. Its score is exact or from fresh draws, never the search's own. */
export interface HuntResult extends Score {
  /** This is the worst instance, which is also called the witness. */
  readonly instance: PackedInstance;
  /** These are the groups of the witness, as lists of left names. */
  readonly grouping: string[][];
  /** If the order varies, this is the worst one, as group names. It is the instance's arrival model too. */
  readonly order?: string[];
  /** If parameters vary, this holds the value of each that has a range or was pinned. */
  readonly parameters?: Readonly<Record<string, number | boolean>>;
  /** If parameters vary, this is the family's text, with the worst values as its defaults. */
  readonly family?: string;
  /** If parameters vary, this says how many values gave no member, and why the first gave none. */
  readonly faults?: FamilyFaults;
  /** The quick scores of this built-in policy guided the search, since the hunted policy plays as it does. */
  readonly twin?: string;
  /** These say where the policy loses its weight on the witness. */
  readonly shares: Shares;
  /** This says whether the result is proven worst, because every candidate was scored or a guarantee is met. */
  readonly proof: "exhaustive" | "meets-guarantee" | "none";
  /** The search began with this instance, which is the given one or, if only a size was given, a random one. */
  readonly start: PackedInstance;
  /** This is the ratio on `start`. */
  readonly startRatio: number;
  /** This is the whole score on `start`. */
  readonly startScore: Score;
  /** This is what the search changed. */
  readonly vary: NonNullable<Freedom["vary"]>;
  /** This names the strategy that searched. */
  readonly strategy: string;
  /** With this as its budget, and the same seed and chains, a hunt finds the same instance. */
  readonly evaluations: number;
  /** So many searches ran independently. An exhaustive search has 0. */
  readonly chains: number;
  /** Each point marks an improvement of the search. A long history is thinned. */
  readonly history: readonly HuntProgress[];
  /** Shrinking was allowed to raise the ratio by this much. It is null if the witness was not shrunk. */
  readonly tolerance: number | null;
  /** The signal ended the search, and this is the best so far. */
  readonly interrupted: boolean;
}

/** A search reports these fields of a result. The others follow from its witness. */
type SearchReport = Omit<
  HuntResult,
  keyof Score | keyof Witness | "startRatio" | "grouping" | "shares" | "interrupted" | "start"
>;

export async function resultOf(
  { start, policy, seed, signal }: Pick<HuntPlan, "start" | "policy" | "seed" | "signal">,
  { instance, score, tolerance }: Witness,
  { evaluations, proof, ...search }: SearchReport,
): Promise<HuntResult> {
  const scored = score.bestP === undefined ? policy : policy.with({ p: score.bestP });
  return {
    ...score,
    startRatio: search.startScore.ratio,
    grouping: groupingOf(instance),
    evaluations,
    proof,
    shares: await onInstance(instance, () => explain(instance, scored, score.ratio, { seed })),
    ...search,
    tolerance,
    interrupted: signal?.aborted === true,
    instance,
    start,
  };
}

export function report(plan: HuntPlan, found: SearchResult, startScore: Score, witness: Witness) {
  const { state, evaluations } = found;
  return resultOf(plan, witness, {
    evaluations,
    proof: proofOf(plan, found, witness),
    startScore,
    vary: plan.vary,
    ...(plan.twin && { twin: plan.twin.name }),
    strategy: state.strategy,
    chains: "chains" in state ? state.chains.length : 0,
    history: state.history,
  });
}

function proofOf(
  { floor, shrinks }: HuntPlan,
  { isComplete }: SearchResult,
  { score, tolerance }: Witness,
): HuntResult["proof"] {
  if (isComplete && !shrinks) return "exhaustive";
  const slack = 2 * MEETING_SLACK + Math.min(tolerance ?? 0, DEFAULT_TOLERANCE);
  const meetsFloor = score.method === "exact" && floor !== null && meets(score.ratio, floor, slack);
  return meetsFloor ? "meets-guarantee" : "none";
}

function groupingOf({ groups, groupNames, leftNames }: PackedInstance): string[][] {
  return readingOrder(groupNames).map((group) => {
    const names = Array.from(membersOf(groups, group), (left) => leftNames[left]);
    return readingOrder(names).map((index) => names[index]);
  });
}
