import { spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { refuse } from "@groupmatch/core";
import { onFile } from "../io/files.ts";
import { shipped } from "../shipped.ts";

const { O_NONBLOCK, O_RDONLY, O_WRONLY } = fs.constants;

/** This holds the file descriptors of a running program's input (which never blocks) and of its output. */
export interface ProgramProcess {
  readonly input: number;
  readonly output: number;
  end(): void;
}

/** A decision has to wait for its reply, and only a named pipe lets Node read without its event loop. */
export function startProgram(command: readonly string[]): ProgramProcess {
  const folder = onFile("write", tmpdir(), () => fs.mkdtempSync(join(tmpdir(), "groupmatch-")));
  const [questions, replies] = [join(folder, "questions"), join(folder, "replies")];
  try {
    if (spawnSync("mkfifo", [questions, replies]).status !== 0) {
      const message = "a policy that is a program needs named pipes, and mkfifo made none";
      refuse("no-pipes", message, "use Linux, macOS or WSL, with a TMPDIR on a local disk");
    }
    // The ends of the pipes are opened in this order so that none has to wait for its other end.
    const programInput = fs.openSync(questions, O_RDONLY | O_NONBLOCK);
    const input = fs.openSync(questions, O_WRONLY | O_NONBLOCK);
    const firstReader = fs.openSync(replies, O_RDONLY | O_NONBLOCK);
    const programOutput = fs.openSync(replies, O_WRONLY);
    const marks = fs.openSync(replies, O_WRONLY | O_NONBLOCK);
    const output = fs.openSync(replies, O_RDONLY);

    const parent = spawn(process.execPath, [shipped("program-parent.cjs"), ...command], {
      stdio: [programInput, programOutput, 2, "pipe", marks],
      detached: true,
    });
    for (const theirs of [programInput, firstReader, programOutput, marks]) fs.closeSync(theirs);
    // A parent that fails to start shows as the end of the output.
    parent.on("error", () => {}).unref();
    const toParent = parent.stdio[3] as Socket;
    toParent.on("error", () => {}).unref();
    const end = () => {
      // A program that saw its pipes close first would print an error of its own.
      if (parent.pid !== undefined && parent.exitCode === null && parent.signalCode === null) {
        endGroup(parent.pid);
      }
      toParent.destroy();
      fs.closeSync(input);
      fs.closeSync(output);
    };
    return { input, output, end };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function endGroup(leader: number): void {
  try {
    process.kill(-leader, "SIGKILL");
  } catch {
    // The group has ended by itself.
  }
}
