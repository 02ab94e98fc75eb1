// The entry of a process that starts a user's program and sees to its end.
import { spawn } from "node:child_process";
import { writeSync } from "node:fs";
import { Socket } from "node:net";
import { ENDED, TICK } from "./program-marks.ts";

/** The command holds its other end, which closes however the command ends, `kill -9` included. */
const TO_COMMAND = 3;
/** The pipe of the replies, opened so that writing never blocks. */
const MARKS = 4;
const TICK_MILLISECONDS = 100;
const KEPT_CHARACTERS = 800;
const KEPT_LINES = 4;

const [file, ...args] = process.argv.slice(2);
const program = spawn(file, args, { stdio: ["inherit", "inherit", "pipe"] });
let errors = "";

function mark(text: string): void {
  try {
    writeSync(MARKS, text);
  } catch {
    // The pipe is full or closed, so nobody is waiting on it.
  }
}

/** This process leads a group, so that ends whatever the program has started too. */
const endAll = () => process.kill(-process.pid, "SIGKILL");

function finish(how: string): void {
  const lines = errors.split("\n").flatMap((line) => line.trim() || []);
  const last = lines.slice(-KEPT_LINES).join(" | ");
  mark(`${ENDED}${how}${last && `; its standard error ends: ${last}`}\n`);
  endAll();
}

new Socket({ fd: TO_COMMAND, writable: false }).on("close", endAll).on("error", endAll).resume();
process.stderr.on("error", () => {});
mark(TICK);
setInterval(mark, TICK_MILLISECONDS, TICK);

program.stderr.setEncoding("utf8").on("data", (text: string) => {
  errors = (errors + text).slice(-KEPT_CHARACTERS);
  process.stderr.write(text);
});
program.on("error", (error) => finish(`could not be started: ${error.message}`));
program.on("exit", (status, signal) => {
  const how = signal ? `was ended by ${signal}` : `exited with status ${status}`;
  // Its standard error closes first, unless something that it started holds that open.
  program.on("close", () => finish(how));
  setTimeout(finish, 5 * TICK_MILLISECONDS, how);
});
