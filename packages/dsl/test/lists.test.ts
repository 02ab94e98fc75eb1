import { compile } from "@groupmatch/dsl";
import fc from "fast-check";
import { expect, test } from "vitest";
import { faultsOf, itemsOf } from "./helpers.ts";

test.each([
  ["[3, 1.5, -4,]", [3, 1.5, -4]],
  ["[1..3, 7, 5..4]", [1, 2, 3, 7]],
  ["[for j in 1..4 if j != 2: j * j]", [1, 9, 16]],
  ["[for i in 1..3 if i != 2 for j in [i..3]: 10 * i + j]", [11, 12, 13, 33]],
  ["[[1, 2], [3]][1]", [1, 2]],
  ["[len([]), sum([]), sum([1, 2.5]), min([3, 2]), max([3, 2]), min(1, 2)]", [0, 0, 3.5, 2, 3, 1]],
  ["sort([10, 9, -1, 2.5])", [-1, 2.5, 9, 10]],
  ["sort([1..4], [5, 0, 5, -1])", [4, 2, 1, 3]],
  ["unique([3, 1, 3, 2, 1])", [3, 1, 2]],
  ["var w:list<list<int>>=[[1\n - 2]]\nw[1]", [-1]],
  ["append(append([], 1), 0.5)", [1, 0.5]],
  ["[for x in 1..3 if contains([3, 1.0], x): x]", [1, 3]],
  ["[if 1 > 2 then 1 / 0 else if true then 2 else 3 + 4, 1 + (if false then 1 else 2)]", [2, 3]],
  ["let w = [5, 6]\nlet v = [\n  for j in 1..2:\n  w[j]\n]\nv", [5, 6]],
  ["var w = [1, 2]\nfor x in w { w = append(w, 10 * x), w[2] = 0 }\nw", [1, 0, 10, 20]],
  ["var order = [2, 1]\norder = sort(order)\norder[1] = 7\norder", [7, 2]],
])("%s", (text, items) => {
  expect(itemsOf(text)).toEqual(items);
});

test("a list of names gives edges and groups, and a vertex may share a list's name", () => {
  const { instance } = compile(`right car[1..2]
    let all = [for j in 1..2: "car"[j]]
    let car = [5, 6]
    let teams = [team[1], team[2]]
    group team[1] { left a { all[2]: car[1] } }
    left b in teams[1] { car[1]: car[2] }
    left c in team[2]`);
  expect(instance.groupNames).toEqual(["team[1]", "team[2]"]);
  expect([...instance.groups.partOf]).toEqual([0, 0, 1]);
  expect([...instance.graph.edgeRight]).toEqual([1, 0]);
  expect([...instance.graph.edgeWeight]).toEqual([5, 6]);
});

test("a choice after `in` gives the group", () => {
  const text =
    "for i in 1..4 { left v[i] in if i < 3 then early else if i == 3 then v[i] else if {} }";
  expect(compile(text).instance.groupNames).toEqual(["early", "if", "v[3]"]);
});

test("no change to a list shows through another name", () => {
  const [name, place] = [fc.constantFrom("a", "b", "c"), fc.constantFrom(1, 2)];
  const step = fc.record({ to: name, from: name, i: place, j: place, x: fc.nat(99) });
  // Each statement stands beside what it does to plain arrays, which are copied after every step.
  const statements = [
    ({ to, i, j, x }, v) => [`${to}[${i}][${j}] = ${x}`, v[to][i - 1].splice(j - 1, 1, x)],
    ({ to, from }, v) => [`${to} = same(${from})`, v[to].splice(0, 9, ...v[from])],
    ({ to, from, i, j }, v) => [
      `${to}[${i}] = ${from}[${j}]`,
      v[to].splice(i - 1, 1, v[from][j - 1]),
    ],
    ({ to, from }, v) => [
      `${to} = sort(${from}, [2, 1])`,
      v[to].splice(0, 9, v[from][1], v[from][0]),
    ],
    ({ to, from, i }, v) => [
      `${to} = [for row in 1..2: ${from}[${i}]]`,
      v[to].splice(0, 9, v[from][i - 1], v[from][i - 1]),
    ],
    ({ to, i, x }, v) => [`${to}[${i}] = append(${to}[${i}], ${x})`, v[to][i - 1].push(x)],
    ({ to, from, i, j, x }, v) => [
      `${to}[${i}] = append(${from}[${j}], ${x})`,
      v[to].splice(i - 1, 1, [...v[from][j - 1], x]),
    ],
    ({ to, from, x }, v) => [
      `for row in ${from} { ${from}[2][1] = ${x}, ${to}[1] = row }`,
      ((last) => [v[from][1].splice(0, 1, x), v[to].splice(0, 1, last)])([...v[from][1]]),
    ],
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...statements), step), { size: "medium" });
  fc.assert(
    fc.property(steps, (chosen) => {
      let values = JSON.parse(
        '{"a": [[1, 2], [3, 4]], "b": [[1, 2], [3, 4]], "c": [[5, 6], [7, 8]]}',
      );
      const lines = chosen.map(([statement, args]) => {
        const [line] = statement(args, values);
        values = JSON.parse(JSON.stringify(values));
        return line;
      });
      const text = `fn same(m: list<list<int>>): list<list<int>> = m
        var a = [[1, 2], [3, 4]], var b = a, var c = [[5, 6], [7, 8]]
        ${lines.join("\n")}
        [for m in [a, b, c] for row in m for x in row: x]`;
      expect(itemsOf(text)).toEqual(Object.values(values).flat(2));
    }),
    { numRuns: 400 },
  );
});

