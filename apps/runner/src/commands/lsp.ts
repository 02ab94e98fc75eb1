import { serve } from "../lsp/serve.ts";

/** The protocol's library reads `--clientProcessId` itself, and ends the process. */
export async function lspCommand(): Promise<void> {
  serve();
}
