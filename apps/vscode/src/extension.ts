import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  // As a module, it runs on the editor's own Node, so nothing else has to be installed.
  const server = { module: context.asAbsolutePath("server.cjs"), transport: TransportKind.stdio };
  client = new LanguageClient("groupmatch", server, {
    documentSelector: [{ language: "groupmatch" }],
  });
  await client.start();
}

export const deactivate = (): Promise<void> | undefined => client?.stop();
