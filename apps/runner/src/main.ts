import { createProgram } from "./cli/program.ts";
import { reportFailure } from "./failure.ts";

/** Runs the command that `process.argv` names, and leaves its status in `process.exitCode`. */
export async function main(): Promise<void> {
  try {
    if (process.argv.length === 2) await (await import("./commands/demo.ts")).demo();
    else await createProgram().parseAsync();
  } catch (error) {
    process.exitCode = await reportFailure(error);
  }
}
