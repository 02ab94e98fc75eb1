import type { Diagnostic } from "@groupmatch/core";
import { checkTree } from "../checker/check-tree.ts";
import type { FileReaders } from "../evaluator/evaluator.ts";
import { Halt, Source, type Span } from "../source.ts";
import { parse } from "../syntax/statement-parser.ts";
import type { Block, Statement } from "../syntax/tree.ts";
import { NameRecorder, type Names } from "./name-recorder.ts";

/** A text of more characters than this is not analysed, since it cannot be read again between two key presses. */
export const LONGEST_TEXT = 500_000;

/** This is what parsing and checking tell of a text, however broken. All offsets are UTF-16 code units. */
export interface Analysis extends Names, Pick<FileReaders, "readFile"> {
  readonly text: string;
  readonly statements: readonly Statement[];
  /** This maps each block to the span between its braces. */
  readonly insides: ReadonlyMap<Block, Span>;
  readonly faultCount: number;
  readonly warnings: readonly Diagnostic[];
}

/** Parses and checks a text. It runs nothing, so its time depends only on the length of the text and of its imports. */
export function analyse(written: string, { readFile }: FileReaders = {}): Analysis {
  // `Source` would drop a byte-order mark, and so move every offset.
  const text = written.replace(/^\ufeff/, " ");
  const source = new Source(text);
  const insides = new Map<Block, Span>();
  const recorder = new NameRecorder(text, insides);
  let statements: readonly Statement[] = [];
  let warnings: readonly Diagnostic[] = [];
  try {
    if (text.length <= LONGEST_TEXT) {
      const tree = parse(source, { insides });
      statements = tree.statements;
      ({ warnings } = checkTree(source, tree, { readFile, listener: recorder }));
    }
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
  }
  const faultCount = source.diagnostics.length;
  return { text, readFile, statements, insides, faultCount, warnings, ...recorder.names() };
}
