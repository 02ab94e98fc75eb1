import type { Program } from "@groupmatch/dsl";
import { checkClaims, type ScoringOptions } from "@groupmatch/evaluate";
import type { Policy } from "@groupmatch/policies";
import { findingText } from "@groupmatch/report/internal";
import { policiesOf } from "../claims.ts";
import type { Flags } from "../cli/commands.ts";
import { EXIT, forEachFile } from "../exit.ts";
import { shownName } from "../io/files.ts";
import { loadProgram } from "../io/load-instance.ts";
import { loadPolicies } from "../io/load-policies.ts";
import { scoringOptions } from "../scoring.ts";
import { note, noteOnce, say, sayJson } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";

interface Verdict {
  readonly file: string;
  readonly line: number | undefined;
  readonly claim: string;
  readonly holds: boolean;
  /** Each item says in words what was found for a value that the claim asks about. */
  readonly found: string[];
}

export async function testCommand(files: string[], flags: Flags<"test">): Promise<void> {
  const own = await loadPolicies(flags);
  const options = await scoringOptions(flags);
  const claims: Verdict[] = [];
  const faults = await forEachFile(files, async (file) => {
    const program = await loadProgram(file, flags);
    if (program.expectations.length === 0) note(`note: ${shownName(file)} has no \`expect\` line`);
    for (const verdict of await withProgress(shownName(file), (onProgress) =>
      judge(program, policiesOf(program, own, flags), { ...options, onProgress }),
    )) {
      claims.push(verdict);
      if (!verdict.holds && program.isRandom) {
        noteOnce(`note: ${shownName(file)} is random, and its claims are about its one draw`);
      }
      if (flags.json) continue;
      say(
        `${verdict.holds ? "ok  " : "FAIL"} ${verdict.file}:${verdict.line}: ${verdict.claim.replace(/\s+/g, " ")}`,
      );
      if (!verdict.holds) say(...verdict.found.map((line) => `     ${line}`));
    }
  });
  const held = claims.filter((claim) => claim.holds).length;
  if (flags.json) sayJson({ holds: held === claims.length && faults.length === 0, claims });
  else if (claims.length > 0) say("", `Claims that hold: ${held} of ${claims.length}.`);
  if (held < claims.length) process.exitCode ??= EXIT.claimFailed;
}

async function judge(
  program: Program,
  policies: ReadonlyMap<string, Policy>,
  options: ScoringOptions,
): Promise<Verdict[]> {
  const { instance, expectations } = program;
  const policyOf = (spec: string) => policies.get(spec) as Policy;
  const verdicts = await checkClaims(instance, expectations, policyOf, options);
  return expectations.map(({ text, place }, i) => ({
    file: place.file,
    line: place.line,
    claim: text,
    holds: verdicts[i].holds,
    found: verdicts[i].findings.map(findingText),
  }));
}
