import { type Attack, hunt, type Size } from "@groupmatch/adversary";
import { type PackedInstance, refuse } from "@groupmatch/core";
import { counted } from "@groupmatch/report/internal";
import type { Flags } from "../cli/commands.ts";
import { searchExecutor } from "../executors/choose-executor.ts";
import { EXIT } from "../exit.ts";
import { CheckpointFile } from "../hunt/checkpoint-file.ts";
import { describe, faultsText, toJson } from "../hunt/describe.ts";
import { checkOutputs, fileFor } from "../hunt/outputs.ts";
import { type FinishedHunt, saveWitness, witnessText } from "../hunt/witness.ts";
import { interruption, windUpOnInterrupt } from "../interrupt.ts";
import { refuseOverwrite, shownName } from "../io/files.ts";
import { loadAttack } from "../io/load-attack.ts";
import { loadProgram } from "../io/load-instance.ts";
import { loadPolicies } from "../io/load-policies.ts";
import { loadStrategy } from "../io/load-strategy.ts";
import { oneInstance, refuseOutsideText } from "../io/subject.ts";
import { writeReport } from "../io/write-report.ts";
import { reportBrokenGuarantee } from "../scoring.ts";
import { note, sayAll, sayJson } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";
import { originOf } from "../user-policy/source.ts";

export async function huntCommand(file: string | undefined, flags: Flags<"hunt">): Promise<void> {
  const specs = flags.policy ?? ["binomial"];
  checkCheckpoint(flags, specs.length);
  refuseOverwrite(file, flags.out, flags.checkpoint, flags.report);
  checkOutputs(flags);
  const policies = await loadPolicies(flags, specs);
  const from = await startingPoint(file, flags);
  const strategy = await loadStrategy(flags.strategy);
  const checkpoint =
    flags.checkpoint === undefined ? undefined : new CheckpointFile(flags.checkpoint);
  if (checkpoint?.stored) note(`resuming from ${flags.checkpoint}`);
  const options = {
    ...flags,
    strategy,
    executor: await searchExecutor(flags),
    signal: interruption,
    resume: checkpoint?.stored,
  };

  // A user's code may never return, so Ctrl-C waits for the best so far only after its first progress.
  if (typeof strategy !== "object" && !policies.some((policy) => originOf(policy)?.file))
    windUpOnInterrupt();
  const hunts: FinishedHunt[] = [];
  try {
    for (const [index, policy] of policies.entries()) {
      const result = await withProgress(policy.name, (show) =>
        hunt(from, policy, {
          ...options,
          onProgress(done, { ratio, evaluations }, latest) {
            show(done, `${ratio.toFixed(5)} after ${counted(evaluations, "candidate")}`);
            windUpOnInterrupt();
            checkpoint?.offer(latest);
          },
        }),
      );
      const finished = { result, policySpec: specs[index], strategySpec: flags.strategy, file };
      hunts.push(finished);
      if (result.faults) note(`note: ${faultsText(result.faults)}`);
      if (flags.out !== undefined) {
        await saveWitness(fileFor(flags.out, index, policies.length), (format, path) =>
          witnessText(finished, format, path),
        );
      }
      if (!flags.json) sayAll([...(index > 0 ? [""] : []), ...(await describe(finished))]);
      reportBrokenGuarantee(result, policy);
      if (result.interrupted) break;
    }
  } finally {
    checkpoint?.save();
    if (flags.json && hunts.length > 0) {
      sayJson({
        seed: flags.seed ?? 1,
        results: await Promise.all(hunts.map(toJson)),
      });
    }
  }
  if (interruption.aborted) process.exitCode = EXIT.interrupted;
  const title = `A hunt ${file === undefined ? "from nothing" : `on ${shownName(file)}`}`;
  await writeReport(flags.report, { title, hunts: hunts.map((finished) => finished.result) });
}

function checkCheckpoint({ checkpoint, vary }: Flags<"hunt">, policies: number): void {
  if (checkpoint === undefined) return;
  if (policies > 1) {
    refuse("bad-option", "a checkpoint holds the hunt of one policy", "give --policy once");
  }
  if (vary === "order" || vary === "params") {
    const hunted = vary === "order" ? "for the worst order" : "over parameters";
    refuse("bad-option", `a hunt ${hunted} has no checkpoint`, "leave it out");
  }
}

async function startingPoint(
  file: string | undefined,
  flags: Flags<"hunt">,
): Promise<PackedInstance | Size | Attack> {
  const { left, right } = flags;
  if (file !== undefined && left === undefined && right === undefined) {
    if (flags.vary !== "params")
      return oneInstance((await loadProgram(file, flags)).instance, flags.seed);
    refuseOutsideText(flags);
    return loadAttack(file, flags);
  }
  if (file === undefined && left !== undefined && right !== undefined)
    return { left, right, capacity: flags.capacity };
  return refuse(
    "bad-option",
    "a hunt starts from a file or from nothing",
    "give either a file, or both --left N and --right M",
  );
}
