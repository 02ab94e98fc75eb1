import { InputError } from "@groupmatch/core";
import { check, compile, print } from "@groupmatch/dsl";
import * as editor from "@groupmatch/dsl/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SAMPLE } from "./sample.ts";

const POLICIES = [{ name: "binomial", summary: "skips some" }];
/** Gives the analysis of a text and the offset of the cursor, which `|` marks in it. */
const at = (marked) => [editor.analyse(marked.replace("|", "")), marked.indexOf("|")] as const;
const apply = (text, edits) =>
  edits.reduceRight(
    (rest, edit) => rest.slice(0, edit.start) + edit.text + rest.slice(edit.end),
    text,
  );
const renamed = (marked, name) =>
  apply(marked.replace("|", ""), editor.renameAt(...at(marked), name));
const problems = (text) => editor.diagnose(editor.analyse(text), POLICIES);

test.each([
  ["right desk\nleft x { | }", "desk", "param"],
  ['right desk\nleft x { "d|" }', '"desk"', "for"],
  ["for i in 1..2 { let a = 1 }\nfor j in 1..2 { left x { r[|", "j", "i"],
  ["let a = 1\nlet b = |\nlet c = 2", "a", "b"],
  ["expect |", "opt", "coin"],
  ["let a = 1 +\n  |", "coin", "opt"],
  ['expect ratio("|', "binomial", "opt"],
  ["arrivals |", "mallows", "normal"],
  ["arrivals clock(9, |)", "normal", "mallows"],
  ["right r\nleft x\narrivals biased { | }", "x", "r"],
  ["param n: |", "int", "left"],
  ["right a { | }", "capacity", "a"],
  ["|", "fn", "then"],
  ["var total = 0\nlet fixed = 1\nif true { | }", "total", "fixed"],
  ["let a = ha|\nfn half(x: real): real = x / 2", "half", "x"],
  ["fn half(size: real): real = |", "size", "opt"],
  ["fn half(x: list<|", "real", "sum"],
  ["let w = [for item in 1..3: 2 * |", "item", "for"],
  ["let w = [for item in 1..3: item]\nlet v = |", "w", "item"],
  ["let w = [for item |", "in", "sum"],
  ["let a = if true |", "then", "else"],
  ["let a = if true then |", "sample", "then"],
  ["let a = if true then 1 |", "else", "then"],
  ["let a = if true then 1 else |", "pick", "let"],
  ["left v[1] |", "in", "sum"],
  ["right r\ngroup team { left a }\nleft b in |", "team", "r"],
  ["right r\nlet all = [r]\nleft a { | }", "all", "fn"],
])("completion in %j offers %s and not %s", (marked, offered, withheld) => {
  const labels = editor.completionsAt(...at(marked), POLICIES).terms.map(({ label }) => label);
  expect(labels).toContain(offered);
  expect(labels).not.toContain(withheld);
});

test.each([
  ["let w = 1 / 2\nlet v = (|w)", "let w: real = 1 / 2"],
  ["right r[1..2]\nleft x { |r[1]: 1 }", "right r[int]"],
  ["let v = uni|form(0, ", "uniform(low: real, high: real): real"],
  ["arrivals uni|form", "uniform"],
  ["# s|qrt", undefined],
  ["var |w = [[1], [2.5]]", "var w: list<list<real>> = [[1], [2.5]]"],
  ["let a = ha|lf(1)\nfn half(x: real): real = x / 2", "fn half(x: real): real"],
  ["fn half(x: real): real = |x / 2", "x: real"],
  ["let a = app|end([1], 2)", "append(list: list<T>, item: T): list<T>"],
  ["let a = m|in([1])", "min(x: real, y: real, …): real\nmin(list: list<real>): real"],
])("hover in %j", (marked, signature) => {
  expect(editor.hoverAt(...at(marked), POLICIES)?.signature).toBe(signature);
});

test.each([
  ['right "a desk"\nleft x { "a dsk": 1 }', 'Change to "a desk"'],
  ["right desk[1..2]\nleft x { desc[1]: 1 }", "Change to desk"],
  ["\ufefflfet x", "Change to left"],
  ["right a { capacty: 2 }", "Change to capacity"],
  ['expect ratio("binomal:p=0.5") > 0', "Change to binomial"],
  ["seed 4 / 2", "Change to floor(4 / 2)"],
  ["seed (1 + 2", "Add )"],
  ["seed 2 ** 3", "Change to ^"],
  ["expect true&&true", "Change to and"],
  ["// a note", "Change to #"],
  ["right e\nlet a = 1 / e", "Change to exp(1)"],
  ["# A note.\r\nleft x { desk: 1 }", "Add right desk"],
])("the first fix mends %j", (text, title) => {
  const [fix] = problems(text)[0].fixes;
  expect(fix.title).toBe(title);
  expect(problems(apply(text, [fix.edit]))).toEqual([]);
});

test.each(["for i in 1..7000 { for j in 1..7000 { let a = i } }", "right r[1..900000]"])(
  "%j is cut short with a hint, and its types are still checked",
  (slow) => {
    const found = problems(`${slow}\nseed true`).map(({ severity, code }) => `${severity} ${code}`);
    expect(found).toEqual(["error type", "hint unchecked"]);
  },
);

