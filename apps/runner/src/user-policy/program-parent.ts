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

function failToStart({ code, message }: NodeJS.ErrnoException): void {
  // The command has read the policy's file, so what is missing is the program that runs it.
  const missing =
    args.length > 0
      ? `${file} is not on the PATH`
      : "its #! line names no program; check that path, and that the line does not end in CR LF";
  finish(`could not be started: ${code === "ENOENT" || code === "ENOTDIR" ? missing : message}`);
}

function start(): void {
  const program = spawn(file, args, { stdio: ["inherit", "inherit", "pipe"] });
  program.on("error", failToStart);
  program.on("exit", (status, signal) => {
    const how = signal ? `was ended by ${signal}` : `exited with status ${status}`;
    // Its standard error closes first, unless something that it started holds that open.
    program.on("close", () => finish(how));
    setTimeout(finish, 5 * TICK_MILLISECONDS, how);
  });
  program.stderr.setEncoding("utf8").on("data", (text: string) => {
    errors = (errors + text).slice(-KEPT_CHARACTERS);
    process.stderr.write(text);
  });
}

new Socket({ fd: TO_COMMAND, writable: false }).on("close", endAll).on("error", endAll).resume();
process.stderr.on("error", () => {});
mark(TICK);
setInterval(mark, TICK_MILLISECONDS, TICK);
// A program may signal its whole group, as `kill 0` does. Were it to outlive this process, nothing would time it.
for (const signal of ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM"]) {
  process.on(signal, () => finish(`was ended by ${signal}`));
}

try {
  start();
} catch (error) {
  // Node emits some failures to start, and throws the others.
  failToStart(error as NodeJS.ErrnoException);
}
