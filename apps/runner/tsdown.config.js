import { cpSync } from "node:fs";
import { defineConfig } from "tsdown";
import { licenceNotices } from "../../scripts/licence-notices.js";

const isTypes = (path) => !path.endsWith(".js");
const isExample = (path) => !/node_modules|\.turbo|\.json$/.test(path);

// Chunks export through getters, and a call through one more than halves the speed of a hot loop.
// No export here is ever reassigned, so plain values serve.
const GETTER =
  /Object\.defineProperty\(exports, (['"]\w+['"]), \{\s*enumerable: true,\s*get: function\s*\(\) \{\s*return ([\w$]+);\s*\}\s*\}\);/g;
const plainExports = {
  name: "plain-exports",
  renderChunk: (code) => code.replace(GETTER, "exports[$1] = $2;"),
};

// One bundle, because the parser alone takes half a second to load as separate files.
export default defineConfig({
  entry: {
    groupmatch: "src/groupmatch.ts",
    thread: "src/executors/thread.ts",
    "program-parent": "src/user-policy/program-parent.ts",
  },
  platform: "node",
  // Node loads CommonJS some 25 ms sooner, which is a sixth of a small command.
  format: "cjs",
  checks: { legacyCjs: false },
  plugins: [plainExports, licenceNotices().write],
  dts: false,
  // Less text to parse at each start. Names stay, for the trace in a bug report.
  minify: { mangle: false, compress: false },
  logLevel: "warn",
  deps: { onlyBundle: false },
  // The command carries all that it reads, so that it works wherever it is installed.
  onSuccess() {
    for (const name of ["core", "policies"]) {
      cpSync(`../../packages/${name}/dist`, `dist/types/${name}`, {
        recursive: true,
        filter: isTypes,
      });
    }
    cpSync("../../examples", "dist/examples", { recursive: true, filter: isExample });
    cpSync("../../packages/adversary/attacks", "dist/attacks", { recursive: true });
    cpSync("../playground/dist", "dist/playground", { recursive: true });
  },
});
