import { InputError } from "@groupmatch/core";
import {
  completionsAt,
  definitionsAt,
  formattingEdits,
  hoverAt,
  importedDefinitionAt,
  mentionAt,
  outline,
  renameAt,
} from "@groupmatch/dsl/internal";
import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  LSPErrorCodes,
  type Position,
  ResponseError,
  type TextDocumentIdentifier,
} from "vscode-languageserver/node";
import { type OpenFile, POLICIES } from "./open-file.ts";
import * as to from "./to-protocol.ts";

/** Answers each request with the language's function for it. */
export function answerRequests(
  connection: Connection,
  fileAt: (uri: string) => OpenFile | undefined,
  { textDocument: client }: ClientCapabilities,
): void {
  /** A request about a document that is not open gets null. */
  const inFile =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      answer: (file: OpenFile, params: Params) => Result,
    ) =>
    (params: Params) => {
      const file = fileAt(params.textDocument.uri);
      return file ? answer(file, params) : null;
    };
  const offsetIn = ({ document }: OpenFile, { position }: { position: Position }) =>
    document.offsetAt(position);

  connection.onCompletion(
    inFile((file, params) => {
      const found = completionsAt(file.analysis, offsetIn(file, params), POLICIES);
      const range = to.toRange(file.document, found);
      return found.terms.map((term) => to.toCompletion(range, term));
    }),
  );

  connection.onHover(
    inFile((file, params) => {
      const term = hoverAt(file.analysis, offsetIn(file, params), POLICIES);
      if (!term) return null;
      const isMarkdown = client?.hover?.contentFormat?.includes("markdown") ?? false;
      return { range: to.toRange(file.document, term), contents: to.toMarkup(term, isMarkdown) };
    }),
  );

  connection.onDefinition(
    inFile((file, params) => {
      const { analysis, document, beside } = file;
      const imported = importedDefinitionAt(analysis, offsetIn(file, params));
      if (imported)
        return [{ uri: beside.uriOf(imported.path), range: to.rangeAt(imported.place) }];
      return definitionsAt(analysis, offsetIn(file, params)).map((span) => ({
        uri: document.uri,
        range: to.toRange(document, span),
      }));
    }),
  );

  connection.onPrepareRename(
    inFile((file, params) => {
      const mention = mentionAt(file.analysis, offsetIn(file, params));
      if (!mention) return null;
      return { range: to.toRange(file.document, mention), placeholder: mention.entity.name };
    }),
  );

  connection.onRenameRequest(
    inFile((file, params) => {
      const { document, analysis } = file;
      try {
        const edits = renameAt(analysis, offsetIn(file, params), params.newName);
        return { changes: { [document.uri]: edits.map((edit) => to.toTextEdit(document, edit)) } };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new ResponseError(LSPErrorCodes.RequestFailed, to.toSentence(error.diagnostics[0]));
      }
    }),
  );

  connection.onCodeAction(
    inFile(async (file, { range, context }) => {
      const { document } = file;
      // A client without this capability takes only commands, and a fix is an edit.
      if (!client?.codeAction?.codeActionLiteralSupport) return [];
      if (context.only && !context.only.includes(CodeActionKind.QuickFix)) return [];
      const [from, until] = [document.offsetAt(range.start), document.offsetAt(range.end)];
      return (await file.problems())
        .filter(({ start, end }) => start <= until && from <= end)
        .flatMap((problem) =>
          problem.fixes.map(({ title, edit }) => ({
            title,
            kind: CodeActionKind.QuickFix,
            diagnostics: [to.toDiagnostic(document, problem)],
            isPreferred: problem.fixes.length === 1,
            edit: { changes: { [document.uri]: [to.toTextEdit(document, edit)] } },
          })),
        );
    }),
  );

  connection.onDocumentSymbol(
    inFile(({ document, analysis }) => {
      const symbols = outline(analysis).map((heading) => to.toSymbol(document, heading));
      const showsTrees = client?.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return showsTrees ? symbols : to.flatten(document.uri, symbols);
    }),
  );

  connection.onDocumentFormatting(
    inFile(({ document }) =>
      formattingEdits(document.getText()).map((edit) => to.toTextEdit(document, edit)),
    ),
  );
}
