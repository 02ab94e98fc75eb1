import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { edges, fault, notes } from "./helpers.ts";

const BIDS = "ann/ann-blue:2 ann/ann-red:1.5 bob/bob-red:4";

describe("the same edges", () => {
  test.each([
    ["without a header", "ann,red,1.5\nann,blue,2\nbob,red,4"],
    [
      "between spaces",
      "# bids\n% of spring\nann red 1.5\nann  blue 2 # late\n#cy red 9\nbob\tred 4",
    ],
    ["under a header in a comment", "# left right weight\nann red 1,5\nann blue 2\nbob red 4"],
    ["under other headings", "Bids, spring\n\nfare,rider,car\n1.5,ann,red\n2,ann,blue\n4,bob,red"],
    ["from Gephi", "Source,Target,Id,Weight\nann,red,0,1.5\nann,blue,1,2\nbob,red,2,4"],
    ["with an index", ",who,car,bid\n0,ann,red,1.5\n1,ann,blue,2\n2,bob,red,4"],
    ["from R", '"who" "car" "bid"\n"1" "ann" "red" 1.5\n"2" "ann" "blue" 2\n"3" "bob" "red" 4'],
    ["printed", "   who   car  bid\n0  ann   red  1.5\n1  ann  blue  2.0\n2  bob   red  4.0"],
    [
      "in Markdown",
      "```\n| who | car | bid |\n|---|---|--:|\n| ann | red | 1.5 |\n| ann | blue | 2 |\n| bob | red | 4 |\n```",
    ],
    ["as money", "left;right;weight\nann;red;1,50 €\nann;blue;2 €\nbob;red;4 €\nTotal;;7,50 €"],
    ["with a sum", "left,right,weight\nann,red,1.5\nann,blue,2\nbob,red,4\n,,7.5"],
    [
      "with a sum that has two names",
      "who,car,bid\nann,red,1.5\nann,blue,2\nbob,red,4\nTotal,3 bids,7.5",
    ],
    [
      "from a database",
      "+---+---+---+\n| who | car | bid |\n+---+---+---+\n| ann | red | 1.5 |\n| ann | blue | 2 |\n| bob | red | 4 |\n+---+---+---+\n3 rows in set",
    ],
    [
      "as a numbered matrix",
      "No.,who,red,blue,Average\n1,ann,1.5,2,1.75\n2,bob,4,,4\n\nSource: our books",
    ],
    ["from networkx", "ann red {'weight': 1.5}\nann blue {'weight': 2}\nbob red {'weight': 4}"],
    ["as a matrix", "who,red,blue\nann,1.5,2\nbob,4,NA"],
    ["as R's matrix", '"red" "blue"\n"ann" 1.5 2\n"bob" 4 -Inf'],
    ["as R's table", "     car\nwho    red  blue\n  ann  1.5   2.0\n  bob  4.0    NA"],
    ["as a printed pivot", "car  red  blue\nwho\nann  1.5   2.0\nbob  4.0   NaN"],
    ["under two header rows", ",bid,bid\ncar,red,blue\nwho,,\nann,1.5,2\nbob,4,"],
    ["with sums", ",red,blue,Total\nann,1.5,2,3.5\nbob,4,-,4"],
    ["with means", ",red,blue,All\nann,1.5,2,1.75\nbob,4,,4\nAll,2.75,2,2.5"],
    [
      "as an adjacency matrix",
      ",ann,bob,red,blue\nann,0,0,1.5,2\nbob,0,0,4,0\nred,1.5,4,0,0\nblue,2,0,0,0",
    ],
  ])("%s", async (_, text) => {
    expect(await edges(text)).toBe(BIDS);
  });
});

test.each([
  ["1.5 nan 3\n4 5 6"],
  ["[[1.5 nan 3. ]\n [4.  5.  6. ]]"],
  ["array([[1.5, nan, 3. ],\n       [4. , 5. , 6. ]], dtype=float32)"],
  ["     [,1] [,2] [,3]\n[1,]  1.5   NA    3\n[2,]  4.0    5    6"],
  ["2 3\n1.5 - 3 4\n5 6"],
])("%j is a bare matrix", async (text) => {
  expect(await edges(text)).toBe("l1/l1-r1:1.5 l1/l1-r3:3 l2/l2-r1:4 l2/l2-r2:5 l2/l2-r3:6");
});

