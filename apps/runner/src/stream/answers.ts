import { jsonLine } from "@groupmatch/policies/internal";
import type { JournalFile } from "./journal-file.ts";

/** Answers are due after this many milliseconds, so that a slow policy's do not wait for all the lines behind them. */
const LONGEST_WAIT = 50;

/** This collects the lines of output. With a journal they wait, so that one sync can serve many. */
export class Answers {
  private readonly journal: JournalFile | undefined;
  private waiting: string[] = [];
  private since = 0;

  constructor(journal: JournalFile | undefined) {
    this.journal = journal;
  }

  get areDue(): boolean {
    return !this.journal || performance.now() - this.since > LONGEST_WAIT;
  }

  add(answer: unknown): void {
    if (this.waiting.length === 0) this.since = performance.now();
    this.waiting.push(`${jsonLine(answer)}\n`);
  }

  /** Commits the journal, and then prints the waiting answers. If the commit fails, they are dropped unsent. */
  async send(): Promise<void> {
    const text = this.waiting.join("");
    this.waiting = [];
    this.journal?.commit();
    if (text !== "") await new Promise((flushed) => process.stdout.write(text, flushed));
  }
}
