#!/usr/bin/env node
import { createProgram } from "./cli/program.ts";
import { EXIT } from "./exit.ts";
import { reportFailure } from "./failure.ts";
import { watchInterrupts } from "./interrupt.ts";
import { endUserCode } from "./user-policy/user-code.ts";

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") {
    console.error(`error[cannot-write]: standard output failed: ${error.message}`);
  }
  process.exit(error.code === "EPIPE" ? undefined : EXIT.badInput);
});
watchInterrupts();

async function main(): Promise<void> {
  try {
    if (process.argv.length === 2) await (await import("./commands/demo.ts")).demo();
    else await createProgram().parseAsync();
  } catch (error) {
    process.exitCode = await reportFailure(error);
  }
  await endUserCode();
}
void main();
