import { type Analysis, analyse, diagnose, type Problem } from "@groupmatch/dsl/internal";
import { knownPolicies } from "@groupmatch/policies";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { FilesBeside } from "./files-beside.ts";

export const POLICIES = knownPolicies.map(({ definition }) => definition);

/** This holds one version of a document, and keeps what is worked out about it until the next version. */
export class OpenFile {
  readonly document: TextDocument;
  readonly beside: FilesBeside;
  readonly analysis: Analysis;
  private found: Promise<Problem[]> | undefined;

  constructor(document: TextDocument, beside: FilesBeside) {
    beside.forgetChanged();
    this.document = document;
    this.beside = beside;
    this.analysis = analyse(document.getText(), beside.named);
  }

  problems(): Promise<Problem[]> {
    const { analysis } = this;
    const { named } = this.beside;
    // A text that is too long to analyse has no statements, and is not parsed for its tables either.
    const text = analysis.statements.length > 0 ? analysis.text : "";
    this.found ??= named.load(text).then(() => diagnose(analysis, POLICIES, named));
    return this.found;
  }
}
