import { readSync, writeSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { Stall, Violation } from "@groupmatch/policies/internal";
import { ENDED, TICK } from "./program-marks.ts";
import { type ProgramProcess, startProgram } from "./program-process.ts";

const LONGEST_REPLY = 2 ** 27;
const NEVER_CHANGED = new Int32Array(new SharedArrayBuffer(4));

/** This puts questions to a program. Each is answered before the call returns, as a policy's decisions are. */
export class ProgramChannel {
  private readonly program: ProgramProcess;
  private seconds = Infinity;
  private readonly chunk = Buffer.alloc(2 ** 16);
  private readonly decoder = new StringDecoder();
  private unread = "";
  private deadline = Infinity;

  constructor(command: readonly string[]) {
    this.program = startProgram(command);
    // This waits for the first tick, so that our own start-up does not count against the program's time.
    this.read();
  }

  /** Sends the lines and gives the program's reply. Throws a `Violation` if there is none within `seconds`. */
  ask(lines: string, seconds: number): string {
    const unasked = this.takeLine();
    if (unasked !== undefined) {
      const advice = "reply to each group once, and never to the line that starts a run";
      throw new Violation(`wrote a line that nothing asked for, \`${unasked.slice(0, 200)}\``, {
        advice,
      });
    }
    this.seconds = seconds;
    this.deadline = performance.now() + seconds * 1e3;
    this.write(Buffer.from(lines));
    for (;;) {
      const line = this.read() ? this.takeLine() : undefined;
      if (line !== undefined) return line;
      this.checkClock();
    }
  }

  close(): void {
    this.program.end();
  }

  private write(bytes: Buffer): void {
    for (let written = 0; written < bytes.length; ) {
      try {
        written += writeSync(this.program.input, bytes, written);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        // The program has ended, and the next read says how.
        if (code === "EPIPE") return;
        if (code !== "EAGAIN") throw error;
        this.checkClock();
        Atomics.wait(NEVER_CHANGED, 0, 0, 1);
      }
    }
  }

  /** Waits for more output or for a tick, and says whether a line has ended. */
  private read(): boolean {
    const length = readSync(this.program.output, this.chunk);
    if (length === 0) throw new Violation("was killed");
    const bytes = this.chunk.subarray(0, length);
    const tick = TICK.charCodeAt(0);
    const text = this.decoder.write(
      bytes.includes(tick) ? Buffer.from(bytes.filter((byte) => byte !== tick)) : bytes,
    );
    this.unread += text;
    if (this.unread.length > LONGEST_REPLY) throw new Violation("wrote a line of over 128 MB");
    return text.includes("\n");
  }

  /** Takes the next whole line that is not blank, if one has been read. */
  private takeLine(): string | undefined {
    for (let end = this.unread.indexOf("\n"); end !== -1; end = this.unread.indexOf("\n")) {
      const line = this.unread.slice(0, end).trim();
      this.unread = this.unread.slice(end + 1);
      if (line.includes(ENDED)) throw new Violation(line.slice(line.indexOf(ENDED) + 1));
      if (line !== "") return line;
    }
    return undefined;
  }

  private checkClock(): void {
    if (performance.now() < this.deadline) return;
    const advice =
      "end each reply with a line end and flush it, as print(…, flush=True) does; or raise --step-limit";
    throw new Stall(`gave no reply within ${Number(this.seconds.toPrecision(6))} s`, { advice });
  }
}
