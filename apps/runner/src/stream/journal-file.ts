import * as fs from "node:fs";
import { InputError } from "@groupmatch/core";
import { JournalError } from "@groupmatch/policies";
import { onFile, syncFolderOf } from "../io/files.ts";
import { LineSplitter } from "./lines.ts";

/** Every journal starts with this text. A file that does not is never cut or added to. */
const HEAD = '{"format":"groupmatch-journal"';
const CHUNK = 2 ** 20;

/** This is a journal's file, which only grows. A line counts once its line end is on the disk. */
export class JournalFile {
  readonly file: string;
  private readonly descriptor: number;
  /** This is the length of the whole lines that have been read or written. */
  private size = 0;
  /** The next `commit` writes these lines. */
  private waiting: string[] = [];

  constructor(file: string) {
    this.file = file;
    this.descriptor = onFile("write", file, () => fs.openSync(file, "a+"));
    if (!fs.fstatSync(this.descriptor).isFile()) {
      this.fail("the journal is not a plain file", "name a file on a disk");
    }
    if (!HEAD.startsWith(String(this.bytesAt(0, HEAD.length)))) {
      this.fail("this file is not a journal", "name a new file; this one is left as it is", 1);
    }
  }

  fail(message: string, remedy: string, line?: number): never {
    const place = { file: this.file, line };
    throw new JournalError({ code: "bad-journal", message, remedy, place });
  }

  /** Gives each whole line, from the first. */
  *lines(): Generator<string> {
    const splitter = new LineSplitter(Infinity);
    this.size = 0;
    for (
      let at = 0, chunk = this.bytesAt(0, CHUNK);
      chunk.length > 0;
      chunk = this.bytesAt(at, CHUNK)
    ) {
      at += chunk.length;
      for (const { bytes } of splitter.linesEndingIn(chunk)) {
        this.size += (bytes?.length ?? 0) + 1;
        yield String(bytes);
      }
    }
  }

  /** Cuts off a torn last line. Call it once all of `lines` have been read and found good. */
  settle(): void {
    this.access("write", () => {
      const rest = this.bytesAt(this.size, fs.fstatSync(this.descriptor).size - this.size);
      // A whole line there has come from another process, which the next commit reports.
      if (rest.length > 0 && !rest.includes("\n")) fs.ftruncateSync(this.descriptor, this.size);
      if (this.size === 0) return;
      // The last writer may have died before its sync, and what it wrote is about to be acted on.
      fs.fdatasyncSync(this.descriptor);
      syncFolderOf(this.file);
    });
  }

  /** Adds a line to those that wait. It is safely on the disk only after `commit`. */
  readonly record = (line: string): void => {
    this.waiting.push(`${line}\n`);
  };

  /** Puts all waiting lines on the disk, with one sync. */
  commit(): void {
    if (this.waiting.length === 0) return;
    const bytes = Buffer.from(this.waiting.join(""));
    this.waiting = [];
    this.expectSize();
    this.access("write", () => {
      fs.appendFileSync(this.descriptor, bytes);
      fs.fdatasyncSync(this.descriptor);
      if (this.size === 0) syncFolderOf(this.file);
    });
    this.size += bytes.length;
    this.expectSize();
  }

  private bytesAt(start: number, most: number): Buffer {
    const bytes = Buffer.alloc(most);
    return bytes.subarray(
      0,
      this.access("read", () => fs.readSync(this.descriptor, bytes, 0, most, start)),
    );
  }

  private access<Result>(verb: "read" | "write", work: () => Result): Result {
    try {
      return onFile(verb, this.file, work);
    } catch (error) {
      throw error instanceof InputError ? new JournalError(...error.diagnostics) : error;
    }
  }

  /** Two processes on one journal would each give a right vertex away. */
  private expectSize(): void {
    if (fs.fstatSync(this.descriptor).size === this.size) return;
    this.fail("another process has written to the journal", "run one stream on it at a time");
  }
}
