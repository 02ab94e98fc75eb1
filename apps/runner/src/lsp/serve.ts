import { TextDocumentSyncKind, TextDocuments } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { VERSION } from "../version.ts";
import { answerRequests } from "./answer-requests.ts";
import { FilesBeside } from "./files-beside.ts";
import { connectInOrder } from "./lifecycle.ts";
import { OpenFile } from "./open-file.ts";
import { toDiagnostic } from "./to-protocol.ts";

/** A check waits this many milliseconds after a change, so that a burst of key presses is checked once. */
const PAUSE = 100;

/** Speaks the Language Server Protocol on standard input and output, until the client is done. */
export function serve(): void {
  const connection = connectInOrder();
  const documents = new TextDocuments(TextDocument);
  const files = new Map<string, OpenFile>();
  const besides = new Map<string, FilesBeside>();
  const timers = new Map<string, NodeJS.Timeout>();

  function fileAt(uri: string): OpenFile | undefined {
    const document = documents.get(uri);
    if (!document || files.has(uri)) return files.get(uri);
    const beside = besides.get(uri) ?? new FilesBeside(uri);
    besides.set(uri, beside);
    files.set(uri, new OpenFile(document, beside));
    return files.get(uri);
  }

  function forget(uri: string): void {
    files.delete(uri);
    clearTimeout(timers.get(uri));
    timers.delete(uri);
  }

  async function publish(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    const file = fileAt(uri);
    const problems = (await file?.problems()) ?? [];
    // The document may have changed or closed while its tables were read.
    if (file !== files.get(uri)) return;
    const diagnostics = problems.map((each) => toDiagnostic(document, each));
    await connection.sendDiagnostics({ uri, version, diagnostics });
  }

  // A failure on one text must not end the server for all the others.
  const log = (error: Error) => connection.console.error(error.stack ?? String(error));

  function checkSoon(document: TextDocument): void {
    forget(document.uri);
    timers.set(
      document.uri,
      setTimeout(() => publish(document).catch(log), PAUSE),
    );
  }

  documents.onDidChangeContent(({ document }) => checkSoon(document));
  // Any open document may import the one that was saved.
  documents.onDidSave(() => documents.all().forEach(checkSoon));
  documents.onDidClose(({ document: { uri } }) => {
    forget(uri);
    besides.delete(uri);
    connection.sendDiagnostics({ uri, diagnostics: [] }).catch(log);
  });

  connection.onInitialize(({ capabilities }) => {
    answerRequests(connection, fileAt, capabilities);
    const prepares = capabilities.textDocument?.rename?.prepareSupport;
    return {
      serverInfo: { name: "groupmatch", version: VERSION },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        completionProvider: { triggerCharacters: ['"'] },
        hoverProvider: true,
        definitionProvider: true,
        renameProvider: prepares ? { prepareProvider: true } : true,
        codeActionProvider: Boolean(
          capabilities.textDocument?.codeAction?.codeActionLiteralSupport,
        ),
        documentSymbolProvider: true,
        documentFormattingProvider: true,
      },
    };
  });
  connection.onShutdown(() => {
    for (const { uri } of documents.all()) forget(uri);
  });
  documents.listen(connection);
  connection.listen();
}
