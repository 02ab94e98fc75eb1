import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compilePolicy, generateModule } from "@groupmatch/codegen";
import { defineInstance, pack } from "@groupmatch/core";
import fc from "fast-check";
import { Project, ts } from "ts-morph";
import { afterAll, expect, test } from "vitest";
import {
  AWKWARD_NAMES,
  arbitraryInstance,
  withArrivals,
} from "../../core/test/arbitrary-instance.ts";

const folder = mkdtempSync(join(tmpdir(), "codegen-"));
afterAll(() => rmSync(folder, { recursive: true }));

function written(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test("the module holds the instance, whatever its names", () => {
  fc.assert(
    fc.property(withArrivals(arbitraryInstance({ names: AWKWARD_NAMES })), (instance) => {
      const exports = {};
      new Function(
        "exports",
        ts.transpile(generateModule(instance), {
          module: ts.ModuleKind.CommonJS,
          target: ts.ScriptTarget.ES2023,
        }),
      )(exports);
      expect(pack(defineInstance(exports.instance))).toEqual(instance);
    }),
    { numRuns: 40 },
  );
});

test("the module has the range of each parameter that has one", () => {
  const parameters = new Map([
    ["n", { value: 4, range: { low: -2, high: 1e21 } }],
    ["fixed", { value: true }],
  ]);
  expect(generateModule(defineInstance({ right: [], groups: {} }), { parameters })).toContain(
    'export const ranges = { "n": { low: -2, high: 1e+21 } } as const',
  );
});

test("a misspelt name fails to compile, and the right one compiles", () => {
  const office = defineInstance({ right: ["desk"], groups: { mon: { ann: { desk: 5 } } } });
  const compilerOptions = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    skipLibCheck: true,
    types: [],
  };
  const project = new Project({ compilerOptions });
  const here = (name) => join(import.meta.dirname, name);
  project.createSourceFile(
    here("office.ts"),
    generateModule(office, { parameters: new Map([["size", { value: 3 }]]) }),
  );
  const uses = (left, right, group, parameter) => [
    `const l: Left = "${left}";`,
    `solve(graph).matching[0].right === "${right}";`,
    `play(graph, "greedy", { order: ["${group}"] });`,
    `const n: 3 = parameters.${parameter};`,
  ];
  const head = `import { defineInstance, solve } from "@groupmatch/core"; import { play } from "@groupmatch/policies"; import { instance, type Left, parameters } from "./office.js"; const graph = defineInstance(instance);`;
  const faultyLines = (name, lines) =>
    project
      .createSourceFile(here(name), [head, ...lines].join("\n"))
      .getPreEmitDiagnostics()
      .map((fault) => fault.getLineNumber());
  expect(faultyLines("good.ts", uses("ann", "desk", "mon", "size"))).toEqual([]);
  expect(faultyLines("bad.ts", uses("anne", "dsk", "mom", "sise"))).toEqual([2, 3, 4, 5]);
});

const POLICY = `import { definePolicy } from "@groupmatch/policies";
import { wait } from "./wait.js";
export default definePolicy({
  name: "mine",
  start: () => (arrival) => (arrival.step <= wait ? "skip" : arrival.propose(arrival.edges)),
});`;

test("a policy compiles with what it imports, and its hash follows the content alone", () => {
  written("wait.ts", "export const wait: number = 1;");
  const { modules, hash } = compilePolicy(written("mine.ts", POLICY));
  expect(modules.map(({ imports }) => imports)).toEqual([[["./wait.js", 1]], []]);
  expect(compilePolicy(written("copy.ts", POLICY.replaceAll("\n", "\r\n"))).hash).toBe(hash);
  written("wait.ts", "export const wait: number = 2;");
  expect(compilePolicy(join(folder, "mine.ts")).hash).not.toBe(hash);
});

test("a plain object is a policy too, and may use Node", () => {
  const text = `import { cpus } from "node:os";
    export default {
      name: process.env.NAME ?? String(cpus().length),
      parameters: { wait: { kind: "count" as const, default: 1 } },
      start: (_: unknown, { wait }: { wait: number }) => () => (wait ? ("skip" as const) : { accepted: [] }),
    };`;
  expect(compilePolicy(written("plain.ts", text)).modules).toHaveLength(1);
});

test.each([
  ["typo.ts", POLICY.replace("arrival.edges", "arrival.edgs"), /typo.ts:5:\d+.*edgs/s],
  ["shape.ts", '\nexport default { name: "x", start: () => () => 7 };', /shape.ts:2:1/],
  ["named.ts", "export const policy = 1;", /no default export/],
  ["broken.js", "export default {\n name: ,\n};", /broken.js:2:/],
])("%s is refused at its line", (name, text, words) => {
  written("wait.ts", "export const wait: number = 1;");
  expect(() => compilePolicy(written(name, text))).toThrow(words);
});

test("a policy's numbers come from its code and all that it imports, and not from its comments", () => {
  written("limits.ts", "const HOURS = 24;\nexport const DAY = HOURS * 60;");
  written("table.json", '{ "most": [77] }');
  const file = written(
    "numbers.ts",
    `import { DAY } from "./limits.ts";
    import table from "./table.json";
    // Not 555.
    export default { name: "n666", start: () => () => (DAY + table.most[0] > 1_500 / (1 << 4) ? "skip" : "skip") as "skip" };`,
  );
  const { numbers } = compilePolicy(file);
  expect(numbers).toEqual(expect.arrayContaining([24, 1440, 77, 1500, 16]));
  expect(numbers.filter((number) => number === 555 || number === 666)).toEqual([]);
});

