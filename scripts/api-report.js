// Holds each package's public entry against its report in api/, and fails on a public name that has no
// documentation or that cannot be imported. With --write it updates the reports. Either way it then
// writes the reference, as Markdown, into docs/reference/.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const root = fileURLToPath(new URL("..", import.meta.url));
const writes = process.argv.includes("--write");
const scratch = mkdtempSync(join(tmpdir(), "groupmatch-api-"));
const models = join(scratch, "models");

const FAULT = { logLevel: "error", addToApiReportFile: false };

function configOf(name) {
  const folder = join(root, "packages", name);
  const compilerOptions = { module: "nodenext", target: "es2023", skipLibCheck: true, types: [] };
  return ExtractorConfig.prepare({
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, "dist/index.d.ts"),
      compiler: { overrideTsconfig: { compilerOptions, files: ["dist/index.d.ts"] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(root, "api"),
        reportTempFolder: scratch,
      },
      docModel: { enabled: true, apiJsonFilePath: join(models, `${name}.api.json`) },
      messages: {
        extractorMessageReporting: { "ae-undocumented": FAULT, "ae-forgotten-export": FAULT },
        tsdocMessageReporting: { default: FAULT },
      },
    },
    packageJsonFullPath: join(folder, "package.json"),
  });
}

/** Prints the faults of one package, and the difference from its report. */
function extract(name) {
  const messageCallback = (message) => {
    message.handled =
      message.logLevel !== "error" && message.messageId !== "console-api-report-diff";
  };
  const options = { localBuild: writes, printApiReportDiff: !writes, messageCallback };
  return Extractor.invoke(configOf(name), options);
}

function writeReference() {
  const documenter = createRequire(import.meta.url).resolve(
    "@microsoft/api-documenter/package.json",
  );
  const command = join(documenter, "../bin/api-documenter");
  const folders = ["--input-folder", models, "--output-folder", join(root, "docs/reference")];
  execFileSync(process.execPath, [command, "markdown", ...folders], { stdio: "pipe" });
}

function fail(...lines) {
  for (const line of lines) console.error(line);
  process.exitCode = 1;
}

const results = readdirSync(join(root, "packages")).map((name) => [name, extract(name)]);
const namesWhere = (holds) => results.filter(([, result]) => holds(result)).map(([name]) => name);
const faulty = namesWhere(({ errorCount }) => errorCount > 0);
const changed = writes ? [] : namesWhere(({ apiReportChanged }) => apiReportChanged);
if (faulty.length > 0) {
  fail(`Document or export the names that are listed above, in: ${faulty.join(", ")}.`);
}
if (changed.length > 0) {
  fail(
    `The public API differs from its report in: ${changed.join(", ")}.`,
    "If it only adds to what was released, run `npm run api -- --write`.",
  );
}
writeReference();
rmSync(scratch, { recursive: true });
