import { type Attack, type StressResult, stress } from "@groupmatch/adversary";
import {
  attackRows,
  claimOf,
  exploitLines,
  sizeText,
  verdictText,
} from "@groupmatch/report/internal";
import type { CommonFlags } from "../cli/flags.ts";
import { chooseExecutor } from "../executors/choose-executor.ts";
import { EXIT } from "../exit.ts";
import { witnessLines } from "../hunt/describe.ts";
import { checkOutputs, fileFor } from "../hunt/outputs.ts";
import { saveWitness } from "../hunt/witness.ts";
import { interruption } from "../interrupt.ts";
import { refuseOverwrite } from "../io/files.ts";
import { openSource } from "../io/load-instance.ts";
import { loadPolicies, sourceOf } from "../io/load-policies.ts";
import { instanceText, type OutputFormat } from "../io/save-instance.ts";
import { writeReport } from "../io/write-report.ts";
import { note, sayAll, sayJson, table } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";

interface StressFlags extends CommonFlags {
  readonly atLeast?: number;
  readonly time?: number;
  readonly budget?: number;
  readonly attack?: readonly string[];
  readonly out?: string;
}

export async function stressCommand(flags: StressFlags): Promise<void> {
  const { atLeast, time, budget, seed, capacity, attack: files = [], out } = flags;
  const policies = await loadPolicies(flags, ["binomial"]);
  for (const input of [...files, ...policies.map((policy) => sourceOf(policy)?.file)]) {
    refuseOverwrite(input, out, flags.report);
  }
  checkOutputs(flags);
  const attacks = await Promise.all(files.map(loadAttack));
  const executor = await chooseExecutor(flags);
  const options = {
    atLeast,
    time,
    budget,
    seed,
    capacity,
    attacks,
    executor,
    signal: interruption,
  };

  const results: StressResult[] = [];
  for (const [index, policy] of policies.entries()) {
    const result = await withProgress(policy.name, (onProgress) =>
      stress(policy, { ...options, onProgress }),
    );
    results.push(result);
    if (result.untried.length > 0) {
      note(`note: the time did not allow ${result.untried.join(", ")}; raise --time`);
    }
    if (!flags.json) sayAll([...(index > 0 ? [""] : []), ...(await describe(result))]);
    if (out !== undefined) {
      await saveWitness(fileFor(out, index, policies.length), (format) =>
        witnessText(result, format),
      );
    }
  }
  if (flags.json)
    sayJson({ seed: results[0].seed, results: await Promise.all(results.map(toJson)) });
  if (results.some(({ holds }) => holds === false)) process.exitCode ??= EXIT.claimFailed;
  await writeReport(flags.report, { title: "A stress test", stressTests: results });
}

async function loadAttack(name: string): Promise<Attack> {
  const source = await openSource(name, {});
  return {
    name,
    text: source.gmText ?? (await instanceText((await source.build()).instance, "gm")).text,
  };
}

function witnessText(result: StressResult, format: OutputFormat = "gm") {
  const comments = [verdictText(result), ...exploitLines(result)];
  return instanceText(result.instance, format, { comments, expectations: [claimOf(result)] });
}

async function toJson(result: StressResult) {
  const { instance: _, seed: __, ...fields } = result;
  return { ...fields, witness: (await witnessText(result)).text };
}

async function describe(result: StressResult): Promise<string[]> {
  return [
    ...table(attackRows(result)),
    "",
    `The witness has ${sizeText(result.instance)}:`,
    "",
    ...(await witnessLines(result.instance)),
    "",
    ...exploitLines(result),
    "",
    verdictText(result),
  ];
}
