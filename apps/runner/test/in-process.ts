import { join } from "node:path";
import { Readable } from "node:stream";
import { format } from "node:util";
import { setFlagsFromString } from "node:v8";
import { vi } from "vitest";

/** The command listens for these until its process ends. */
const EVENTS = ["SIGINT", "SIGTERM", "uncaughtException"];
let isRunning = false;

/**
 * Runs the command's source in this process, as if it were started in `folder`. Each run gets fresh
 * modules, and all that it changes in the process is put back.
 */
export async function runInProcess(folder, args, input) {
  if (isRunning) throw new Error("Runs in process share its streams, so await each in turn.");
  vi.resetModules();
  // Threads, examples and types exist only beside the built command.
  vi.doMock("../src/shipped.ts", () => ({
    shipped: (path) => join(import.meta.dirname, "../dist", path),
  }));

  const printed = { out: "", err: "" };
  const capture = (stream, key) =>
    vi.spyOn(stream, "write").mockImplementation((text, ...rest) => {
      printed[key] += text;
      rest.find((each) => typeof each === "function")?.();
      return true;
    });
  const spies = [
    capture(process.stdout, "out"),
    capture(process.stderr, "err"),
    vi.spyOn(console, "error").mockImplementation((...values) => {
      printed.err += `${format(...values)}\n`;
    }),
    vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from(input)])),
  ];
  const [argv, cwd] = [process.argv, process.cwd()];
  const listeners = EVENTS.map((event) => [event, process.listeners(event)]);
  isRunning = true;
  try {
    process.argv = [process.execPath, "groupmatch", ...args.map(String)];
    process.chdir(folder);
    vi.stubEnv("TMPDIR", folder);
    await (await import("../src/main.ts")).main();
    return { status: process.exitCode ?? 0, ...printed };
  } finally {
    isRunning = false;
    process.argv = argv;
    process.exitCode = undefined;
    process.chdir(cwd);
    vi.unstubAllEnvs();
    // Choosing an executor turns this compiler off.
    setFlagsFromString("--liftoff");
    for (const spy of spies) spy.mockRestore();
    for (const [event, earlier] of listeners) {
      for (const listener of process.listeners(event)) {
        if (!earlier.includes(listener)) process.off(event, listener);
      }
    }
  }
}
