import type { Reply, Request } from "./messages.ts";

/** A worker that has not stopped by then is deep in one step, and is replaced. */
const PATIENCE_MILLISECONDS = 400;

/** A Web Worker that works on the latest request only. */
export class WorkerClient {
  private readonly take: (reply: Reply) => void;
  private worker: Worker | undefined;
  private isBusy = false;
  private next: Request | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(take: (reply: Reply) => void) {
    this.take = take;
  }

  ask(request: Request): void {
    this.next = request;
    if (!this.isBusy) {
      this.sendNext();
      return;
    }
    this.stop();
    this.timer ??= setTimeout(() => {
      this.worker?.terminate();
      this.worker = undefined;
      this.sendNext();
    }, PATIENCE_MILLISECONDS);
  }

  stop(): void {
    this.worker?.postMessage({ kind: "stop" } satisfies Request);
  }

  private sendNext(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isBusy = this.next !== undefined;
    if (!this.next) return;
    this.worker ??= this.start();
    this.worker.postMessage(this.next);
    this.next = undefined;
  }

  private start(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const hear = (reply: Reply) => {
      // A reply to a request that has been overtaken is dropped.
      if (!this.next) this.take(reply);
      if (reply.kind === "done") this.sendNext();
    };
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => hear(data));
    worker.addEventListener("error", () => {
      this.worker = undefined;
      hear({
        kind: "faults",
        diagnostics: [
          { code: "worker", message: "the background worker failed", remedy: "reload the page" },
        ],
      });
      hear({ kind: "done" });
    });
    return worker;
  }
}
