import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";

/** Starts a server as VS Code does. */
export function startServer(args) {
  const child = spawn(process.execPath, [...args, "--stdio", `--clientProcessId=${process.pid}`]);
  onTestFinished(() => void child.kill());
  const ended = once(child, "exit");
  const connection = createProtocolConnection(child.stdout, child.stdin);
  connection.listen();
  return { connection, ended };
}

/** Starts a server, and opens one document in it. */
export async function openInServer(args, text, uri = "untitled:a.gm") {
  const { connection, ended } = startServer(args);
  const nextDiagnostics = () =>
    new Promise((resolve) =>
      connection.onNotification("textDocument/publishDiagnostics", (sent) =>
        resolve(sent.diagnostics),
      ),
    );
  const textDocument = {
    hover: { contentFormat: ["markdown"] },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  };
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities: { textDocument },
  });
  await connection.sendNotification("initialized", {});
  const notify = async (method, params) =>
    (
      await Promise.all([
        nextDiagnostics(),
        connection.sendNotification(`textDocument/${method}`, params),
      ])
    )[0];
  return {
    diagnostics: await notify("didOpen", {
      textDocument: { uri, languageId: "groupmatch", version: 1, text },
    }),
    ask: (method, params = {}) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params }),
    change: ({ range, newText }) =>
      notify("didChange", {
        textDocument: { uri, version: 2 },
        contentChanges: [{ range, text: newText }],
      }),
    edited: (edits) => TextDocument.applyEdits(TextDocument.create(uri, "", 1, text), edits),
    async stop() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      return (await ended)[0];
    },
  };
}
