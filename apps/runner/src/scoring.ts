// The commands that score policies share these functions.
import { breaksGuarantee, type Score, type ScoringOptions } from "@groupmatch/evaluate";
import { isBuiltIn, type Policy, parsePolicy } from "@groupmatch/policies";
import { shareText } from "@groupmatch/report/internal";
import type { ScoringFlags } from "./cli/flags.ts";
import { chooseExecutor } from "./executors/choose-executor.ts";
import { EXIT } from "./exit.ts";
import { interruption } from "./interrupt.ts";
import { note } from "./terminal/output.ts";

export async function scoringOptions(flags: ScoringFlags): Promise<ScoringOptions> {
  const { seed, exact, trials, precision } = flags;
  return {
    seed,
    exact,
    trials,
    precision,
    executor: await chooseExecutor(flags),
    signal: interruption,
  };
}

export function reportBrokenGuarantee(score: Score, policy: Policy): void {
  if (!breaksGuarantee(score)) return;
  const blame =
    isBuiltIn(policy) || parsePolicy(score.policy).playing?.guard
      ? "That is proven impossible, so it is a bug in groupmatch: please report it with this instance."
      : "Its guarantee is wrong.";
  note(
    `error[guarantee]: ${score.policy} scores ${shareText(score.ratio)}, below its guarantee of ${shareText(score.guarantee)}. ${blame}`,
  );
  process.exitCode = EXIT.claimFailed;
}
