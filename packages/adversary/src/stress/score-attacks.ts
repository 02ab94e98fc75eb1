import type { Score } from "@groupmatch/evaluate";
import { runJobs, withSession } from "@groupmatch/jobs";
import type { AttackInstance } from "../attacks/library.ts";
import { seedFor } from "../score-within.ts";
import { Deadline } from "../search/deadline.ts";
import type { StressPlan } from "./plan-stress.ts";
import { stressTask } from "./stress-task.ts";

export interface Scored extends AttackInstance {
  readonly score: Score;
  readonly claim: number | null;
}

interface Scoring {
  /** Names the random stream, so that each stage has fresh draws. */
  readonly stage: string;
  readonly work: number;
  /** Those not scored by then are left out, as is any that takes far longer than its work. */
  readonly seconds: number;
  onProgress?(done: number): void;
}

/** A policy that solves afresh at each step is far slower on a large attack than was estimated. */
const PATIENCE = 40;

/** Scores each instance in a job of its own. */
export async function scoreAttacks(
  plan: StressPlan,
  attacks: readonly AttackInstance[],
  { stage, work, seconds, onProgress }: Scoring,
): Promise<Scored[]> {
  const { policy, decisionWork, executor, signal } = plan;
  const scored: Scored[] = [];
  if (attacks.length === 0) return scored;
  const { print } = await import("@groupmatch/dsl");
  const seed = seedFor(plan.seed, stage);
  const deadline = new Deadline(seconds, signal);
  const limit =
    seconds === Infinity ? undefined : Math.max(1, Math.min(seconds, (PATIENCE * work) / 1e9));
  let done = 0;
  function* jobs() {
    for (const { instance } of attacks)
      yield { text: print(instance), seed, work, decisionWork, seconds: limit };
  }
  const on = { instance: attacks[0].instance, policies: [policy], work: work * attacks.length };
  await deadline.run(() =>
    withSession(stressTask, on, { executor }, (session) =>
      runJobs(session, jobs(), deadline.signal, (score) => {
        const attack = attacks[done++];
        if (score) {
          scored.push({ ...attack, score, claim: plan.claimOn(attack.instance) });
          deadline.afterRound();
        }
        onProgress?.(done / attacks.length);
      }),
    ),
  );
  signal?.throwIfAborted();
  return scored;
}

/** Sorted by how far `end` of the score lies above the claim. Where any have a claim, only those. */
export function closestFirst(all: readonly Scored[], end: "ratio" | "high" = "ratio"): Scored[] {
  const claimed = all.filter(({ claim }) => claim !== null);
  // Many meet a guarantee exactly. Of those, the lowest ratio says most.
  const margin = ({ score, claim }: Scored) => Math.round((score[end] - (claim ?? 0)) * 1e6);
  return (claimed.length > 0 ? claimed : all).toSorted(
    (a, b) => margin(a) - margin(b) || a.score.ratio - b.score.ratio,
  );
}
