import { check, compile } from "@groupmatch/dsl";
import { describe, expect, test } from "vitest";
import { faultsOf, itemsOf, readerOf } from "./helpers.ts";

test.each([
  ["fn count(k: int): int = if k == 0 then 0 else 1 + count(k - 1)\n[count(1000)]", [1000]],
  [
    `let a = even(7)
    fn even(k: int): int = if k == 0 then 1 else odd(k - 1)
    fn odd(k: int): int = if k == 0 then 0 else even(k - 1)
    [a, odd(7)]`,
    [0, 1],
  ],
  [
    "var n = 1\nfn f(): int = n\nlet a = f()\nn = 2\n[for n in [5] for x in [a, f(), n]: x]",
    [1, 2, 5],
  ],
  ["fn f(k: int): int = sum([for i in 1..k: f(i - 1) + i])\n[f(3)]", [11]],
  ["fn sum(x: int): int = -x\nlet sum = 2\n[sum(sum)]", [-2]],
  [
    "fn then(var: int, fn: int): int = if var > fn then var else fn\nlet then = 1\n[then(then, 4)]",
    [4],
  ],
])("%s", (text, items) => {
  expect(itemsOf(text)).toEqual(items);
});

test("a function draws the numbers that its body would draw in its place", () => {
  expect(itemsOf("fn u(): real = uniform(0, 1)\n[u(), u()]")).toEqual(
    itemsOf("[uniform(0, 1), uniform(0, 1)]"),
  );
});

test("the new words stay free as names of every kind", () => {
  const { instance } = compile(`param var: int = 1, let fn = 2, let import = 3, let list = 4
    right then, var, import[1..var]
    group fn { left var { then: fn, var: var, import[1]: import + list } }
    left import
    arrivals mallows(0.5) { fn
      import }`);
  expect([...instance.graph.edgeWeight]).toEqual([7, 2, 1]);
  expect(instance.arrivals.order).toEqual(["fn", "import"]);
});

test("a claim may use lists, functions and a choice beside its measures", () => {
  const { expectations } = compile(`fn twice(x: real): real = 2 * x
    var w = [1, 2]
    expect opt == twice(sum(w)) + (if len(w) > 5 then w[6] else ratio("p"))
    w[1] = 100`);
  const at = (opt) => expectations[0].holds({ opt, ratio: () => ({ low: 0.5, high: 0.5 }) });
  expect(at(6.5)).toBe(true);
  expect(at(6)).toBe(false);
});

test.each([
  ["fn f(): int = 0.5", /^1:15 type: the result of f/],
  ["fn f(x: int): int = x\nlet a = f(0.5)", /^2:11 type: the argument x of f/],
  ["fn f(x: int): int = x\nlet a = f()", /^2:9 arguments: .*f\(x\)/],
  ["fn f(x: int, x: int): int = x", /^1:14 duplicate/],
  ["fn f(): int = 1\nfn f(): int = 2", /^2:4 duplicate/],
  ["fn f(x: float): int = 1\nlet a = f(1)", /^1:9 type: there is no type "float"/],
  ["if true { fn f(): int = 1 }", /^1:11 misplaced/],
  ["fn f(): int = n\nlet n = 1", /^1:15 unknown-name: .*above the function/],
  ["let a = g()\nlet n = 1\nfn f(): int = n\nfn g(): int = f()", /^1:9 too-early: g reads "n"/],
  ["fn f(): bool = coin(0.5)\nfn g(): bool = f()\nexpect g()", /^3:8 misplaced: .*draw/],
  ["fn f(): real = opt", /^1:16 misplaced/],
  ["fn f(k: int): real = 1 + f(k + 1)\nlet a = f(1)", /^1:26 limit: .*1,000 calls/],
  [`fn f(): real = ${"-(".repeat(90)}f()${")".repeat(90)}\nlet a = f()`, /^2:9 limit: .*too deep/],
  ["fn f(): list<int> = [1..9000000, f()[1]]\nlet a = f()", /^1:21 limit: .*50 million/],
])("%j is refused", (text, fault) => {
  expect(faultsOf(text)).toEqual([expect.stringMatching(fault)]);
});

test("a fault in a function points at its body and at the call, and later statements still run", () => {
  const [inside, after] = check(
    "fn f(k: int): real = 1 / k\nlet a = f(0)\nlet b = a\nlet c = ln(0)",
  );
  expect(inside).toMatchObject({ place: { line: 1, column: 22 }, related: { place: { line: 2 } } });
  expect(after.place.line).toBe(4);
});

describe("an import", () => {
  const readFile = readerOf({
    "lib/a.gm": 'import "./base.gm"\nfn a(): real = base() + sum(column("../t.csv", "x"))',
    "b.gm": 'import "lib/base.gm"\nfn b(k: int): real = base() / k',
    "lib/base.gm": "version 4\nfn base(): real = floor(e)",
    "one.gm": 'import "two.gm"',
    "two.gm": 'import "./one.gm"',
    "family.gm": "fn f(): int = 1\nleft a",
    "broken.gm": "fn f(): int = n\nfn g(: int",
  });
  const readColumn = (path, heading) => (`${path} ${heading}` === "t.csv x" ? [10, 20] : []);
  const faults = (text) =>
    check(text, { file: "here/main.gm", readFile }).map(
      ({ code, place, related }) => `${code} ${place.file}:${place.line} ${related?.place.line}`,
    );

  test("starts each path from its own file, and sees none of the importer's names", () => {
    const text =
      'import "lib/a.gm"\nimport "b.gm"\nimport "b.gm"\nright e\nfn base(): int = 0\n[a(), b(4), base()]';
    expect(itemsOf(text, { readFile, readColumn })).toEqual([32, 0.5, 0]);
  });

  test.each([
    ['\nimport "one.gm"', ["import-cycle here/two.gm:1 2"]],
    ['import "family.gm"', ["misplaced here/family.gm:2 1"]],
    [
      'import "broken.gm"\nlet n = f()',
      ["unknown-name here/broken.gm:1 1", "syntax here/broken.gm:2 1"],
    ],
    ['import "none.gm"\nlet n = f()', ["cannot-read here/main.gm:1 undefined"]],
    ['import "b.gm"\n\nlet n = b(0)', ["bad-value here/b.gm:2 3"]],
    ['import "b.gm"\nlet n = base()', ["unknown-name here/main.gm:2 undefined"]],
    ['import "b.gm"\nfn b(): int = 1', ["duplicate here/main.gm:2 2"]],
  ])("%j has its fault in the right file", (text, wanted) => {
    expect(faults(text)).toEqual(wanted);
  });

  test("that never ends is refused", () => {
    const endless = { readFile: () => 'import "deeper/a.gm"' };
    expect(faultsOf('import "a.gm"', endless)).toEqual([expect.stringContaining("200 imported")]);
  });
});
