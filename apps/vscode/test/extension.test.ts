import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { highlights } from "@groupmatch/dsl/internal";
import { unzipSync } from "fflate";
import { beforeAll, expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { SAMPLE } from "../../../packages/dsl/test/sample.ts";
import { ROOT, workspace } from "../../runner/test/command.ts";
import { openInServer } from "../../runner/test/lsp-client.ts";

const { path, write } = workspace();
const packed = (name) => path(join("extension", name));
const readPacked = (name) => JSON.parse(readFileSync(packed(name), "utf8"));

beforeAll(() => {
  execFileSync(process.execPath, [join(ROOT, "apps/vscode/pack.js"), path("a.vsix")]);
  mkdirSync(path("extension"));
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(path("a.vsix")))))
    write(name, bytes);
});

test("the packed server starts and answers, away from any node_modules", async () => {
  expect(readFileSync(packed(readPacked("package.json").main), "utf8")).toContain("server.cjs");
  const { diagnostics, stop } = await openInServer(
    [packed("server.cjs")],
    "right desk\nleft x { desc: 1 }",
  );
  expect(diagnostics[0].message).toContain('did you mean "desk"?');
  expect(await stop()).toBe(0);
});

test("the packed grammar colours as the lexer does", async () => {
  const wasm = createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm");
  await oniguruma.loadWASM(readFileSync(wasm));
  const [declared] = readPacked("package.json").contributes.grammars;
  const grammar = await new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => readPacked(declared.path),
  }).loadGrammar(declared.scopeName);
  const scopes = {
    comment: /^comment/,
    text: /^string/,
    number: /^constant.numeric/,
    keyword: /^(keyword|storage|constant.language)/,
    function: /^support.function/,
  };
  const roles = new Set();
  let stack = textmate.INITIAL;
  for (const line of `import "a.gm"\nright "open # \\"\n${SAMPLE}expect true and 2e-3 > .5`.split(
    "\n",
  )) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    for (const { start, end, role } of highlights(line)) {
      roles.add(role);
      for (const token of tokens.filter((it) => it.startIndex < end && start < it.endIndex)) {
        expect(token.scopes[1], `${line} at ${start}`).toMatch(scopes[role]);
      }
    }
  }
  expect(roles.size).toBe(5);
});
