import { edgeCount, namedEdge, solve } from "@groupmatch/core";
import { check, compile } from "@groupmatch/dsl";
import { describe, expect, test } from "vitest";

const edgesOf = (text, options) => {
  const { graph } = compile(text, options).instance;
  const edges = Array.from({ length: edgeCount(graph) }, (_, edge) => namedEdge(graph, edge));
  return edges.map(({ left, right, weight }) => `${left}-${right}:${weight}`).sort();
};
const weightOf = (expression) =>
  solve(compile(`right a\nleft x { a: ${expression} }`).instance).opt;

test("a plain instance", () => {
  const text = `
    right desk, window,
      "corner office"  # three of them
    group monday {
      left ann { desk: 5, window: 3 }
      left bob {
        desk: 4.5
        "corner office": .5,
      }
    }
    left cy { window: 2e3 }
    left idle`;
  expect(compile(text).instance.groupNames).toEqual(["cy", "idle", "monday"]);
  expect(edgesOf(text)).toEqual([
    "ann-desk:5",
    "ann-window:3",
    "bob-corner office:0.5",
    "bob-desk:4.5",
    "cy-window:2000",
  ]);
});

test("loops, conditions and variables work at every level", () => {
  const text = `
    param n: int = 2
    param rich: bool = false
    for i in 1..n { group g[i] {
      let own = r[i, 0]
      if i == 1 { left x[i] { own: 1 } } else if rich { left y { own: 9 } } else {
        left x[i] { for j in 1..n { let w = 10 * j, if j != i { r[j, 0]: w } } }
      }
    } }
    for i in 5..4 { left never { r[9, 9]: 1 } }
    right r[1..n, 0], none[1..0]`;
  expect(edgesOf(text)).toEqual(["x[1]-r[1,0]:1", "x[2]-r[1,0]:10"]);
  expect(edgesOf(text, { set: { rich: "true" } })).toEqual(["x[1]-r[1,0]:1", "y-r[2,0]:9"]);
  expect([...compile(text, { set: { n: 1 } }).parameters]).toEqual([
    ["n", { type: "int", value: 1 }],
    ["rich", { type: "bool", value: false }],
  ]);
});

test.each([
  ["1 + 2 * 3 - 4 / 8", 6.5],
  ["10 - 3 - 2", 5],
  ["5 + -2 ^ 2", 1],
  ["2 ^ 3 ^ 2", 512],
  ["2 ^ -1 * 3", 1.5],
  ["10 ^ -5", 1e-5],
  ["-7 % 3", 2],
  ["max(1, floor(pi), 2) + ln(e)", 4],
  [Array(20_000).fill("1").join(" + "), 20_000],
  [`${"(".repeat(190)}1${")".repeat(190)}`, 1],
])("arithmetic %#", (expression, value) => {
  expect(weightOf(expression)).toBe(value);
});

test.each([
  ["not 1 > 2 and 1 <= 1", true],
  ["1 < 2 < 2", false],
  ["true or 1 / 0 > 1", true],
  ["false or true and false", false],
  ["a == a", true],
])("the condition %s is %s", (condition, value) => {
  expect(edgesOf(`right a\nleft x { if ${condition} { a: 1 } }`)).toHaveLength(Number(value));
});

test("keywords and built-ins can be names, and a quoted member is the member", () => {
  const text = `
    param seed: int = 2
    right e, for, or, Zoë, r[1], "s[2]"
    left left { e: seed
      or: 1 + 0
      for: 3, Zoë: 4, "r[1]": 5, s[2]: 6 }`;
  expect(edgesOf(text).join(" ")).toBe(
    "left-Zoë:4 left-e:2 left-for:3 left-or:1 left-r[1]:5 left-s[2]:6",
  );
});

