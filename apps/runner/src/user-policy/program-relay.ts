// The entry of a thread that passes lines between a `ProgramChannel` and its program.
import { spawn } from "node:child_process";
import { writeSync } from "node:fs";
import type { Readable } from "node:stream";
import { workerData } from "node:worker_threads";
import { shipped } from "../shipped.ts";
import { linesOf } from "../stream/lines.ts";
import type { ProgramEvent, RelaySetup } from "./program-events.ts";

const KEPT_CHARACTERS = 2000;
const KEPT_LINES = 4;

const { command, port, posted }: RelaySetup = workerData;

function post(event: ProgramEvent): void {
  port.postMessage(event);
  Atomics.add(posted, 0, 1);
  Atomics.notify(posted, 0);
}

const child = spawn(process.execPath, [shipped("program-parent.cjs"), ...command], {
  stdio: ["pipe", "pipe", "pipe", "pipe"],
  detached: true,
  windowsHide: true,
});
let errors = "";
let report = "";

port.on("message", (lines: string) => child.stdin.write(lines));
// A program that has gone is reported when its pipes close.
child.stdin.on("error", () => {});

child.stderr.setEncoding("utf8").on("data", (text: string) => {
  errors = (errors + text).slice(-KEPT_CHARACTERS);
  try {
    // The thread that would pass on `process.stderr` may be waiting for this very program.
    writeSync(2, text);
  } catch {
    // A log that cannot be shown is no reason to stop.
  }
});

// The parent writes a line once the program has started, and then how it ended.
(child.stdio[3] as Readable).setEncoding("utf8").on("data", (text: string) => {
  if (report === "") post({ kind: "started" });
  report += text;
});

async function relay(): Promise<void> {
  const closed = new Promise((resolve) => child.on("close", resolve).on("error", resolve));
  for await (const { bytes } of linesOf(child.stdout)) {
    const line = bytes === null ? "(a line of over 128 MB)" : String(bytes).trim();
    if (line !== "") post({ kind: "line", line });
  }
  await closed;
  const lines = errors.split("\n").flatMap((line) => line.trim() || []);
  const how = report.trim() || "was killed";
  post({ kind: "ended", how, lastErrors: lines.slice(-KEPT_LINES).join(" | ") });
}
void relay();
