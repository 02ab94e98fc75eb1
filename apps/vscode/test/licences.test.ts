import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { ROOT, workspace } from "../../runner/test/command.ts";

const { path, launch } = workspace();
const read = (file) => readFileSync(join(ROOT, file), "utf8");

function expectNotices(text, packages) {
  expect(text).toContain(read("LICENSE").trim());
  const notices = text.split(/\n-{80}\n\n/);
  for (const name of packages) {
    expect(
      notices.find((notice) => notice.startsWith(`${name} `)),
      name,
    ).toMatch(/copyright/i);
  }
}

test("the command has the licences of what it bundles, and of nothing else", () => {
  const text = read("apps/runner/dist/LICENSES.txt");
  expectNotices(text, ["commander", "chevrotain", "@e965/xlsx", "d3-scale"]);
  expect(text).not.toMatch(/^(bullmq|vitest) /m);
});

test.each(["apps/playground/dist", "apps/runner/dist/playground"])("%s has its own", (folder) => {
  expectNotices(read(`${folder}/LICENSES.txt`), ["@codemirror/view", "@e965/xlsx", "chevrotain"]);
});

test("the extension has those of its client and its server", async () => {
  const packing = launch(process.execPath, [join(ROOT, "apps/vscode/pack.js"), "a.vsix"]);
  expect(await packing.ended).toBe(0);
  const text = strFromU8(unzipSync(readFileSync(path("a.vsix")))["extension/LICENSES.txt"]);
  expectNotices(text, ["vscode-languageclient", "vscode-languageserver", "chevrotain"]);
});

test("SheetJS, which a third party republishes, has an exact version", () => {
  const { dependencies } = JSON.parse(read("packages/formats/package.json"));
  expect(dependencies["@e965/xlsx"]).toMatch(/^[\d.]+$/);
});
