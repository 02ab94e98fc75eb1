import * as fs from "node:fs";
import { InputError } from "@groupmatch/core";
import type { LiveGroup, LiveSetting, Step } from "@groupmatch/policies";
import { parsePolicy } from "@groupmatch/policies/internal";
import { onFile, syncFolderOf } from "../io/files.ts";
import { linesOf } from "./lines.ts";

const FORMAT = "groupmatch-journal";
/** A journal has the lowest version that holds it, so that an older release refuses only what it would misread. */
function formatVersionOf({ policy, setting }: Opening): number {
  const { guard } = parsePolicy(policy);
  if (guard && (guard.start !== undefined || setting.groups === undefined)) return 3;
  return setting.capacity === undefined ? 1 : 2;
}
const VERSIONS = [1, 2, 3];

/** A journal's first line holds this, after the format and its version. */
export interface Opening {
  readonly policy: string;
  /** The content hash of a user's policy. */
  readonly source?: string;
  readonly seed: number;
  readonly setting: LiveSetting;
}

/** Each later line. */
export interface Entry {
  readonly arrival: LiveGroup;
  readonly step: Step;
  /** The advisor was down at a restart, and so decided from here on without having seen every group. */
  readonly missed?: boolean;
}

/** The journal cannot be trusted or written. Unlike a bad line of input, this ends the stream. */
export class JournalError extends InputError {}

/** JSON Lines that only grow. A line counts once its line end is on the disk. */
export class Journal {
  private readonly file: string;
  private readonly descriptor: number;
  private size = 0;
  /** The lines that the next `commit` writes, and their length in bytes. */
  private waiting: string[] = [];
  private waitingSize = 0;
  /** Where each entry starts in the file, and each group's place in that list. */
  private readonly starts: number[] = [];
  private readonly indexOfGroup = new Map<string, number>();

  constructor(file: string) {
    this.file = file;
    this.descriptor = onFile("write", file, () => fs.openSync(file, "a+"));
    if (!fs.fstatSync(this.descriptor).isFile()) {
      this.fail("the journal is not a plain file", "name a file on a disk");
    }
  }

  fail(message: string, remedy: string, line?: number): never {
    throw new JournalError({
      code: "bad-journal",
      message,
      remedy,
      place: { file: this.file, line },
    });
  }

  /** Hands over each whole line. Only if all are taken is a torn last line cut off. */
  async read(
    takeOpening: (opening: Opening) => void,
    takeEntry: (entry: Entry, line: number) => void,
  ): Promise<void> {
    const head = JSON.stringify({ format: FORMAT }).slice(0, -1);
    let line = 0;
    for await (const { bytes, isEnded } of linesOf(fs.createReadStream(this.file), Infinity)) {
      const text = String(bytes);
      if (++line === 1 && !text.startsWith(head) && (isEnded || !head.startsWith(text))) {
        this.fail("this file is not a journal", "name a new file; this one is left as it is", 1);
      }
      if (!isEnded) {
        onFile("write", this.file, () => fs.ftruncateSync(this.descriptor, this.size));
        break;
      }
      const record = this.parse(text, line);
      if (line > 1) {
        takeEntry(record, line);
        this.noteStart(record, this.size);
      } else if (VERSIONS.includes(record.version)) takeOpening(record);
      else {
        this.fail(
          `the journal has format version ${record.version}, and only ${VERSIONS.join(", ")} are known here`,
          "update groupmatch",
          1,
        );
      }
      this.size += (bytes?.length ?? 0) + 1;
    }
    if (this.size === 0) return;
    // The last writer may have died before its sync, and what it wrote is about to be acted on.
    this.access("write", () => {
      fs.fdatasyncSync(this.descriptor);
      syncFolderOf(this.file);
    });
  }

  writeOpening(opening: Opening): void {
    this.write({ format: FORMAT, version: formatVersionOf(opening), ...opening });
    this.commit();
    this.access("write", () => syncFolderOf(this.file));
  }

  /** The entry is safe only after `commit`. */
  append(entry: Entry): void {
    this.noteStart(entry, this.size + this.waitingSize);
    this.write(entry);
  }

  /** Puts all waiting entries on the disk, with one sync. */
  commit(): void {
    if (this.waiting.length === 0) return;
    const [text, size] = [this.waiting.join(""), this.waitingSize];
    [this.waiting, this.waitingSize] = [[], 0];
    this.expectSize();
    this.access("write", () => {
      fs.appendFileSync(this.descriptor, text);
      fs.fdatasyncSync(this.descriptor);
    });
    this.size += size;
    this.expectSize();
  }

  /** A group's entry, read back from the file, so that a long stream need not keep its groups. */
  entryOf(group: string): Entry | undefined {
    const index = this.indexOfGroup.get(group);
    if (index === undefined) return undefined;
    const start = this.starts[index];
    const waitingAt = index - (this.starts.length - this.waiting.length);
    if (waitingAt >= 0) return JSON.parse(this.waiting[waitingAt]);
    const bytes = Buffer.alloc((this.starts[index + 1] ?? this.size) - start);
    this.access("read", () => fs.readSync(this.descriptor, bytes, 0, bytes.length, start));
    return this.parse(String(bytes), index + 2);
  }

  private noteStart({ arrival }: Entry, start: number): void {
    this.indexOfGroup.set(arrival.group, this.starts.push(start) - 1);
  }

  private write(record: Entry | (Opening & { format: string; version: number })): void {
    const line = `${JSON.stringify(record)}\n`;
    this.waiting.push(line);
    this.waitingSize += Buffer.byteLength(line);
  }

  private parse(text: string, line: number) {
    try {
      return Object(JSON.parse(text));
    } catch {
      return this.fail("this line of the journal is damaged", "restore the file from a copy", line);
    }
  }

  private access(verb: "read" | "write", work: () => void): void {
    try {
      onFile(verb, this.file, work);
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
