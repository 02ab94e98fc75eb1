import { InputError } from "@groupmatch/core";
import { check, compile, format } from "@groupmatch/dsl";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SAMPLE } from "./sample.ts";

const brief = ({ code, place }) => `${place.line}:${place.column} ${code}`;
const rendered = (text) => new InputError(...check(text, { file: "office.gm" })).message;

test("an error shows its place, its line and a likely fix", () => {
  expect(rendered("right window\nleft ann { windw: 3 }")).toMatchInlineSnapshot(`
    "error[unknown-name]: there is no right vertex "windw"
     --> office.gm:2:12
      |
    2 | left ann { windw: 3 }
      |            ^^^^^ did you mean "window"?"
  `);
});

test("a second declaration points at both places", () => {
  expect(rendered("right a\nleft x {\n  a: 1\n  a: 2\n}")).toMatchInlineSnapshot(`
    "error[duplicate]: the edge from "x" to "a" is given twice
     --> office.gm:4:3
      |
    4 |   a: 2
      |   ^ keep one of the two
     --> office.gm:3:3
      |
    3 |   a: 1
      |   - first here"
  `);
});

test.each([
  ["left y { x: 2 }\nleft x", "2:10 type", /right vertex, but "x" is a left vertex/],
  ["left x { a: a }", "2:13 type", /must be a number/],
  ["left x { r[1.5]: 1 }", "2:12 type", /an int/],
  ["left x { r[4 / 2]: 1 }", "2:12 type", /floor/],
  ["left x { r: 1 }", "2:10 indices", /takes 1 index/],
  ["left x { r[4]: 1 }", "2:10 unknown-name", /r\[4\]/],
  ["if false { left x { a: true } }", "2:24 type", /bool/],
  ["left e { a: 1 / e }", "2:17 type", /hides the constant/],
  ["left x { a: -1 }", "2:13 bad-weight", /negative/],
  ["left x { a: 1e999 }", "2:13 bad-weight", /not finite/],
  ["left x { a: 1 / 0 }", "2:13 bad-value", /1 \/ 0/],
  ["left x { a: sqrt(-1) }", "2:13 bad-value", /sqrt/],
  ["left x { a: uniform(2, 1) }", "2:13 bad-value", /low ≤ high/],
  ["left x { a: sqrt(1, 2) }", "2:13 arguments", /sqrt\(x\)/],
  ["left x { a: opt }", "2:13 misplaced", /expect/],
  ["left x { a }", "2:10 syntax", /no weight/],
  ["left x { a: 1 a: 2 }", "2:15 syntax", /comma/],
  ["left x {\n a:\n r[1]: 2 }", "3:4 syntax", /expected a value/],
  ['left "x { a: 1 }', "2:6 syntax", /closing quote/],
  ["left x { a: 1\nleft y { a: 2 }", "2:8 syntax", /never closed/],
  ["lfet x { a: 1 }", "2:1 syntax", /did you mean "left"/],
  ["left 7 { a: 1 }", "2:6 syntax", /double quotes/],
  ["left x { if !true { a: 1 } }", "2:13 syntax", /write `not`/],
  ["left x { a: 2 ^ −3 }", "2:17 syntax", /typeset minus/],
  ["left x { a: 3² }", "2:14 syntax", /found "²"/],
  ["left x { a: 1; r[1]: 2 }", "2:14 syntax", /comma or a line end/],
  ["left x { a: 2 ** 3 }", "2:16 syntax", /`\^`/],
  ["}", "2:1 syntax", /a statement/],
  ["a: 1", "2:1 misplaced", /inside `left/],
  ["group g { right b, }", "2:20 syntax", /name/],
  ["group g { }", "2:7 empty-group", /empty/],
  ["group x { left y }\nleft x", "3:6 duplicate", /group "x"/],
  ["right r[3]", "2:7 duplicate", /r\[3\]/],
  ["param n = 3", "2:7 type", /needs a type/],
  ["param n: int = 0.5", "2:16 type", /floor/],
  ["version 5", "2:9 version", /update/],
  ["right z { capacity: 1.5 }", "2:21 type", /must be an int/],
  ["right z { capacity: 1 - 2 }", "2:21 bad-capacity", /0 or more/],
  ["right z { capacty: 2 }", "2:11 misplaced", /did you mean/],
  ["right z { capacity: 2, capacity: 3 }", "2:24 two-capacities", /twice/],
  ["left x\narrivals mallows(2) { x }", "3:10 bad-arrivals", /dispersion/],
  ["expect ratio(binomial) > 0", "2:8 arguments", /in quotes/],
  ["right s[1..10 ^ 12]", "2:7 limit", /1 million vertices/],
  ["for i in 1..10000 { for j in 1..10000 { } }", "2:30 limit", /50 million/],
  [`let x = ${"(".repeat(5000)}`, "2:209 limit", /200 levels/],
  [`let x = ${"-".repeat(5000)}1`, "2:210 limit", /200 levels/],
  ["if true { ".repeat(5000), "2:2009 limit", /200 levels/],
  [`let x = ${"[".repeat(5000)}`, "2:109 limit", /200 levels/],
  [`let x = ${"[for i in ".repeat(5000)}`, "2:1009 limit", /200 levels/],
  [`let x = ${"f(1)[".repeat(5000)}`, "2:1010 limit", /200 levels/],
  [`let x = ${"if true then 1 else ".repeat(5000)}`, "2:4009 limit", /200 levels/],
])("fault %#", (text, where, words) => {
  const diagnostics = check(`right a, r[1..3]\n${text}`);
  expect(diagnostics.map(brief)).toEqual([where]);
  expect(`${diagnostics[0].message} ${diagnostics[0].remedy}`).toMatch(words);
});

test("one run lists faults of syntax, type and value, and none that only follows from another", () => {
  const text = `right a, b
right c d
let k = 1 +
left x { a: k, d: 1, b: -2 }
left y { aa: 1, b: , a: true }
left x { a: 1 }`;
  expect(check(text).map(brief)).toEqual([
    "2:9 syntax",
    "3:12 syntax",
    "4:25 bad-weight",
    "5:10 unknown-name",
    "5:20 syntax",
    "5:25 type",
    "6:6 duplicate",
  ]);
});

test("a setting must fit a parameter", () => {
  const set = (values) => () => compile("param size: int = 1", { set: values });
  expect(set({ sizes: 2 })).toThrow(/did you mean "size"/);
  expect(set({ size: "1.5" })).toThrow(/whole number/);
  expect(set({ size: "" })).toThrow(/whole number/);
});

test("arbitrary and mutated text gives diagnostics, never an exception", () => {
  const words = SAMPLE.split(/(?=[\s,:[\](){}"])|(?<=[\s,:[\](){}"])/);
  const edit = fc.tuple(
    fc.nat(words.length),
    fc.nat(3),
    fc.oneof(fc.constantFrom(...words), fc.string({ unit: "binary", maxLength: 2 })),
  );
  const mutated = fc
    .array(edit, { maxLength: 4 })
    .map((edits) =>
      edits.reduce((all, [at, cut, word]) => all.toSpliced(at, cut, word), words).join(""),
    );
  const soup = fc.array(fc.constantFrom(...words), { size: "medium" }).map((all) => all.join(" "));
  fc.assert(
    fc.property(fc.oneof(mutated, mutated, soup, fc.string({ unit: "binary" })), (text) => {
      const diagnostics = check(text);
      for (const { place, remedy } of diagnostics) {
        expect(remedy).toBeTruthy();
        if (place) expect(place.column).toBeGreaterThan(0);
      }
      if (diagnostics.length > 0) return;
      const { instance, expectations } = compile(text);
      const measures = { opt: 1, ratio: () => ({ low: 0, high: 1 }), guarantee: () => null };
      for (const claim of expectations) expect(claim.holds(measures)).toBeTypeOf("boolean");
      expect(compile(format(text)).instance).toEqual(instance);
      expect(format(format(text))).toBe(format(text));
      expect(format(text).replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
    }),
    { numRuns: 4000 },
  );
});
