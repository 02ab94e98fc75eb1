import { type Instance, outcomeOf } from "@groupmatch/core";
import { getPolicy, type Policy, play, type Run, type Step } from "@groupmatch/policies";
import { ROUNDING } from "./score.ts";
import { QUICK_WORK, runWork } from "./work.ts";

/** This is one run in which a policy wins less than another does in the same order. */
export interface LosingRun {
  /** `play` repeats the run with this seed. */
  readonly seed: number;
  /** The groups arrive in this order. */
  readonly order: readonly string[];
  /** These are the policy's steps. The last is the first in which the two accept different edges. */
  readonly steps: readonly Step[];
  /** The policy wins this much in the whole run. */
  readonly weight: number;
  /** This names the other policy, and has its decision at that step and its weight in the whole run. */
  readonly reference: { readonly policy: string; readonly step: Step; readonly weight: number };
}

const SEEDS_TRIED = { fewest: 8, most: 200 };

/**
 * Finds a run that shows where a policy goes wrong. Of up to 200 seeds, it takes the one on which the
 * policy falls furthest behind `reference` or, if it never does, behind Algorithm 1.
 *
 * @returns Undefined if the policy falls behind neither on any of those seeds.
 * @example
 * ```ts
 * const { steps, reference } = findLosingRun(witness, mine) ?? {};
 * ```
 */
export function findLosingRun(
  given: Instance,
  spec: Policy | string,
  { reference }: { readonly reference?: Policy | string } = {},
): LosingRun | undefined {
  const policy = getPolicy(spec);
  const { graph, groups } = outcomeOf(given);
  const affordable = Math.floor(QUICK_WORK / runWork(graph, groups.count, policy));
  const length = Math.max(SEEDS_TRIED.fewest, Math.min(SEEDS_TRIED.most, affordable));
  const runs = Array.from({ length }, (_, i) => play(given, policy, { seed: i + 1 }));

  for (const other of [reference ?? [], "kesselheim"].flat().map((it) => getPolicy(it))) {
    const losing = runs.flatMap((own) => {
      const theirs = play(given, other, { seed: own.seed });
      const isBehind = own.weight < theirs.weight * (1 - ROUNDING);
      return isBehind ? [losingRunOf(own, theirs, other.name)] : [];
    });
    if (losing.length > 0) return losing.reduce((a, b) => (isPlainer(b, a) ? b : a));
  }
  return undefined;
}

function losingRunOf({ seed, steps, weight }: Run, theirs: Run, policy: string): LosingRun {
  const edgesAt = ({ accepted }: Step) => JSON.stringify(accepted, ["left", "right"]);
  const first = steps.findIndex((step, i) => edgesAt(step) !== edgesAt(theirs.steps[i]));
  return {
    seed,
    order: steps.map(({ group }) => group),
    steps: steps.slice(0, first + 1),
    weight,
    reference: { policy, step: theirs.steps[first], weight: theirs.weight },
  };
}

/** A run is plainer if it loses more or, for about the same loss, goes wrong sooner. */
function isPlainer(run: LosingRun, other: LosingRun): boolean {
  const [loss, otherLoss] = [run, other].map(({ weight, reference }) => reference.weight - weight);
  const isAboutTheSame = Math.abs(loss - otherLoss) < 0.01 * otherLoss;
  return isAboutTheSame ? run.steps.length < other.steps.length : loss > otherLoss;
}
