// A user's code shares this process. It may never return, fail later, or leave a timer running.
import { EXIT } from "../exit.ts";
import { dieOnInterrupt } from "../interrupt.ts";
import { note } from "../terminal/output.ts";

const files: string[] = [];

export function admitUserCode(file: string): void {
  if (files.push(file) > 1) return;
  dieOnInterrupt();
  process.on("uncaughtException", (error) => {
    note(
      `error[policy]: ${String(error)} was thrown outside any decision, most likely by ${files.join(" or ")}`,
    );
    note("  = a policy must decide at once, without promises or timers");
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
