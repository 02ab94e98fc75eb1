import { InputError, refuse } from "@groupmatch/core";
import { JournalError, PolicyError } from "@groupmatch/policies";
import type { Flags } from "../cli/commands.ts";
import { reading } from "../cli/flags.ts";
import { loadOnePolicy } from "../io/load-policies.ts";
import { Answers } from "../stream/answers.ts";
import { JournalFile } from "../stream/journal-file.ts";
import { decodeLine, linesOf } from "../stream/lines.ts";
import { LiveRun } from "../stream/live-run.ts";
import { errorInFlags } from "../terminal/in-flags.ts";
import { note } from "../terminal/output.ts";

export async function streamCommand(flags: Flags<"stream">): Promise<void> {
  const stray = reading("").find((option) => Object.hasOwn(flags, option.attributeName()));
  if (stray && flags.history === undefined) {
    refuse("bad-option", `${stray.long} applies only to a --history file`, "leave it out");
  }
  const policy = await loadOnePolicy(flags);
  const journal = flags.journal === undefined ? undefined : new JournalFile(flags.journal);
  const run = new LiveRun(policy, flags, journal);
  const answers = new Answers(journal);
  let line = 0;

  function decide(bytes: Buffer | null): void {
    try {
      const step = run.take(decodeLine(bytes));
      if (step?.fault) note(`note: overridden, as ${step.fault}`);
      if (step) answers.add(step);
    } catch (error) {
      const isFatal =
        !run.hasStarted || error instanceof PolicyError || error instanceof JournalError;
      if (isFatal || !(error instanceof InputError)) throw error;
      answers.add(errorLine(error, line));
    }
  }

  try {
    for await (const { bytes, hasNext } of linesOf(process.stdin)) {
      line++;
      decide(bytes);
      if (!hasNext || answers.areDue) await answers.send();
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    answers.add(errorLine(error, line));
    await answers.send();
    const [{ code, message, remedy, place }] = errorInFlags(error).diagnostics;
    throw new InputError({
      code,
      message,
      remedy,
      place: place ?? { file: "standard input", line },
    });
  }
  run.noteEarlyEnd();
}

function errorLine(error: InputError, line: number) {
  const [{ code, message, remedy, place }] = errorInFlags(error).diagnostics;
  const where = place ? `${[place.file, place.line].filter(Boolean).join(":")}: ` : "";
  return { error: where + message, code, remedy, line };
}