test.each([
  ["right |a\ngroup a { left a { a: 1 } }", "b c", 'right "b c"\ngroup a { left a { "b c": 1 } }'],
  ["left |a\narrivals biased { a: 2 }", "if", 'left "if"\narrivals biased { "if": 2 }'],
  ['right |r[1..2]\nleft x { "r[1]": 1 }', "s", 'right s[1..2]\nleft x { "s[1]": 1 }'],
  ["let |a = 1\nfor a in 1..(a) { seed a }", "b", "let b = 1\nfor a in 1..(b) { seed a }"],
  ["fn |f(f: int): int = f(f)\nseed 1", "g", "fn g(f: int): int = g(f)\nseed 1"],
  ["var |w = [1]\nw[1] = [for w in w: w][1]", "v", "var v = [1]\nv[1] = [for w in v: w][1]"],
  ["left a in |g[1]\ngroup g[2] { left b }", "h", "left a in h[1]\ngroup h[2] { left b }"],
])("rename in %j to %s", (marked, name, result) => {
  expect(renamed(marked, name)).toBe(result);
});

test.each([
  ["right |a, b", "b", /already/],
  ["left a\ngroup |g { left x }", "a", /already/],
  ["let |a = 1\nfor i in 1..2 { seed a }", "i", /already/],
  ["let |a = 1\nlet b = 2", "b", /already/],
  ["right |a\nlet b = pi", "pi", /already/],
  ["fn |f(x: int): int = x\nseed abs(1)", "abs", /already/],
  ["let |a = 1", "for", /cannot name/],
  ["right |a", "", /no name/],
  ["right |a", "r[1]", /family/],
  ["right |a\nleft x { a: 1 + }", "b", /error/],
])("rename in %j refuses %j", (marked, name, reason) => {
  expect(() => renamed(marked, name)).toThrow(reason);
});

test("a rename leaves the instance the same up to the name", () => {
  const text = SAMPLE.replace("team[1], team[2]", 'team[1], "team[2]"');
  const analysis = editor.analyse(text);
  const words = (source) =>
    print(compile(source).instance)
      .match(/[\w.-]+/g)
      .sort();
  const mentions = fc.constantFrom(...analysis.mentions);
  fc.assert(
    fc.property(mentions, fc.stringMatching(/^z[a-z]{1,5}$/), ({ start, entity }, name) => {
      const result = apply(text, editor.renameAt(analysis, start, name));
      expect(result).toContain(name);
      const back = result.replace(new RegExp(`\\b${name}\\b`, "g"), entity.name);
      expect(check(result)).toEqual([]);
      expect(words(back)).toEqual(words(text));
      const weights = (source) => [...compile(source).instance.graph.edgeWeight].sort();
      expect(weights(result)).toEqual(weights(text));
    }),
  );
});

test("every feature stays inside a half-written text", () => {
  const place = fc.nat(SAMPLE.length);
  fc.assert(
    fc.property(place, place, (cut, resume) => {
      const text = SAMPLE.slice(0, cut) + (resume > cut ? SAMPLE.slice(resume) : "");
      const analysis = editor.analyse(text);
      const found = editor.diagnose(analysis, POLICIES);
      const spans = [
        ...found,
        ...found.flatMap(({ fixes }) => fixes.map(({ edit }) => edit)),
        editor.completionsAt(analysis, cut, POLICIES),
        editor.hoverAt(analysis, cut, POLICIES) ?? [],
        ...editor.definitionsAt(analysis, cut),
        ...editor.outline(analysis),
        ...editor.formattingEdits(text),
      ].flat();
      try {
        spans.push(...editor.renameAt(analysis, cut, "other"));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      for (const { start, end } of spans) {
        expect(start).toBeGreaterThanOrEqual(0);
        expect(end).toBeGreaterThanOrEqual(start);
        expect(end).toBeLessThanOrEqual(text.length);
      }
    }),
    { numRuns: 500 },
  );
});

test("a division with // gets no fix that would make a comment of it", () => {
  expect(problems("let a = 7 // 2")[0].fixes).toEqual([]);
});

test("a fault of an imported file is marked at the import, and a warning at its `let`", () => {
  const text = 'import "a.gm"\nlet h = 1\nif true { let h = h + 1 }';
  const readers = { readFile: () => "\nfn f(): int = true" };
  expect(editor.diagnose(editor.analyse(text, readers), POLICIES, readers)).toMatchObject([
    { severity: "error", start: 7, end: 13, message: expect.stringContaining("(a.gm:2:15)") },
    { severity: "warning", start: text.lastIndexOf("h = h"), code: "hidden-variable" },
  ]);
});

test("a new word is coloured only where it is no name", () => {
  const coloured = (text) =>
    [...editor.highlights(text)]
      .filter(({ role }) => role === "keyword")
      .map(({ start, end }) => text.slice(start, end));
  expect(coloured('import "a"\nvar x = if a then (1) else 2\nfn f(): int = 1').join(" ")).toBe(
    "import var if then else fn",
  );
  expect(coloured("let then = var + fn\nleft import in g { var: then }").join(" ")).toBe(
    "let left in",
  );
});

test("a very long text is not checked, and a hint says so", () => {
  expect(problems("seed true\n".repeat(60_000))).toMatchObject([{ severity: "hint" }]);
});
