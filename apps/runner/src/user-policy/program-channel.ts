import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import { Violation } from "@groupmatch/policies/internal";
import { shipped } from "../shipped.ts";
import type { ProgramEvent, RelaySetup } from "./program-events.ts";

const START_SECONDS = 60;

/**
 * Questions to a program, each answered before the call returns, as a policy's decisions are.
 * Node reads a pipe only through its event loop, so a second thread relays the lines.
 */
export class ProgramChannel {
  private readonly relay: Worker;
  private readonly port: MessagePort;
  private readonly posted = new Int32Array(new SharedArrayBuffer(4));
  private hasStarted = false;

  constructor(command: readonly string[]) {
    const { port1, port2 } = new MessageChannel();
    const workerData: RelaySetup = { command, port: port2, posted: this.posted };
    this.port = port1;
    this.relay = new Worker(shipped("program-relay.cjs"), { workerData, transferList: [port2] });
    this.relay.unref();
  }

  /** The program's next line. Throws a `Violation` if there is none within the limit. */
  ask(lines: string, seconds: number): string {
    // Our own start-up does not count against the program.
    if (!this.hasStarted) this.next(START_SECONDS);
    this.hasStarted = true;
    const unasked = this.next(0);
    if (unasked !== undefined) {
      const advice = "reply to each group once, and never to the line that starts a run";
      throw new Violation(`wrote a line that nothing asked for, \`${unasked.slice(0, 200)}\``, {
        advice,
      });
    }
    this.port.postMessage(lines);
    const line = this.next(seconds);
    if (line !== undefined) return line;
    const advice =
      "flush standard output after each reply, as with print(…, flush=True), or raise --step-limit";
    throw new Violation(`gave no reply within ${seconds} s`, { advice });
  }

  close(): void {
    void this.relay.terminate();
  }

  /** Undefined if the time is up, or the program has just started. */
  private next(seconds: number): string | undefined {
    const { port, posted } = this;
    for (;;) {
      const seen = Atomics.load(posted, 0);
      const event: ProgramEvent | undefined = receiveMessageOnPort(port)?.message;
      if (event?.kind === "ended") {
        const errors = event.lastErrors && `; its standard error ends: ${event.lastErrors}`;
        throw new Violation(event.how + errors);
      }
      if (event) return event.kind === "line" ? event.line : undefined;
      if (Atomics.wait(posted, 0, seen, seconds * 1e3) === "timed-out") return undefined;
    }
  }
}
