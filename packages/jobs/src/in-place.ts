import type { Executor } from "./executor.ts";

const MILLISECONDS_BETWEEN_PAUSES = 50;
/** For all sessions, since many short ones in a row would otherwise never pause. */
let pausedAt = performance.now();

/** Runs jobs on the calling thread, and pauses now and then so that an abort can arrive. */
export const inPlace: Executor = {
  async open(task, instance, policies) {
    const run = task.prepare(instance, policies);
    return {
      lanes: 1,
      async run(job) {
        if (performance.now() - pausedAt > MILLISECONDS_BETWEEN_PAUSES) {
          await pause();
          pausedAt = performance.now();
        }
        return run(job);
      },
      close: async () => {},
    };
  },
};

function pause(): Promise<void> {
  // A timer waits a millisecond or more, so Node's own way to yield is used where it exists.
  const { setImmediate } = globalThis as { setImmediate?: (resume: () => void) => void };
  return new Promise((resume) => (setImmediate ?? setTimeout)(resume));
}
