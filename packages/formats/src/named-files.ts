import { InputError } from "@groupmatch/core";
import type { FileReaders } from "@groupmatch/dsl";
import { decodeText } from "./containers/decode-text.ts";
import { readColumn } from "./read-column.ts";

/** An outcome is what a read gave, or why it failed. The compiler reports a failure where the file is named. */
type Outcome<Value> = Value | InputError;

/** A `.gm` file has no way to give a table an option, so its tables must need none. */
const PLAIN_TABLE = "save the table as CSV, with commas between cells and with decimal points";

/**
 * This holds the files that a `.gm` text names with `import`, `column` and `empirical`. Tables are
 * read asynchronously and the compiler is synchronous, so `load` reads them all before it runs.
 */
export class NamedFiles implements Required<FileReaders> {
  private readonly bytesOf: (path: string) => Uint8Array;
  private readonly texts = new Map<string, Outcome<string>>();
  private readonly tables = new Map<string, Map<string, Outcome<number[]>>>();

  /** `bytesOf` is given each path as the text's own folder would have it, and may throw an `InputError`. */
  constructor(bytesOf: (path: string) => Uint8Array) {
    this.bytesOf = bytesOf;
  }

  /** Reads each file that the text names, unless it has been read, and gives the readers' notes. */
  async load(text: string): Promise<string[]> {
    const { filesNamedIn } = await import("@groupmatch/dsl/internal");
    const notes = new Set<string>();
    for (const { path, heading } of filesNamedIn(text, this)) {
      if (heading === undefined) this.textOf(path);
      else for (const note of await this.loadColumn(path, heading)) notes.add(note);
    }
    return [...notes];
  }

  readonly readFile = (path: string): string => orThrow(this.textOf(path));

  readonly readColumn = (path: string, heading: string): number[] =>
    orThrow(this.tables.get(path)?.get(heading) as Outcome<number[]>);

  /** Forgets a file that has changed, so that it is read again. */
  forget(path: string): void {
    this.texts.delete(path);
    this.tables.delete(path);
  }

  /** Gives all that has been read as plain data, which can go to another thread or machine. */
  contents() {
    const found = <Value>(outcomes: ReadonlyMap<string, Outcome<Value>>) =>
      Object.fromEntries([...outcomes].filter(([, it]) => !(it instanceof InputError))) as Record<
        string,
        Value
      >;
    const columns = [...this.tables].map(([path, table]) => [path, found(table)] as const);
    return {
      files: found(this.texts),
      columns: Object.fromEntries(columns.filter(([, table]) => Object.keys(table).length > 0)),
    };
  }

  private textOf(path: string): Outcome<string> {
    let text = this.texts.get(path);
    try {
      text ??= decodeText(this.bytesOf(path), { file: path }).text;
    } catch (error) {
      text = withoutOptions(error, "save the file as UTF-8");
    }
    this.texts.set(path, text);
    return text;
  }

  private async loadColumn(path: string, heading: string): Promise<string[]> {
    const table = this.tables.get(path) ?? new Map();
    this.tables.set(path, table);
    if (table.has(heading)) return [];
    try {
      const { numbers, notes } = await readColumn(this.bytesOf(path), heading, { file: path });
      table.set(heading, numbers);
      return notes.map((note) => note.replace(/; options\..*/, ""));
    } catch (error) {
      table.set(heading, withoutOptions(error, PLAIN_TABLE));
      return [];
    }
  }
}

function orThrow<Value>(outcome: Outcome<Value>): Value {
  if (outcome instanceof InputError) throw outcome;
  return outcome;
}

function withoutOptions(error: unknown, remedy: string): InputError {
  if (!(error instanceof InputError)) throw error;
  const [diagnostic] = error.diagnostics;
  return diagnostic.remedy?.includes("options.")
    ? new InputError({ ...diagnostic, remedy })
    : error;
}
