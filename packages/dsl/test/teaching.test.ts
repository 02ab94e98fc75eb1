import { compile } from "@groupmatch/dsl";
import { expect, test } from "vitest";
import { faultsOf } from "./helpers.ts";

test.each([
  ["let a = w[0]", "the first item is w[1]"],
  ["let a = w[-1]", "w[len(w)]"],
  ["let a = w[1, 1]", "w[i][j]"],
  ["let a = w[1:2]", "[for i in a..b: list[i]]"],
  ["let a = n // 2\nseed a", "floor(a / b)"],
  ["let a = n // the size of it", "| a comment starts with #"],
  ["n += 1", "`n = n + …`"],
  ["w[1] *= 2", "`w[1] = w[1] * …`"],
  ["n++", "`n = n + 1`"],
  ["def f(x): return x\nseed f(1)", "`fn half(x: real): real = x / 2`"],
  ["fn f(x: int) -> int = x", "`fn half("],
  ["fn f(x: list[int]): int = 1", "list<real>"],
  ["for i in w, j in w { }", "`for i in a { for j in b { … } }`"],
  ["let a = [for i in w, j in w: i]", "`[for i in a for j in b: …]`"],
  ["let a = [2 * x for x in w]", "write the loop first"],
  ["for i in range(3) { }", "1..n"],
  ["for i in 1:3 { }", "two dots"],
  ["for i in 1..3:", "braces"],
  ["let a = n > 1 ? 1 : 2", "`if c then a else b`"],
  ["left x { desk: n > 1 ? 1 : 2 }", "`if c then a else b`"],
  ["let a = 1 if n > 1 else 2", "`if c then a else b`"],
  ["let a = if n > 1 { 1 } else { 2 }", "`if c then a else b`"],
  ["if 1 in w { }", "contains(list, x)"],
  ["let a = sample(1..5, 2)", "`[1..n]`"],
  ["let a = w.length", "len(list)"],
  ["append(w, 1)", "`w = append(w, x)`"],
  ["let a = [\n  1\n  2\n]", "a comma between the items"],
  ["let a = [\n  1\n  -2\n]", "a comma between the items"],
  ["let a = [\n  [1, 2]\n  [2]\n]", "a comma between the items"],
  ["let a = [\n  w\n  [2]\n]", "a comma between the items"],
  ["let a = sort(w)[1..2]", "no slices"],
  ["let a = [for i in 1:3: i]", "two dots"],
  ["a <- 1", "`let x = 1`"],
  ["for i in w { break }", "inside an `if`"],
  ["left x { for i in [1, 1] { desk: i } }", "unique(list)"],
  ["left x { desk = 1 }", "give a weight with `:`"],
  ["left x { dsek: 1 }", 'did you mean "desk"?'],
])("%j gets our spelling, and no other error", (text, remedy) => {
  expect(faultsOf(`right desk, \n  chair\nvar n = 3, var w = [1, 2]\n${text}`)).toEqual([
    expect.stringContaining(remedy),
  ]);
});

test.each([
  ["let h = 1\nfor k in 2..4 { let h = h + 1 / k }", ["declare it with `var`"]],
  ["var h = 1\nif true { var h = 2 * h }", ["write `h = …` without `var`"]],
  ["let h = 1\nif true { let h = 2 }", []],
  ["let h = 1\nif true { let h = [for h in 1..2: h] }", []],
  ["let h = 1\nif true { let g = h, let h = 3 }", []],
])("%j warns only of a variable that is hidden and read", (text, remedies) => {
  expect(compile(text).warnings.map(({ remedy }) => remedy)).toEqual(
    remedies.map((remedy) => expect.stringContaining(remedy)),
  );
});
