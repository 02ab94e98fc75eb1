import { InputError } from "@groupmatch/core";
import { EXIT } from "./exit.ts";
import { interruption } from "./interrupt.ts";
import { errorInFlags } from "./terminal/in-flags.ts";

/** Prints why the command ended, and returns its exit status. */
export async function reportFailure(error: unknown): Promise<number> {
  if (interruption.aborted && error === interruption.reason) return EXIT.interrupted;
  if (error instanceof InputError) {
    console.error(errorInFlags(error).message);
    if ("fault" in error) await (await import("./io/replay.ts")).saveReplay(error);
    return EXIT.badInput;
  }
  // Commander has printed its own message, or the help.
  const { code, exitCode } = Object(error);
  if (String(code).startsWith("commander.")) return exitCode === 0 ? 0 : EXIT.badInput;
  console.error(
    "This is a bug in groupmatch. Please report it with the command and this trace:\n",
    error,
  );
  return EXIT.bug;
}
