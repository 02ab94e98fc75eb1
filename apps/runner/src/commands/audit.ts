import { audit, type PolicyAudit } from "@groupmatch/evaluate";
import { THE_PAPERS } from "@groupmatch/evaluate/internal";
import { claimRows, counted, dependenceLines, sizeText } from "@groupmatch/report/internal";
import type { Flags } from "../cli/commands.ts";
import { EXIT } from "../exit.ts";
import { shownName } from "../io/files.ts";
import { loadProgram } from "../io/load-instance.ts";
import { loadPolicies } from "../io/load-policies.ts";
import { oneInstance } from "../io/subject.ts";
import { writeReport } from "../io/write-report.ts";
import { scoringOptions } from "../scoring.ts";
import { say, sayJson, table } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";

export async function auditCommand(file: string, flags: Flags<"audit">): Promise<void> {
  const policies = await loadPolicies(flags, flags.onClock ? ["continuous"] : THE_PAPERS);
  const instance = oneInstance((await loadProgram(file, flags)).instance, flags.seed);
  const options = await scoringOptions(flags);
  const result = await withProgress("auditing", (onProgress) =>
    audit(instance, policies, { ...options, onProgress }),
  );
  if (flags.json) sayJson(result);
  else {
    const verdict = result.holds ? "Every claim holds." : "A claim FAILS.";
    say(
      `${sizeText(instance)}. OPT = ${result.opt}; weights below are shares of it.`,
      ...result.results.flatMap(describe),
      "",
      verdict,
    );
  }
  if (!result.holds) process.exitCode = EXIT.claimFailed;
  await writeReport(flags.report, {
    title: `Audit of ${shownName(file)}`,
    instance,
    audit: result,
  });
}

function describe(result: PolicyAudit): string[] {
  const { policy, method, trials, claims, fault } = result;
  const how =
    method === "exact"
      ? "on every order"
      : `on ${counted(trials, "random order")} (a small negative slack is noise)`;
  if (claims.length === 0) return ["", `${policy}: nothing is claimed, as nothing can be won`];
  return [
    "",
    `${policy}, ${how}`,
    ...table(claimRows(claims), "  "),
    ...dependenceLines(result).map((line) => `  ${line}`),
    ...(fault ? [`  ${fault}`] : []),
  ];
}