test("marks change nothing that the code does, and show each branch that it did not reach", () => {
  const file = written(
    "marked.ts",
    `class Base { constructor(readonly first: number) {} }
class Sum extends Base { constructor(readonly second: number) { super(1); } }
export function work(n: number) {
  let total = new Sum(2).second;
  outer: for (let i = 0; i < n; i++) for (;;) if (i > 99) break outer; else continue outer;
  switch (n) { case 1: total++; break; default: total += 10; }
  const twice = (x: number) => x > 5 ? 2 * x : -x;
  return n < 0 && total > 0 ? 0 : twice(total);
}
export default { name: "marked", start: () => () => "skip" as const };`,
  );
  const { modules, branches } = compilePolicy(file, { marks: "marks" });
  const [exports, marks] = [{}, []];
  new Function("exports", "marks", modules[0].code)(exports, marks);
  expect(exports.work(3)).toBe(24);
  const unreached = branches.filter((_, index) => !marks[index]);
  expect(
    unreached.filter(({ line }) => line < 10).map(({ line, text }) => `${line} ${text}`),
  ).toEqual(["5 break outer;", "6 total++;", "6 break;", "7 -x", "8 total > 0", "8 0"]);
});

const SKIPPER = 'export default { name: "skipper", start: () => () => ({ accepted: [] }) };';

test.each([
  ["a.ts", 'import prices from "./prices.json"; console.log(prices);'],
  ["a.ts", 'import prices = require("./prices.json"); console.log(prices);'],
  ["a.ts", 'declare const require: (name: string) => unknown; require("./prices.json");'],
  ["a.mjs", 'export { default as prices } from "./prices.json" with { type: "json" };'],
  ["a.js", 'const later = () => import("./prices.json");'],
  ["a.js", 'const later = () => require("./prices");'],
  ["a.js", 'require("./circle.cjs");'],
  ["a.js", 'require("./native.mjs");'],
  ["a.js", 'import "./circle.cjs";'],
  ["a.js", `require(${JSON.stringify(join(folder, "prices.json"))});`],
  ["a.js", 'import { join } from "node:path"; require(join(__dirname, "prices.json"));'],
  ["a.js", `const name = "prices"; require(__dirname + \`/\${name}.json\`);`],
])("the hash of %s covers the file behind: %s", (name, text) => {
  written("circle.cjs", 'require("./circle.cjs"); module.exports = require("./prices.json");');
  written("native.mjs", 'import prices from "./prices.json" with { type: "json" };');
  const file = written(name, `${text}\n${SKIPPER}`);
  const [first, second] = ["[1]", "[2]"].map((prices) => {
    written("prices.json", prices);
    return compilePolicy(file);
  });
  expect(second.hash).not.toBe(first.hash);
  expect(second.modulesHash).toBe(first.modulesHash);
  expect(second.withComputedPaths).toEqual([]);
});

test("the hash of a policy that loads no other file stays, and a computed path is told", () => {
  const text = `require("node:os"); require("./absent.json"); require(process.env.TABLE); ${SKIPPER}`;
  const { hash, withComputedPaths } = compilePolicy(written("alone.js", text));
  expect(hash).toBe(createHash("sha256").update(JSON.stringify(text)).digest("hex"));
  expect(withComputedPaths).toEqual([join(folder, "alone.js")]);
});

const COMPARES = "const [a, b, c, d] = [1, 2, 0, 3]; export const value = [a < b, d > (c)];";

test.each([
  ["compares.js", COMPARES, [true, true]],
  ["compares.mjs", COMPARES, [true, true]],
  ["compares.cjs", COMPARES, [true, true]],
  ["variable.js", COMPARES.replaceAll(/\bb\b/g, "number"), [true, true]],
  ["typed.js", "interface A {} export const value: number = new Map<string, A>().size;", 0],
  ["own-type.js", "export const value = new Set<Price>([1, 2]).size;", 2],
  ["generic.js", "export const value = new Set<number>([1, 2]).size;", 2],
])("%s means what it says when it is imported and marked", (name, text, value) => {
  written(name, text);
  const file = written("importer.js", `export { value } from "./${name}"; ${SKIPPER}`);
  const { modules } = compilePolicy(file, { marks: "marks", onLoop: "onLoop" });
  const exports = {};
  new Function("exports", "marks", "onLoop", modules[1].code)(exports, [], () => {});
  expect(exports.value).toEqual(value);
});

test.each([
  ["const a = ;", "Expression expected", 11],
  ["const a: number = ;", "Expression expected", 19],
  ["let a; let a;", "Cannot redeclare block-scoped variable 'a'", 5],
])("the JavaScript %j gets one fault, in plain words", (text, cause, column) => {
  const place = expect.objectContaining({ line: 2, column });
  const fault = { code: "syntax", message: `this is not JavaScript: ${cause}`, place };
  expect(() => compilePolicy(written("slip.js", `\n${text}\n${SKIPPER}`))).toThrow(
    expect.objectContaining({ diagnostics: [expect.objectContaining(fault)] }),
  );
});
