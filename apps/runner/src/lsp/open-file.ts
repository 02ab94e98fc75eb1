import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type Analysis, analyse, diagnose, type Problem } from "@groupmatch/dsl/internal";
import { decodeText } from "@groupmatch/formats";
import { knownPolicies } from "@groupmatch/policies/internal";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { readBytes } from "../io/files.ts";

export const POLICIES = knownPolicies.map(({ definition }) => definition);

/** One version of a document. What is worked out about it is kept until the next. */
export class OpenFile {
  readonly document: TextDocument;
  readonly analysis: Analysis;
  private found: Problem[] | undefined;

  constructor(document: TextDocument) {
    this.document = document;
    this.analysis = analyse(document.getText());
  }

  get problems(): Problem[] {
    this.found ??= diagnose(this.analysis, POLICIES, readerBeside(this.document.uri));
    return this.found;
  }
}

/** A document that was never saved has no folder to read from. */
function readerBeside(uri: string): ((name: string) => string) | undefined {
  if (!uri.startsWith("file:")) return undefined;
  return (name) =>
    decodeText(readBytes(resolve(dirname(fileURLToPath(uri)), name)), { file: name }).text;
}
