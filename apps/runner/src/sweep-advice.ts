// What a sweep says to do with its rows.

import type { PackedInstance } from "@groupmatch/core";
import {
  bestRow,
  evaluate,
  type Score,
  type ScoringOptions,
  type SweepRow,
} from "@groupmatch/evaluate";
import { builtInPolicies, type Policy } from "@groupmatch/policies";
import { printForFlag } from "@groupmatch/policies/internal";
import { ratioText, shareText } from "@groupmatch/report/internal";
import type { CommonFlags } from "./cli/flags.ts";
import { commandLine } from "./terminal/command-line.ts";
import { withProgress } from "./terminal/progress.ts";
import { descriptionOf } from "./user-policy/source.ts";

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

/** Ends with the command that deploys a row: the best that guarantees what was asked, or else the safest. */
export function frontierAdvice(
  sweeps: readonly SweepRow[][],
  advisors: readonly Policy[],
  flags: CommonFlags & { readonly guarantee?: number },
): string[] {
  const rows = sweeps.flat();
  const wanted = flags.guarantee ?? Math.max(...rows.map((row) => row.value));
  const best = bestRow(rows, wanted) ?? null;
  const verdict = adviceOn(best, rows, "guard", wanted);
  if (!best) return [verdict];
  const advisor = descriptionOf(advisors[sweeps.findIndex((own) => own.includes(best))]);
  const { history, capacity } = flags;
  const words = [
    ...["stream", "--policy", printForFlag(advisor), "--guard", String(best.value)],
    ...(history !== undefined && advisor.origin?.history ? ["--history", history] : []),
    ...(capacity === undefined ? [] : ["--capacity", String(capacity)]),
    ...["--journal", "decisions.journal"],
  ];
  return [verdict, "To deploy it (--guarantee chooses another row):", `  ${commandLine(words)}`];
}

/** The points beside a frontier: its advisors without the guard, and the built-in policies. */
export async function unguardedScores(
  instance: PackedInstance,
  advisors: readonly Policy[],
  options: ScoringOptions,
): Promise<Score[]> {
  const others = builtInPolicies.filter(({ name }) => !advisors.some((own) => own.name === name));
  const exact = options.exact ? "where-possible" : undefined;
  const { results } = await withProgress("scoring the others", (onProgress) =>
    evaluate(instance, [...advisors, ...others], { ...options, exact, onProgress }),
  );
  return results;
}
