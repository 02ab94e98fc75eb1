import type { HuntResult } from "@groupmatch/adversary";
import { InputError } from "@groupmatch/core";
import type { WriteResult } from "@groupmatch/formats";
import { claimOf, familyWitness, PROOFS, ratioText } from "@groupmatch/report/internal";
import { EXIT } from "../exit.ts";
import { writeText } from "../io/files.ts";
import { printNotes } from "../io/load-instance.ts";
import { formatOf, instanceText, type OutputFormat, rescue } from "../io/save-instance.ts";
import { argumentsWithout, commandLine } from "../terminal/command-line.ts";
import { note } from "../terminal/output.ts";

const NOT_PART_OF_THE_SEARCH = [
  "--policy",
  "--time",
  "--budget",
  "--chains",
  "--strategy",
  "--out",
  "--checkpoint",
  "--workers",
  "--queue",
  "--report",
];

/** A hunt's result, with the `--policy` and `--strategy` that were typed for it. */
export interface FinishedHunt {
  readonly result: HuntResult;
  readonly policySpec: string;
  readonly strategySpec: string | undefined;
}

/** The arguments that find the same witness again, on any machine. */
export function argumentsOf({ result, policySpec, strategySpec }: FinishedHunt): string[] {
  const { strategy, chains, evaluations } = result;
  const budget = ["--budget", String(evaluations)];
  const effort = strategy === "exhaustive" ? [] : ["--chains", String(chains), ...budget];
  const search =
    result.vary === "params" ? budget : ["--strategy", strategySpec ?? strategy, ...effort];
  return [
    ...argumentsWithout(NOT_PART_OF_THE_SEARCH, ["--json"]),
    "--policy",
    policySpec,
    ...search,
  ];
}

export async function witnessText(finished: FinishedHunt, format: OutputFormat = "gm") {
  const { result } = finished;
  const isCutShort =
    result.interrupted ||
    (result.strategy === "exhaustive" && result.tolerance === null && result.proof === "none");
  const comments = [
    `${result.policy} keeps ${ratioText(result)} of the optimum here (${result.method}; ${PROOFS[result.proof]}).`,
    ...(result.tolerance === null
      ? []
      : [`Shrinking raised the ratio by at most ${result.tolerance}.`]),
    `${isCutShort ? "The best so far of" : "Found by"}: ${commandLine(argumentsOf(finished))}`,
  ];
  if (result.family !== undefined && format === "gm") {
    return { text: familyWitness(result, comments), notes: [] };
  }
  return instanceText(result.instance, format, { comments, expectations: [claimOf(result)] });
}

/**
 * If the file cannot be written, the witness goes to a temporary one or, failing that, is printed.
 */
export async function saveWitness(
  file: string,
  textIn: (format?: OutputFormat) => Promise<WriteResult>,
): Promise<void> {
  try {
    const { text, notes } = await textIn(formatOf(file));
    writeText(file, text);
    printNotes(notes);
    note(`wrote ${file}`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    process.exitCode = EXIT.badInput;
    const { text } = await textIn();
    try {
      note(`The witness is saved as ${rescue("witness.gm", () => text)} instead.`);
    } catch {
      process.stderr.write(`The witness:\n${text}`);
    }
  }
}
