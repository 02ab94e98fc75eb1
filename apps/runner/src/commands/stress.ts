import {
  type Attack,
  type AttackRow,
  type StressResult,
  type StressWitness,
  stress,
} from "@groupmatch/adversary";
import {
  attackRows,
  claimOf,
  coverageLines,
  exploitLines,
  losingRunLines,
  lowestLines,
  shownWitness,
  sizeText,
  verdictText,
} from "@groupmatch/report/internal";
import type { Flags } from "../cli/commands.ts";
import { chooseExecutor } from "../executors/choose-executor.ts";
import { EXIT } from "../exit.ts";
import { faultsText, witnessLines } from "../hunt/describe.ts";
import { checkOutputs, fileFor } from "../hunt/outputs.ts";
import { saveWitness } from "../hunt/witness.ts";
import { interruption } from "../interrupt.ts";
import { refuseOverwrite } from "../io/files.ts";
import { loadAttack } from "../io/load-attack.ts";
import { loadPolicies, usualPolicy } from "../io/load-policies.ts";
import { instanceText, type OutputFormat } from "../io/save-instance.ts";
import { writeReport } from "../io/write-report.ts";
import { flagText } from "../terminal/in-flags.ts";
import { note, paragraph, sayAll, sayJson, table } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";
import { originOf } from "../user-policy/source.ts";

const ROWS_SHOWN = 3;
const UNRUN_LINES_SHOWN = 10;

export async function stressCommand(flags: Flags<"stress">): Promise<void> {
  const began = performance.now();
  const { attack: files = [], out, time } = flags;
  const policies = await loadPolicies(flags, [usualPolicy(flags)]);
  for (const input of [...files, ...policies.map((policy) => originOf(policy)?.file)]) {
    refuseOverwrite(input, out, flags.report);
  }
  checkOutputs(flags);
  const attacks = await Promise.all(files.map((file) => loadAttack(file, {})));
  const executor = await chooseExecutor(flags);
  const options = { ...flags, attacks, executor, signal: interruption };

  // Compiling a policy takes a second or so, which the first test gives up, to half of its time at most.
  const firstTime =
    time === undefined || time <= 0
      ? time
      : Math.max(time / 2, time - (performance.now() - began) / 1e3);

  const results: StressResult[] = [];
  for (const [index, policy] of policies.entries()) {
    const result = await withProgress(policy.name, (onProgress) =>
      stress(policy, { ...options, time: index === 0 ? firstTime : time, onProgress }),
    );
    results.push(result);
    if (result.untried.length > 0) {
      note(`note: the time did not allow ${result.untried.join(", ")}; raise --time`);
    }
    for (const faults of result.coverage?.faults ?? []) note(`note: ${faultsText(faults)}`);
    if (!flags.json) sayAll([...(index > 0 ? [""] : []), ...(await describe(result, attacks))]);
    if (out !== undefined) {
      await saveWitness(fileFor(out, index, policies.length), (format) =>
        witnessText(result, shownWitness(result), format),
      );
    }
  }
  if (flags.json)
    sayJson({ seed: results[0].seed, results: await Promise.all(results.map(toJson)) });
  if (results.some(({ holds }) => holds === false)) process.exitCode ??= EXIT.claimFailed;
  await writeReport(flags.report, { title: "A stress test", stressTests: results });
}

function witnessText(result: StressResult, witness: StressWitness, format: OutputFormat = "gm") {
  const comments = [
    verdictText(result, witness),
    ...exploitLines(result, flagText, witness),
    ...(witness === shownWitness(result) ? losingRunLines(result) : []),
  ];
  return instanceText(witness.instance, format, { comments, expectations: [claimOf(witness)] });
}

async function toJson(result: StressResult) {
  async function withText<Found extends StressWitness>(found: Found) {
    const { instance: _, ...fields } = found;
    return { ...fields, witness: (await witnessText(result, found)).text };
  }
  const { seed: _, simplest, ...fields } = await withText(result);
  return { ...fields, simplest: simplest && (await withText(simplest)) };
}

async function describe(result: StressResult, own: readonly Attack[]): Promise<string[]> {
  const { instance } = shownWitness(result);
  const owns = result.attacks.filter(({ attack }) => own.some(({ name }) => name === attack));
  const rows = new Set([...closestRows(result.attacks, ROWS_SHOWN), ...owns]);
  return [
    "The attacks with the lowest ratios, and any of yours (--json and --report have them all):",
    "",
    ...table(attackRows([...rows]), "  "),
    "",
    ...(result.holds === false ? [] : [...coverageLines(result, UNRUN_LINES_SHOWN), ""]),
    `The ${result.simplest ? "simplest " : ""}witness has ${sizeText(instance)}:`,
    "",
    ...(await witnessLines(instance)),
    "",
    ...exploitLines(result, flagText),
    ...paragraph(losingRunLines(result)),
    "",
    ...lowestLines(result),
    verdictText(result),
  ];
}

/** Picks `count` rows: first those whose intervals lie below their claims, and then the lowest of the rest. */
function closestRows(attacks: readonly AttackRow[], count: number): AttackRow[] {
  const claimed = attacks.filter(({ claim }) => claim !== null);
  const rankOf = ({ high, claim }: AttackRow) => (high < (claim ?? 0) - 1e-9 ? high - 1 : high);
  return (claimed.length > 0 ? claimed : attacks)
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .slice(0, count);
}
