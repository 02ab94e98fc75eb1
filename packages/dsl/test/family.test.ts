import { check, compile, Family, format } from "@groupmatch/dsl";
import {
  analyse,
  completionsAt,
  hoverAt,
  linearScale,
  logarithmicScale,
  outline,
  renameAt,
} from "@groupmatch/dsl/internal";
import fc from "fast-check";
import { expect, test } from "vitest";

const TEXT = `# A family.
version 3
param n: int = (1 + 1) * 2 in 2..2000  # groups
param k: int = 3 in 1..n
param w: real = 1 / 4 in -1e-9..1e9
param fixed: int = n + 1
right r
for i in 1..n { left l[i] { r: abs(w) * min(i, k) } }
`;

test("a range changes no default, and a user may set a value outside it", () => {
  const { instance, parameters } = compile(TEXT);
  expect(instance.groupNames).toHaveLength(4);
  expect(parameters.get("k")).toEqual({ type: "int", value: 3, range: { low: 1, high: 4 } });
  expect(parameters.get("fixed")).toEqual({ type: "int", value: 5 });
  expect(compile(TEXT, { set: { n: 2500 } }).instance.groupNames).toHaveLength(2500);
});

test.each([
  ["param n: int = 9 in 2..7", "1:16 bad-range", /default of n, 9, .* from 2 to 7/],
  ["param n: int = 2 in 7..2", "1:21 bad-range", /empty/],
  ["param n: int = 2 in 1..2.5", "1:24 type", /an int/],
  ["param x: real = 2 in true..3", "1:22 type", /number/],
  ["param n: int = 2 in 1..n", "1:24 unknown-name", /"n"/],
  ["param b: bool = true in 0..1", "1:25 type", /int = 0 in 0\.\.1/],
  ["let n = 2 in 1..3", "1:14 misplaced", /only a parameter/],
  ["param n: int = 2 in 3", "1:22 syntax", /\.\./],
  ["param x: real = 2 in 1..1e999", "1:25 bad-range", /finite/],
])("%s is refused", (text, where, words) => {
  const [{ place, code, message, remedy }, ...more] = check(text);
  expect(`${place.line}:${place.column} ${code}`).toBe(where);
  expect(more).toEqual([]);
  expect(`${message} ${remedy}`).toMatch(words);
});

test("a vertex called `in` may follow a let", () => {
  expect(check("right in\nleft x {\n  let w = 2\n  in: w\n}")).toEqual([]);
});

test("the formatter tidies a range", () => {
  expect(format("param x:real=-1   in-2 .. 3*(4)")).toBe("param x: real = -1 in -2..3 * (4)\n");
});

test("an editor shows, outlines, renames and completes a range", () => {
  const analysis = analyse(TEXT);
  const k = TEXT.indexOf("k: int");
  expect(hoverAt(analysis, k, []).signature).toBe("param k: int = 3 in 1..n");
  expect(TEXT.slice(k, outline(analysis)[1].end)).toBe("k: int = 3 in 1..n");
  const renamed = renameAt(analysis, TEXT.indexOf("n: int"), "m").map(({ start }) => start);
  expect(renamed).toContain(TEXT.indexOf("1..n") + 3);
  const offered = (text) =>
    completionsAt(analyse(text), text.length, []).terms.map(({ label }) => label);
  expect(offered("param n: int = 4 ")).toEqual(["in"]);
  expect(offered("param a: int = 1\nparam n: int = 4 in ")).toContain("a");
});

test("a pinned parameter is not the adversary's, and its range grows to hold it as a default", () => {
  const family = new Family(TEXT, { set: { n: "3000" } });
  expect(family.rangedAt({}).map(({ name }) => name)).toEqual(["k", "w"]);
  expect(family.withDefaults({})).toContain("param n: int = 3000 in 2..3000  # groups");
});

test("the text with new defaults is the member with those values", () => {
  const family = new Family(TEXT);
  const values = fc.record(
    {
      n: fc.integer({ min: -3, max: 9 }),
      k: fc.integer({ min: -3, max: 20 }),
      w: fc.double({ noNaN: true, noDefaultInfinity: true }),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(values, (wanted) => {
      const ranged = family.rangedAt(wanted);
      for (const { value, low, high } of ranged) {
        expect(value).toBeGreaterThanOrEqual(low);
        expect(value).toBeLessThanOrEqual(high);
      }
      const settled = Object.fromEntries(ranged.map(({ name, value }) => [name, value]));
      expect(compile(family.withDefaults(wanted)).instance).toEqual(
        family.member(settled).instance,
      );
    }),
  );
});

test("a scale rises through its range, and finds a value's position again", () => {
  const end = fc.double({ min: -1e300, max: 1e300, noNaN: true });
  const position = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
  fc.assert(
    fc.property(end, end, position, (a, b, at) => {
      const [low, high] = [Math.min(a, b), Math.max(a, b)];
      fc.pre(high - low > Math.max(1e-290, 1e-3 * Math.abs(high)));
      const parameter = { name: "x", isWhole: false, value: low, low, high };
      for (const scale of [linearScale(parameter), logarithmicScale(parameter, 1e-9)]) {
        expect({ low: scale.valueAt(0), high: scale.valueAt(1) }).toEqual({ low, high });
        expect(scale.valueAt(at)).toBeLessThanOrEqual(scale.valueAt(at + 0.01));
        expect(scale.positionOf(scale.valueAt(at))).toBeCloseTo(at, 5);
      }
    }),
  );
});
