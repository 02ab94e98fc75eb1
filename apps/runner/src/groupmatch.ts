#!/usr/bin/env node
import { EXIT } from "./exit.ts";
import { watchInterrupts } from "./interrupt.ts";
import { main } from "./main.ts";
import { endUserCode } from "./user-policy/user-code.ts";

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") {
    console.error(`error[cannot-write]: standard output failed: ${error.message}`);
  }
  process.exit(error.code === "EPIPE" ? undefined : EXIT.badInput);
});
watchInterrupts();
void main().then(endUserCode);
