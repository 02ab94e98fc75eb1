// Holds each package's public entry against its report in api/. With --write it updates them.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const root = fileURLToPath(new URL("..", import.meta.url));
const writes = process.argv.includes("--write");
const scratch = mkdtempSync(join(tmpdir(), "groupmatch-api-"));

function matchesReport(name) {
  const folder = join(root, "packages", name);
  const compilerOptions = { module: "nodenext", target: "es2023", skipLibCheck: true, types: [] };
  const config = ExtractorConfig.prepare({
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
        // A type that is reached only through an export is promised all the same.
        includeForgottenExports: true,
      },
    },
    packageJsonFullPath: join(folder, "package.json"),
  });
  const messageCallback = (message) => {
    message.handled =
      message.logLevel !== "error" && message.messageId !== "console-api-report-diff";
  };
  const options = { localBuild: writes, printApiReportDiff: !writes, messageCallback };
  const { apiReportChanged, errorCount } = Extractor.invoke(config, options);
  return errorCount === 0 && (writes || !apiReportChanged);
}

const changed = readdirSync(join(root, "packages")).filter((name) => !matchesReport(name));
rmSync(scratch, { recursive: true });
if (changed.length > 0) {
  console.error(`The public API differs from its report in: ${changed.join(", ")}.`);
  console.error("If it only adds to what was released, run `npm run api -- --write`.");
  process.exitCode = 1;
}
