import type { PackedInstance } from "@groupmatch/core";
import { refuse } from "@groupmatch/core";
import { Piscina } from "piscina";
import { shipped } from "../shipped.ts";
import { type Answer, type TaskSetup, userFilesOf } from "./messages.ts";

/** Threads that run the jobs of one task. */
export class Pool {
  private readonly piscina: Piscina;

  constructor(setup: TaskSetup, threads: number) {
    const workerData = { ...setup, instance: shared(setup.instance) };
    // Without atomics an idle thread still passes on what a user's code logs.
    const atomics = userFilesOf(setup).length > 0 ? "disabled" : "sync";
    this.piscina = new Piscina({
      filename: shipped("thread.cjs"),
      minThreads: threads,
      maxThreads: threads,
      workerData,
      atomics,
      recordTiming: false,
    });
    // A thread that dies fails its job, which reports it.
    this.piscina.on("error", () => {});
  }

  async run(job: unknown): Promise<Answer> {
    try {
      return await this.piscina.run(job);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== "ERR_WORKER_OUT_OF_MEMORY" && !/exited with code/.test(message)) throw error;
      return refuse(
        "thread-died",
        `a worker thread ended: ${message}`,
        "a policy must not exit or fill the memory; --workers 1 needs less",
      );
    }
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}

const sharedCopies = new WeakMap<PackedInstance, PackedInstance>();

/** The instance with its arrays in memory that threads share instead of copying. */
function shared(instance: PackedInstance): PackedInstance {
  const copy = sharedCopies.get(instance) ?? {
    ...instance,
    graph: withSharedArrays(instance.graph),
    groups: withSharedArrays(instance.groups),
  };
  sharedCopies.set(instance, copy);
  return copy;
}

function withSharedArrays<T extends object>(record: T): T {
  const entries = Object.entries(record).map(([key, value]) => {
    if (!ArrayBuffer.isView(value)) return [key, value];
    const Same = value.constructor as new (buffer: SharedArrayBuffer) => Float64Array;
    const copy = new Same(new SharedArrayBuffer(value.byteLength));
    copy.set(value as Float64Array);
    return [key, copy];
  });
  return Object.fromEntries(entries);
}
