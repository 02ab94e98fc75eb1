// A user's code shares this process. It may never return, fail later, or leave a timer running.
import { EXIT } from "../exit.ts";
import { dieOnInterrupt } from "../interrupt.ts";
import { note } from "../terminal/output.ts";
import { strayError } from "./stray-error.ts";

const files: string[] = [];

export function admitUserCode(file: string): void {
  if (files.push(file) > 1) return;
  dieOnInterrupt();
  process.on("uncaughtException", (error) => {
    for (const line of strayError(error, files).message.split("\n")) note(line);
    process.exit(EXIT.badInput);
  });
}

/** Once the command is done, ends the process if only a user's timer keeps it alive. */
export async function endUserCode(): Promise<void> {
  if (files.length === 0) return;
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((flushed) => stream.write("", flushed));
  }
  setTimeout(() => process.exit(), 100).unref();
}
