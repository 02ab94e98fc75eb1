import { type Candidate, instanceOf } from "../draft/candidate.ts";
import type { HuntPlan } from "../plan.ts";
import { scoreWithin, seedFor } from "../score-within.ts";

/** Each stage scores those still in with so much work, on shared orders, and keeps the lowest. */
type Stages = readonly { readonly work: number; readonly keep: number }[];

/** The candidates that pass every stage, lowest ratio first. */
export async function race(
  { start, policy, seed, signal }: Pick<HuntPlan, "start" | "policy" | "seed" | "signal">,
  all: readonly Candidate[],
  stages: Stages,
): Promise<Candidate[]> {
  let candidates = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
  for (const { work, keep } of stages) {
    const ratios = new Map<Candidate, number>();
    for (const candidate of candidates) {
      if (signal?.aborted || candidates.length === 1) return candidates;
      const options = { seed: seedFor(seed, `race ${work}`) };
      ratios.set(
        candidate,
        (await scoreWithin(work, instanceOf(start, candidate), policy, options)).ratio,
      );
    }
    candidates = [...ratios]
      .sort(([, a], [, b]) => a - b)
      .slice(0, keep)
      .map(([each]) => each);
  }
  return candidates;
}
