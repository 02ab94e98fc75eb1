// Packs the extension, its server and all that they import into the .vsix file that is named.
// A .vsix is a zip with two XML files. The usual tool for it needs Node 22 and native binaries.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { zipSync } from "fflate";
import { build } from "tsdown";
import { licenceNotices } from "../../scripts/licence-notices.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(join(here, path), "utf8"));
const filesIn = (folder) =>
  readdirSync(folder).map((name) => [`extension/${name}`, readFileSync(join(folder, name))]);

const { description, license } = readJson("package.json");
const { version } = readJson("../runner/package.json");
const manifest = { ...readJson("manifest.json"), description, license, version };

async function bundle() {
  const outDir = mkdtempSync(join(tmpdir(), "groupmatch-extension-"));
  try {
    await build({
      config: false,
      cwd: here,
      entry: ["src/extension.ts", "src/server.ts"],
      outDir,
      platform: "node",
      format: "cjs",
      checks: { legacyCjs: false },
      plugins: [licenceNotices().write],
      dts: false,
      minify: { mangle: false },
      logLevel: "warn",
      deps: { onlyBundle: false, neverBundle: ["vscode"] },
    });
    return filesIn(outDir);
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}

const VSIX_MANIFEST = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description>${description}</Description>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${manifest.engines.vscode}"/>
    </Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

const MEDIA_TYPES = {
  ".cjs": "application/javascript",
  ".json": "application/json",
  ".vsixmanifest": "text/xml",
};

function contentTypes(names) {
  const types = [...new Set(names.map((name) => extname(name)))].map(
    (end) => `<Default Extension="${end}" ContentType="${MEDIA_TYPES[end] ?? "text/plain"}"/>`,
  );
  return `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join("")}</Types>
`;
}

const files = Object.fromEntries([
  ["extension.vsixmanifest", Buffer.from(VSIX_MANIFEST)],
  ["extension/package.json", Buffer.from(JSON.stringify(manifest, null, 2))],
  ["extension/LICENSE.txt", readFileSync(join(here, "../../LICENSE"))],
  ...filesIn(join(here, "static")),
  ...(await bundle()),
]);
files["[Content_Types].xml"] = Buffer.from(contentTypes(Object.keys(files)));
const [, , target] = process.argv;
writeFileSync(target, zipSync(files));
console.log(`Install it with: code --install-extension ${target}`);
