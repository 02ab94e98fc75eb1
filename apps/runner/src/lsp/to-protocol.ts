// These functions turn the language's offsets and kinds into the protocol's. Both count UTF-16 code units.
import type { Place } from "@groupmatch/core";
import type { Edit, Heading, Problem, Span, Term } from "@groupmatch/dsl/internal";
import {
  type CompletionItem,
  CompletionItemKind,
  type Diagnostic,
  DiagnosticSeverity,
  type DocumentSymbol,
  type MarkupContent,
  type Range,
  type SymbolInformation,
  SymbolKind,
  type TextEdit,
} from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";

const SEVERITIES: Record<Problem["severity"], DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
};

const TERM_KINDS: Record<Term["kind"], CompletionItemKind> = {
  keyword: CompletionItemKind.Keyword,
  type: CompletionItemKind.Keyword,
  function: CompletionItemKind.Function,
  constant: CompletionItemKind.Value,
  policy: CompletionItemKind.Enum,
  variable: CompletionItemKind.Variable,
  left: CompletionItemKind.Field,
  right: CompletionItemKind.Property,
  group: CompletionItemKind.Module,
};

const HEADING_KINDS: Record<Heading["kind"], SymbolKind> = {
  param: SymbolKind.Constant,
  let: SymbolKind.Variable,
  var: SymbolKind.Variable,
  fn: SymbolKind.Function,
  import: SymbolKind.File,
  left: SymbolKind.Field,
  right: SymbolKind.Property,
  group: SymbolKind.Module,
  arrivals: SymbolKind.Function,
  expect: SymbolKind.Boolean,
};

export const toRange = (document: TextDocument, { start, end }: Span): Range => ({
  start: document.positionAt(start),
  end: document.positionAt(end),
});

/** Gives the range of a place in a file that need not be open. */
export const rangeAt = ({ line = 1, column = 1, excerpt }: Place): Range => ({
  start: { line: line - 1, character: column - 1 },
  end: { line: line - 1, character: column - 1 + (excerpt?.length ?? 0) },
});

export const toTextEdit = (document: TextDocument, edit: Edit): TextEdit => ({
  range: toRange(document, edit),
  newText: edit.text,
});

export const toSentence = ({ message, remedy }: Pick<Problem, "message" | "remedy">): string =>
  remedy ? `${message} — ${remedy}` : message;

export function toDiagnostic(document: TextDocument, problem: Problem): Diagnostic {
  const { severity, code, related } = problem;
  return {
    range: toRange(document, problem),
    severity: SEVERITIES[severity],
    code,
    source: "groupmatch",
    message: toSentence(problem),
    relatedInformation: related && [
      {
        location: { uri: document.uri, range: toRange(document, related) },
        message: related.message,
      },
    ],
  };
}

export const toCompletion = (range: Range, term: Term): CompletionItem => ({
  label: term.label,
  kind: TERM_KINDS[term.kind],
  detail: term.signature,
  documentation: term.about,
  textEdit: { range, newText: term.label },
});

export function toMarkup({ signature, about }: Term, isMarkdown: boolean): MarkupContent {
  const code = signature && isMarkdown ? `\`\`\`groupmatch\n${signature}\n\`\`\`` : signature;
  const value = [code, about].filter(Boolean).join("\n\n");
  return { kind: isMarkdown ? "markdown" : "plaintext", value };
}

export const toSymbol = (document: TextDocument, heading: Heading): DocumentSymbol => ({
  name: heading.label,
  detail: heading.kind,
  kind: HEADING_KINDS[heading.kind],
  range: toRange(document, heading),
  selectionRange: toRange(document, heading.labelAt),
  children: heading.children.map((child) => toSymbol(document, child)),
});

/** Turns a tree of symbols into a list, for a client that cannot show a tree. */
export const flatten = (uri: string, symbols: DocumentSymbol[]): SymbolInformation[] =>
  symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range } },
    ...flatten(uri, children),
  ]);