test("random weights follow their laws and their seed", () => {
  const draws = (call, seed = 1) =>
    compile(`seed ${seed}\nright a\nfor i in 1..20000 { left x[i] { a: ${call} } }`).instance.graph
      .edgeWeight;
  const means = {
    "uniform(1, 3)": 2,
    "exponential(4)": 0.25,
    "lognormal(0, 0.5)": Math.exp(0.125),
    "pareto(5)": 1.25,
    "randint(1, 6)": 3.5,
  };
  for (const [call, mean] of Object.entries(means)) {
    expect(draws(call).reduce((a, b) => a + b) / 20_000 / mean).toBeCloseTo(1, 1);
  }
  expect(draws("pareto(2)", 2)).not.toEqual(draws("pareto(2)"));
  expect(
    edgesOf("right r[1..1000]\nleft x { for j in 1..1000 { if coin(0.1) { r[j]: 1 } } }").length /
      1000,
  ).toBeCloseTo(0.1, 1);
});

test("a stored file keeps its random weights", () => {
  expect(
    weightOf("uniform(0, 1) + exponential(1) + lognormal(0, 1) + randint(1, 9)"),
  ).toMatchInlineSnapshot(`7.122490867462984`);
});

test("arrival models", () => {
  const readFile = () => "minute\n1\n\n2.5 # late\n";
  const model = (line) =>
    compile(`left a\ngroup t[1] { left b }\narrivals ${line}`, { readFile }).instance.arrivals;
  expect(model("clock(9)")).toEqual({
    kind: "clock",
    horizon: 9,
    distribution: { kind: "uniform" },
  });
  expect(model('clock(9, empirical("past.txt"))').distribution.times).toEqual([1, 2.5]);
  expect(model("mallows(0.5)\nleft A").order).toEqual(["a", "t[1]", "A"]);
  expect(model("biased { a: 2 }").biases).toEqual([{ group: "a", weight: 2 }]);
  expect(model("mallows(0.5) { for i in 1..1 { t[i] }, a }").order).toEqual(["t[1]", "a"]);
  expect(model("orders { order(2) { a, t[1] } }").orders).toEqual([
    { weight: 2, groups: ["a", "t[1]"] },
  ]);
});

describe("a claim", () => {
  const measures = {
    opt: 0.1 + 0.2,
    ratio: () => ({ low: 0.4, high: 0.5 }),
    guarantee: (p) => (p === "none" ? null : 0.4),
  };
  test.each([
    ["opt == 0.3 and opt <= 0.3", true],
    ["opt > 0.3", false],
    ['ratio("p") >= 0.49', true],
    ['ratio("p") > 0.51', false],
    ['not ratio("p") > 0.45', true],
    ['not ratio("p") > 0.3', false],
    ['ratio("p") == 0.45', true],
    ['abs(ratio("p") - 0.45) < 0.001', true],
    ['abs(ratio("p") - 0.6) < 0.05', false],
    ['1 / (ratio("p") - 0.45) > 1000', true],
    ['0.1 < ratio("p") < guarantee("p") - k', false],
    ['guarantee("none") <= 1', false],
    ['not guarantee("none") <= 1', false],
  ])("%s holds: %s", (claim, holds) => {
    const [expectation] = compile(`let k = 0.01\nexpect ${claim}`).expectations;
    expect(expectation.text).toBe(claim);
    expect(expectation.holds(measures)).toBe(holds);
  });
});

test("a file longer than the lexer's chunk loses nothing at the cuts", () => {
  const lines = Array.from(
    { length: 60_000 },
    (_, i) => `left x${i} { "a b": 1.5e-${i % 9}${i % 2 ? " + 0" : ""} } # c`,
  );
  const text = `right "a b"\n${lines.join("\r\n")}`;
  expect(check(text)).toEqual([]);
  const { graph } = compile(text).instance;
  const expected = graph.leftNames.map((name) => Number(`1.5e-${name.slice(1) % 9}`));
  expect(String(graph.edgeWeight)).toBe(String(expected));
});
