import { check, compile, format, print } from "@groupmatch/dsl";
import { expect, test } from "vitest";

const KINDS = "right r\nleft a { r: 1 }\nfor i in 1..2 { group g[i] { left x[i] { r: i } } }\n";

test("each statement is a line, and the printed text has the same ones", () => {
  const text = `let n = 2\ndemand n + 1\ndemand 1 { a: 0.5 }\n${KINDS}demand (n) {\n  for i in 1..2 { if i > 1 { let p = 1 / i, g[i]: p } }\n}\ndemand 4 {}`;
  const { instance } = compile(text);
  expect(instance.demand.lines).toEqual([
    { count: 3 },
    { count: 1, chances: { a: 0.5 } },
    { count: 2, chances: { "g[2]": 0.5 } },
    { count: 4, chances: {} },
  ]);
  expect(compile(print(instance)).instance).toEqual(instance);
  expect(compile(format(text)).instance).toEqual(instance);
});

test("`demand` stays free as a name", () => {
  const texts = [
    "right demand\nleft x { demand: 2 }",
    "let demand = 3\nright r\nleft x { r: demand }",
    "var demand = 3\ndemand = 4\nright r\nleft x { r: demand }",
    "right r\nleft demand { r: 1 }\nleft b { r: 1 }\narrivals mallows(0.5) {\n  demand\n  b\n}",
    "right r\nleft demand { r: 1 }\nleft b { r: 1 }\narrivals orders { order(1) { demand, b }, order(1) { b, demand } }",
  ];
  for (const text of texts) expect(compile(text).instance.demand).toBeUndefined();
});

test.each([
  ["demand 2 { a: 0.7, g[1]: 0.6 }", /sum to 1.3/],
  ["demand 2 { a: 0 - 0.1 }", /cannot have the chance -0.1/],
  ["demand 2 { a: 0.1, a: 0.2 }", /two chances/],
  ["demand 2 { g[3]: 0.1 }", /no group "g\[3\]"/],
  ["demand 2 { a }", /has no chance/],
  ["demand 2 { r: 0.5 }", /right vertex/],
  ["demand 2.5", /number of arrivals/],
  ["demand 0 - 1", /cannot have -1 arrivals/],
  ["demand 2000000", /limit of 1 million/],
  ["demand 2\narrivals mallows(0.5)", /cannot have mallows arrivals/],
  ["group h { left y { r: 1 }, demand 1 }", /cannot stand here/],
])("%j is refused at its line", (text, cause) => {
  const [{ message, place }] = check(KINDS + text);
  expect(message).toMatch(cause);
  expect(place.line).toBe(4);
});

test("chances that sum to 1 but for rounding are taken", () => {
  const text =
    "right r\nfor i in 1..49 { left l[i] { r: 1 } }\ndemand 1 { for i in 1..49 { l[i]: 1 / 49 } }";
  expect(check(text)).toEqual([]);
});

test("a text knows whether it is random, and each draw has other numbers under its own seed too", () => {
  const text = "seed 5\nright r\nleft a { r: uniform(0, 1) }";
  const weightAt = (draw) => compile(text, { draw }).instance.graph.edgeWeight[0];
  expect(weightAt(0)).toBe(weightAt(undefined));
  expect(new Set([0, 1, 2].map(weightAt)).size).toBe(3);
  expect(compile(text).isRandom).toBe(true);
  expect(compile(`${KINDS}let z = max(1, sum([1..3]))`).isRandom).toBe(false);
});
