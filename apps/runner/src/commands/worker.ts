import { once } from "node:events";
import { availableParallelism } from "node:os";
import { InputError, refuse } from "@groupmatch/core";
import type { Flags } from "../cli/commands.ts";
import { EXIT } from "../exit.ts";
import { interruption, windUpOnInterrupt } from "../interrupt.ts";
import { loadPolicies } from "../io/load-policies.ts";
import { Connections } from "../queue/connect.ts";
import { type Call, callChannel, listen, tryRights } from "../queue/protocol.ts";
import { QueueWorker } from "../queue/queue-worker.ts";
import { note } from "../terminal/output.ts";
import { isProgram, originOf } from "../user-policy/source.ts";
import { VERSION } from "../version.ts";

export async function workerCommand(flags: Flags<"worker">): Promise<void> {
  const connections = new Connections(flags.queue);
  const sources = (await loadPolicies(flags)).flatMap((policy) => originOf(policy)?.source ?? []);
  const program = sources.find(isProgram);
  if (program && !flags.allowPrograms) {
    const message = `${program.file} is a program, which whoever reaches the queue could then start`;
    refuse("bad-option", message, "add --allow-programs if you want that");
  }
  const threads = flags.workers ?? availableParallelism();
  let worker: QueueWorker | undefined;
  try {
    const [redis, subscriber] = [await connections.connect(), await connections.connect()];
    worker = new QueueWorker(redis, threads, sources);
    await connections.unlessFailed(tryRights(redis, "worker"));
    windUpOnInterrupt();
    await connections.unlessFailed(
      listen(subscriber, callChannel(redis), (call: Call) => worker?.hear(call)),
    );
    note(
      `worker ${VERSION} is ready at ${connections.address.name} with ${threads} ${threads === 1 ? "thread" : "threads"}`,
    );
    if (!interruption.aborted) await connections.unlessFailed(once(interruption, "abort"));
  } catch (error) {
    if (error instanceof InputError) worker?.giveUp(error.diagnostics[0]);
    throw error;
  } finally {
    await worker?.close();
    connections.close();
  }
  process.exit(EXIT.interrupted);
}
