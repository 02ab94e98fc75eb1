import { InputError } from "@groupmatch/core";
import { PolicyError } from "@groupmatch/policies";
import type { CommonFlags } from "../cli/flags.ts";
import { loadOnePolicy } from "../io/load-policies.ts";
import { Journal, JournalError } from "../stream/journal.ts";
import { decodeLine, linesOf } from "../stream/lines.ts";
import { LiveRun } from "../stream/live-run.ts";
import { note } from "../terminal/output.ts";

const send = (value: unknown) =>
  new Promise((flushed) => process.stdout.write(`${JSON.stringify(value)}\n`, flushed));

export async function streamCommand(
  flags: CommonFlags & { readonly journal?: string },
): Promise<void> {
  const policy = await loadOnePolicy(flags);
  const run = new LiveRun(
    policy,
    flags,
    flags.journal === undefined ? undefined : new Journal(flags.journal),
  );
  await run.recover();
  let line = 0;
  for await (const { bytes } of linesOf(process.stdin)) {
    line++;
    try {
      const step = run.take(decodeLine(bytes));
      if (step?.fault) note(`note: overridden, as ${step.fault}`);
      if (step) await send(step);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [{ code, message, remedy, place }] = error.diagnostics;
      await send({
        error: place
          ? `${[place.file, place.line].filter(Boolean).join(":")}: ${message}`
          : message,
        code,
        remedy,
        line,
      });
      if (run.hasStarted && !(error instanceof PolicyError || error instanceof JournalError)) {
        continue;
      }
      throw new InputError({
        code,
        message,
        remedy,
        place: place ?? { file: "standard input", line },
      });
    }
  }
}