test.each([
  [
    "who       car   bid\nAnn Lee   red   1\nBo        a b   2",
    "Ann Lee/Ann Lee-red:1 Bo/Bo-a b:2",
  ],
  ["who,Group,a,b\nx,mon,1.5,\ny,mon,,2", "mon/x-a:1.5 mon/y-b:2"],
  [
    "     Job 1  Job 2\nx 1      1      2\nx 2      3      4",
    "x 1/x 1-Job 1:1 x 1/x 1-Job 2:2 x 2/x 2-Job 1:3 x 2/x 2-Job 2:4",
  ],
  [
    '{"who": {"0": 7, "1": 7, "2": 8}, "job": {"0": 1, "1": 2, "2": 1}, "pay": {"0": 5, "1": 6, "2": 4}}',
    "7/7-1:5 7/7-2:6 8/8-1:4",
  ],
  ["2 3 5\n7 1 5\n7 2 6\n7 3 1\n8 1 4\n8 2 2", "7/7-1:5 7/7-2:6 7/7-3:1 8/8-1:4 8/8-2:2"],
  ["1 7 0.5\n1 8 2\n2 7 3", "1/1-7:0.5 1/1-8:2 2/2-7:3"],
  ["user,item,score\n1,1,5\n2,1,3", "1/1-1:5 2/2-1:3"],
  [",0,1\n0,5,6\n1,7,", "0/0-0:5 0/0-1:6 1/1-0:7"],
  ['left,right,weight\n#1,a,"$1,234"\n#2,a,50%', "#1/#1-a:1234 #2/#2-a:0.5"],
  ["left,right,weight\nTotal,a,2\nTotal,Total,3", "Total/Total-Total:3 Total/Total-a:2"],
])("%j", async (text, expected) => {
  expect(await edges(text)).toBe(expected);
});

test.each([
  [
    "1,2,3\n2,1,4\n3,3,9",
    /options.format = "edges" or options.format = "matrix"/,
    { format: "edges" },
    "1/1-2:3 2/2-1:4 3/3-3:9",
  ],
  [
    "a b 1\nb c 2",
    /"b" is at both ends.*options.leftColumn = "1".*options.leftVertex/,
    { leftVertex: "b" },
    "b/b-a:1 b/b-c:2",
  ],
  ["a b 1\nb c 2", /options.leftColumn = "1"/, { leftColumn: "1" }, "a/a-b:1 b/b-c:2"],
  ["who,car\nann,red", /header or an edge/, { leftColumn: "who" }, "ann/ann-red:1"],
  ["x,a,1\nx,a,2", /^2:2 .*options.repeats/, { repeats: "sum" }, "x/x-a:3"],
  ["x,a,1\nx,a,2", /twice/, { repeats: "max" }, "x/x-a:2"],
  ["x,a,1\ny,a,NA", /^2:3 .*options.drop = \["missing"\]/, { drop: ["missing"] }, "x/x-a:1"],
  ["x,a,1\ny,a,(2)", /^2:3 .*options.drop = \["negative"\]/, { drop: ["negative"] }, "x/x-a:1"],
  [
    "left,right,Fare,km run\nx,a,30,2",
    /options.weightFormula/,
    { weightFormula: 'fare - 10 * "km run"' },
    "x/x-a:10",
  ],
  ["-1.5,\n,2", /negative/, { weightFormula: "3 - value" }, "l1/l1-r1:4.5 l2/l2-r2:1"],
])("%j is asked about, and a flag settles it", async (text, words, options, expected) => {
  expect(await fault(text)).toMatch(words);
  expect(await edges(text, options)).toBe(expected);
});

test("sums under no known name are asked about", async () => {
  const text = ",a,b,c,Summe\nx,1,2,4,7\ny,2,2,2,6\nz,5,1,0,6";
  expect(await fault(text)).toMatch(/"Summe".*options.totals/);
  expect(await edges(text, { totals: "drop" })).not.toMatch(/Summe/);
  expect(await edges(text, { totals: "keep" })).toMatch(/x-Summe:7/);
});

