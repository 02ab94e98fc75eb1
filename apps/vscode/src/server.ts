// The server of `groupmatch lsp`, without the other commands.
import { serve } from "@groupmatch/runner/src/lsp/serve.ts";

serve();
