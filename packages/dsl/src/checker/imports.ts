import { InputError, quote, refuse } from "@groupmatch/core";
import { LIMITS, pastLimit } from "../limits.ts";
import { Source } from "../source.ts";
import type { Reference } from "../syntax/tree.ts";
import { noteNamedFile } from "./calls.ts";
import type { Checker, UserFunction } from "./checker.ts";
import { addFunction } from "./functions.ts";
import { normalised, pathFrom } from "./named-file.ts";

/** Parses and checks an imported file, and gives the functions that it defines itself. */
type CheckFile = (source: Source, path: string) => readonly UserFunction[];

const noFiles = (): never =>
  refuse("no-files", "files cannot be read here", "copy the functions into this file");

/** This reads the files that one text imports, directly or not, and checks each of them once. */
export class Imports {
  private readonly firstFile: string;
  private readonly readFile: (path: string) => string;
  private readonly checkFile: CheckFile;
  /** This maps the path of each checked file to its functions, or to undefined if the file has faults. */
  private readonly checked = new Map<string, readonly UserFunction[] | undefined>();
  /** These are the files that are being checked, each imported by the one before. */
  private readonly open: string[] = [];

  constructor(firstFile: string, checkFile: CheckFile, readFile: Imports["readFile"] = noFiles) {
    this.firstFile = firstFile;
    this.checkFile = checkFile;
    this.readFile = readFile;
  }

  /** Lets the checker's file call the functions of the file whose path stands at `at`. */
  addTo(checker: Checker, at: Reference): void {
    const path = noteNamedFile(checker, at);
    const key = normalised(path);
    if (this.open.includes(key)) {
      const others = this.open.slice(this.open.indexOf(key) + 1).map(quote);
      checker.source.halt(at, {
        code: "import-cycle",
        message: `${quote(key)} imports itself${others.length > 0 ? `, through ${others.join(" and ")}` : ""}`,
        remedy: "move the functions that they share into a file that imports neither",
      });
    }
    if (!this.checked.has(key)) this.checked.set(key, this.functionsIn(path, checker.source, at));
    const functions = this.checked.get(key);
    if (!functions) checker.mayLackFunctions = true;
    for (const each of functions ?? []) addFunction(checker, each, at, path);
  }

  private functionsIn(path: string, importer: Source, at: Reference) {
    if (this.checked.size + this.open.length >= LIMITS.imports) {
      importer.halt(at, pastLimit("imports"));
    }
    let source: Source;
    try {
      source = new Source(this.readFile(path), pathFrom(this.firstFile, path));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      importer.report(at, error.diagnostics[0]);
      return undefined;
    }
    this.open.push(normalised(path));
    try {
      const functions = this.checkFile(source, path);
      return source.hasFaults ? undefined : functions;
    } finally {
      this.open.pop();
      // A `Halt` in the imported file ends the importer too, so the faults are passed on even when one is thrown.
      importer.reportReachedFrom(at, "imported here", source.diagnostics);
    }
  }
}