test("what was assumed is said", async () => {
  expect(await notes("who,car,cost\nx,a,1")).toMatch(/"who" as the left.*"cost" is a cost/);
  expect(await notes("x,a,1\ny,a,", { drop: ["missing"] })).toMatch(/left out 1 edge .*missing/);
  expect(await fault("x,a,$1\ny,a,€2")).toMatch(/^2:3 .*one currency/);
});

test.each([
  ["fair", /^1:1 .*no column "fair".*fare/],
  ["fare +", /^1:7 /],
  ["fare fare", /^1:6 .*operator/],
  ["fare > 1", /must be a number/],
  ["process.exit(1)", /^1:/],
  ["1 / (fare - 3)", /^2:3 .*1 \/ 0/],
])("the formula %j is refused", async (weightFormula, words) => {
  expect(await fault("left,right,fare\nx,a,3", { weightFormula })).toMatch(words);
});

describe("times", () => {
  const log = (...times) =>
    `left;right;weight;at\n${times.map((at, i) => `x${i};a;1;${at}`).join("\n")}`;
  const options = { timeColumn: "at", window: "15m" };
  test.each([
    "13/03/2026 14:02",
    "3/13/26 2:02:59 PM",
    "13.03.2026 14:02:00",
    "2026/03/13 15:02 +01:00",
    "13-Mar-2026 14:02",
    "March 13th, 2026, 9:02 am -0500",
    "Fri, 13 Mar 2026 14:02:00 GMT",
    "Fri Mar 13 14:02:00 2026",
    "13/Mar/2026:14:02:00 +0000",
    "20260313140200",
  ])("%s", async (time) => {
    expect(await edges(log(time), options)).toBe("2026-03-13T14:00:00Z/x0-a:1");
  });

  test("a date and its time of day may stand in two columns", async () => {
    expect(await edges("2026-03-13 14:02 x a 1", { ...options, timeColumn: "1" })).toBe(
      "2026-03-13T14:00:00Z/x-a:1",
    );
  });

  test("the whole column decides the order, or else an option", async () => {
    expect(await edges(log("03/04/2026", "03/14/2026"), options)).toMatch(/^2026-03-04T/);
    expect(await edges(log("03/04/2026"), { ...options, dateOrder: "day-first" })).toMatch(
      /^2026-04-03T/,
    );
    expect(await fault(log("13/03/2026", "03/14/2026"), options)).toMatch(/day-first, but/);
  });

  test("a bare number's unit is said", async () => {
    const days = log("46094.34375", "46094.35416666666");
    expect(await notes(days, options)).toMatch(/seconds.*options.timeUnit = "days"/);
    expect(await edges(days, { ...options, timeUnit: "days" })).toBe(
      "3982551300..3982552200/x0-a:1 3982552200..3982553100/x1-a:1",
    );
    expect(await edges(log("1773410520000"), options)).toBe(
      await edges(log("1773410520"), options),
    );
  });
});

test("an edge list and its matrix read alike, under any delimiter", async () => {
  const weight = fc.integer({ min: 0, max: 900 }).map((n) => n + 0.25);
  const grids = fc.integer({ min: 2, max: 5 }).chain((width) =>
    fc.array(fc.array(weight, { minLength: width, maxLength: width }), {
      minLength: 2,
      maxLength: 5,
    }),
  );
  await fc.assert(
    fc.asyncProperty(
      grids,
      fc.constantFrom(",", ";", "\t", " ", "|"),
      fc.boolean(),
      async (grid, mark, hasHeader) => {
        const text = (rows) => rows.map((row) => row.join(mark)).join("\n");
        const list = grid.flatMap((row, i) => row.map((cell, j) => [`x${i}`, `a${j}`, cell]));
        const matrix = [
          ["who", ...grid[0].map((_, j) => `a${j}`)],
          ...grid.map((row, i) => [`x${i}`, ...row]),
        ];
        const expected = list.map(([x, a, cell]) => `${x}/${x}-${a}:${cell}`).join(" ");
        expect(await edges(text(hasHeader ? [["who", "what", "pay"], ...list] : list))).toBe(
          expected,
        );
        expect(await edges(text(matrix))).toBe(expected);
      },
    ),
  );
});
