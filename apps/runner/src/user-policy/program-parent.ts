// The entry of a process that starts a user's program and sees to its end. The command holds the
// other end of descriptor 3, which closes however the command ends, `kill -9` included.
import { spawn } from "node:child_process";
import { writeSync } from "node:fs";
import { Socket } from "node:net";

const [file, ...args] = process.argv.slice(2);
const program = spawn(file, args, { stdio: "inherit", windowsHide: true });

function report(text: string): void {
  try {
    writeSync(3, `${text}\n`);
  } catch {
    endAll();
  }
}

/** This process leads a group, so that ends whatever the program has started too. */
function endAll(): void {
  program.kill("SIGKILL");
  process.kill(process.platform === "win32" ? process.pid : -process.pid, "SIGKILL");
}

function finish(how: string): void {
  report(how);
  endAll();
}

new Socket({ fd: 3, writable: false }).on("close", endAll).on("error", endAll).resume();
report("");
program.on("error", (error) => finish(`could not be started: ${error.message}`));
program.on("exit", (status, signal) =>
  finish(signal ? `was ended by ${signal}` : `exited with status ${status}`),
);