// A copy in each round would cost 10 billion steps, which the limit refuses.
test.each([
  ["w[i] = at(w, i) + len(w)", "w[n]", 200_000],
  ["m[2][i] = m[2][i] + m[1][i]", "m[2][n]", 200_000],
  ["w = append(w, i)", "len(w)", 200_000],
  ["m[1] = append(m[1], i)", "len(m[1])", 200_000],
  ["let j = pick(w), w[j] = w[j] + 1", "sum(w) - sum(all)", 100_000],
  ["w = append(w, 1), let j = pick(w)", "len(w)", 200_000],
  ["w[i] = len(sample(all, 2)) + len(sample(all, 3, w))", "sum(w)", 500_000],
])("the work of `%s` does not grow with the list", (statement, result, value) => {
  const text = `let n = 100000, let all = [1..n], var w = all, var m = [all, all]
    fn at(list: list<int>, i: int): int = list[i]
    for i in 1..n { ${statement} }
    [${result}]`;
  expect(itemsOf(text)).toEqual([value]);
});

test.each([
  ["let a = [1, 2][3]", /^1:16 bad-place: there is no place 3 in a list of 2/],
  ["var w = [1]\nw[1 - 1] = 2", /^2:3 bad-place.*count from 1/],
  ["let w = [1, true]", /^1:13 type: .*a bool after an int/],
  ["if false { let a = sum([true]) }", /^1:24 type: .*a list of numbers/],
  ["let a = len(3)", /^1:13 type: .*must be a list/],
  ["let a = append([1], [2])", /^1:21 type: .*join two lists/],
  ["let a = unique([[1]])", /^1:16 type: lists cannot be compared/],
  ["let a = [1] == [1]", /^1:9 type: lists cannot be compared/],
  ["let a = if true then 1 else [1]", /^1:29 type/],
  ["let n = 3\nlet a = n[1]", /^2:9 type: only a list has items/],
  ["for x in 3 { }", /^1:10 type: .*1\.\.n/],
  ["let a = min([])", /^1:9 bad-value: an empty list/],
  ["let a = sum([1e308, 1e308])", /^1:9 bad-value: .*not a finite/],
  ["let a = sample([1, 2], 3)", /^1:9 bad-value: 3 different items/],
  ["let a = sample([1, 2], -1)", /^1:9 bad-value/],
  ["let a = sample([1, 2], 2, [1, 0])", /^1:9 bad-value: .*only 1 can be drawn/],
  ["let a = sample([1, 2], 1, [1])", /^1:9 bad-value: .*length 1/],
  ["let a = pick([0, 0])", /^1:9 bad-value: no weight is above 0/],
  [
    "var w = [1, 1]\nlet a = pick(w)\nw[1] = 1\nlet b = pick(w)\nw[2] = -1\nlet c = pick(w)",
    /^6:9 .*negative/,
  ],
  ["let h = 1\nh = 2", /^2:1 unchangeable: .*`var`/],
  ["for i in 1..2 { i = 2 }", /^1:17 unchangeable/],
  ["var h = 0\nh = h + 0.5", /^2:5 type: .*`var h: real`/],
  ["var w = []", /^1:5 type: .*list<int>/],
  ["param w: list<int> = [1]", /^1:10 type/],
  ["let g = 1\nleft a in g", /^2:11 type: .*team\[g\]/],
  ["let zone = [1]\nleft a in zone[1]", /^2:11 type/],
  ["group g { left a in h }", /^1:21 misplaced/],
  ["left a\nleft b in a", /^2:11 duplicate: .*group of its own/],
  ["left b in a\nleft a", /^2:6 duplicate: .*group of its own/],
  ["expect sum([opt]) > 0", /^1:13 misplaced: opt cannot stand in a list/],
  ["expect pick([1]) > 0", /^1:8 misplaced: .*draw/],
  ["let w = [1..10 ^ 9]", /^1:9 limit: .*10 million items/],
  ["let w = [for i in 1..10 ^ 9: i]", /^1:19 limit/],
  ["let w = [1..10 ^ 6]\nlet m = [for i in 1..100: append(w, 1)]", /^2:27 limit/],
])("%j is refused", (text, fault) => {
  expect(faultsOf(text)).toEqual([expect.stringMatching(fault)]);
});
