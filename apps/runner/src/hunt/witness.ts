import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { HuntResult } from "@groupmatch/adversary";
import { InputError } from "@groupmatch/core";
import type { WriteResult } from "@groupmatch/formats";
import { claimOf, familyWitness, PROOFS, ratioText } from "@groupmatch/report/internal";
import { EXIT } from "../exit.ts";
import { writeText } from "../io/files.ts";
import { printNotes } from "../io/load-instance.ts";
import { formatOf, instanceText, type OutputFormat, rescuePath } from "../io/save-instance.ts";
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

/** This holds a hunt's result, with the `--policy` and `--strategy` that were typed for it. */
export interface FinishedHunt {
  readonly result: HuntResult;
  readonly policySpec: string;
  readonly strategySpec: string | undefined;
  /** This is the file that the hunt started from. */
  readonly file: string | undefined;
}

/** Gives the arguments that find the same witness again, on any machine. */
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

/** A family names other files from its own folder, so a copy in another folder needs other paths. */
async function movedFamily(text: string, from: string, to: string): Promise<string> {
  const [source, target] = [from, to].map((file) => resolve(dirname(file)));
  if (source === target) return text;
  const { withPaths } = await import("@groupmatch/dsl/internal");
  return withPaths(text, (path) =>
    isAbsolute(path) ? path : relative(target, resolve(source, path)).replaceAll(sep, "/"),
  );
}

/** `path` is where the text will be saved. Without one, a family keeps the paths that it has. */
export async function witnessText(
  finished: FinishedHunt,
  format: OutputFormat = "gm",
  path?: string,
) {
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
    const text = familyWitness(result, comments);
    const isMoved = path !== undefined && path !== "-" && finished.file !== undefined;
    return { text: isMoved ? await movedFamily(text, finished.file, path) : text, notes: [] };
  }
  return instanceText(result.instance, format, { comments, expectations: [claimOf(result)] });
}

/**
 * If the file cannot be written, the witness goes to a temporary one or, failing that, is printed.
 */
export async function saveWitness(
  file: string,
  textIn: (format?: OutputFormat, path?: string) => Promise<WriteResult>,
): Promise<void> {
  try {
    const { text, notes } = await textIn(formatOf(file), file);
    writeText(file, text);
    printNotes(notes);
    note(`wrote ${file}`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    process.exitCode = EXIT.badInput;
    try {
      const path = rescuePath("witness.gm");
      writeText(path, (await textIn("gm", path)).text);
      note(`The witness is saved as ${path} instead.`);
    } catch {
      process.stderr.write(`The witness:\n${(await textIn()).text}`);
    }
  }
}
