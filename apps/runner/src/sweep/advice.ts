// These functions give a sweep's advice on its rows, and the scores to compare them with.

import {
  bestRow,
  evaluate,
  type Score,
  type ScoringOptions,
  type SweepRow,
} from "@groupmatch/evaluate";
import { defaultPolicies, type Policy } from "@groupmatch/policies";
import { ratioText, shareText } from "@groupmatch/report/internal";
import type { Subject } from "../io/subject.ts";
import { withProgress } from "../terminal/progress.ts";

export function adviceOn(
  best: SweepRow | null,
  rows: SweepRow[],
  name: string,
  wanted: number | undefined,
): string {
  if (!best) {
    const most = Math.max(...rows.map((row) => row.guarantee ?? 0));
    return `No value of ${name} here guarantees ${wanted}; ${most > 0 ? `the most is ${shareText(most)}` : "none has a guarantee"}.`;
  }
  const subject =
    wanted === undefined ? `The best ${name}` : `The best ${name} that guarantees ${wanted}`;
  const cost = (bestRow(rows)?.ratio ?? 0) - best.ratio;
  const price = cost > 0 ? ` The guarantee costs ${cost.toFixed(4)} of OPT here.` : "";
  return `${subject} is ${best.value}: ratio ${ratioText(best)}, guarantee ${shareText(best.guarantee)}.${price}`;
}

/** Scores the points that are drawn beside a frontier: its advisors without the guard, and the built-in policies. */
export async function unguardedScores(
  { instance, scored }: Pick<Subject, "instance" | "scored">,
  advisors: readonly Policy[],
  options: ScoringOptions,
): Promise<Score[]> {
  const builtIns = defaultPolicies(instance, advisors[0].playing);
  const others = builtIns.filter(({ name }) => !advisors.some((own) => own.name === name));
  const exact = options.exact ? "where-possible" : undefined;
  const { results } = await withProgress("scoring the others", (onProgress) =>
    evaluate(scored, [...advisors, ...others], { ...options, exact, onProgress }),
  );
  return results;
}
