import { readInstance, writeInstance } from "@groupmatch/formats";
import { describe, expect, test } from "vitest";
import { namedCapacities } from "../../core/test/arbitrary-instance.ts";
import { edges, edgesOf, fault, notes, parquet, workbook } from "./helpers.ts";

const capacities = async (text, options) =>
  Object.fromEntries(namedCapacities((await readInstance(text, options)).instance.graph));

test.each([
  ["a column", "who,ad,bid,Capacity\nx,a,1,3\ny,a,2,\ny,b,2,1\ny,c,1,", {}],
  [
    "a named column",
    "left,right,weight,slots\nx,a,1,3.0\ny,b,2,1\n,c,,",
    { capacityColumn: "slots" },
  ],
  ["a matrix's row", ",a,b,c\nx,1.5,2,\ny,,2,1\nCapacity,3,1,", {}],
  [
    "GML",
    'graph [ directed 1 node [ id 0 label "x" ] node [ id 1 label "a" capacity 3 ] node [ id 2 label "b" capacity 1 ] node [ id 3 label "c" ] edge [ source 0 target 1 ] edge [ source 0 target 2 ] edge [ source 0 target 3 ] ]',
    {},
  ],
])("%s gives capacities, and the option fills in the rest", async (_, text, options) => {
  expect(await capacities(text, options)).toEqual({ a: 3 });
  expect(await capacities(text, { ...options, capacity: 5 })).toEqual({ a: 3, c: 5 });
});

test("two capacities are refused with both places", async () => {
  await expect(readInstance("left,right,weight,capacity\nx,a,1,2\ny,a,1,3")).rejects.toThrow(
    /2 and 3.*input:3:4.*input:2:4/s,
  );
});

test.each(["json", "graphml", "gexf"])(
  "%s has version 2 only if it holds capacities",
  async (format) => {
    for (const capacity of [1, 2]) {
      const { instance } = await readInstance("x,a,1", { capacity });
      const { text } = await writeInstance(instance, format);
      expect(text).toMatch(new RegExp(`groupmatch\\W{1,3}${capacity}`));
    }
  },
);

test.each(["Quota", "No. of seats", "Max load"])(
  "a matrix's row %j holds capacities",
  async (word) => {
    const text = `Task,a,b\nx,1.5,2\n${word},2,1`;
    expect(await edges(text)).toBe("x/x-a:1.5 x/x-b:2");
    expect(await capacities(text)).toEqual({ a: 2 });
    expect(await edges(text, { totals: "keep" })).toContain(`${word}-a:2`);
  },
);

test("a matrix's column of capacities makes the rows the right side", async () => {
  const text = "Worker,t1,t2,Capacity\nann,10,4,2\nbob,1,,1";
  expect(await edges(text)).toBe("t1/t1-ann:10 t1/t1-bob:1 t2/t2-ann:4");
  expect(await capacities(text)).toEqual({ ann: 2 });
  expect(await capacities(text.replace("Capacity", "Takes"), { capacityColumn: "takes" })).toEqual({
    ann: 2,
  });
  expect(await edges(`${text}\nDemand,1,1,`)).toBe(await edges(text));
  expect(await fault(`${text}\nDemand,2,1,`)).toMatch(/^4:1 both the rows and the columns/);
});

test("a row that is left out still gives its capacity", async () => {
  expect(
    await capacities("left,right,weight,capacity\nx,a,,3\ny,a,1,", { drop: ["missing"] }),
  ).toEqual({ a: 3 });
});

test("a right vertex of capacity 0 is left out, and the left vertices stay", async () => {
  const { instance, notes } = await readInstance("left,right,weight,capacity\nx,a,9,0\ny,b,1,2");
  expect(instance.leftNames).toEqual(["x", "y"]);
  expect(instance.rightNames).toEqual(["b"]);
  expect(edgesOf(instance)).toBe("y/y-b:1");
  expect(notes.join()).toMatch(/capacity of 0.*"a"/);
  expect(await fault("left,right,weight,capacity\nx,a,9,-1")).toMatch(/^2:4 .*0 or more/);
});

describe("a second table", () => {
  const scores = "paper,reviewer,score\np1,ann,10\np1,bob,4\np2,cy,1";
  const second = (input, more) => ({ capacities: { input, file: "limits" }, ...more });

  test.each([
    ["with a header", "reviewer,capacity\nann,2\nbob,3"],
    ["without one", "ann 2\nbob 3"],
    ["under a title, above a total", "Limits\n\nwho;papers\nann;2\nbob;3\nTotal;5"],
    ["among other columns", "email,Quota,age,reviewer\na@x,2,40,ann\nb@x,3,50,bob"],
    ["along a row", "ann,bob\n2,3"],
    ["along a labelled row", "who,ann,bob\ncapacity,2,3"],
    ["as a dictionary", '{"ann": 2, "bob": 3}'],
    ["in Parquet", parquet({ id: ["ann", "bob"], seats: [2n, 3n] })],
    [
      "on a sheet of its own",
      workbook({
        Scores: [["p1", "ann", 10]],
        Limits: [
          ["ann", 2],
          ["bob", 3],
        ],
      }),
    ],
  ])("gives capacities %s", async (_, input) => {
    expect(await capacities(scores, second(input))).toEqual({ ann: 2, bob: 3 });
    expect(await capacities(scores, second(input, { capacity: 7 }))).toEqual({
      ann: 2,
      bob: 3,
      cy: 7,
    });
  });

  test("may number the right vertices", async () => {
    for (const input of [
      "1,2\n2,3",
      "job,takes\n1,2\n2,3",
      "seats,job\n2,1\n3,2",
      ",0\n1,2\n2,3",
      '{"capacity": {"1": 2, "2": 3}}',
      '{"1": {"capacity": 2}, "2": {"capacity": 3}}',
    ]) {
      expect(await capacities("who,job,pay\nx,1,5\nx,2,5", second(input))).toEqual({ 1: 2, 2: 3 });
    }
  });

  test("has its unknown and missing names noted", async () => {
    expect(await notes(scores, second("Anne,2\nbob,1"))).toMatch(
      /"Anne".*ann.*no capacity for "ann", "cy"/,
    );
  });

  test.each([
    ["ann,2\nann,3", /^2:2 .*two capacities/],
    ["ann,2.5", /^1:2 .*whole number/],
    ["who,capacity\nann,many", /^2:2 .*not a number/],
    ["p1,2\np2,1", /names left vertices/],
    [
      "who,low,high\nann,1,2\nbob,1,3",
      /options.capacityColumn = "2" or options.capacityColumn = "3"/,
    ],
    ["ann\nbob", /no column holds numbers/],
  ])("%j is refused", async (input, words) => {
    expect(await fault(scores, second(input))).toMatch(words);
  });

  test("has its column chosen, and must agree with the first file", async () => {
    expect(
      await capacities(
        scores,
        second("who,low,high\nann,1,2\nbob,1,1", { capacityColumn: "high" }),
      ),
    ).toEqual({ ann: 2 });
    expect(await fault("left,right,weight,capacity\nx,a,1,2", second("a,3"))).toMatch(/2 and 3/);
  });
});

test("a second table of two rows and two columns runs the way that names the right vertices", async () => {
  const options = { capacities: { input: "101,102\n2,3" } };
  expect(await capacities("who,job,pay\nx,101,5\nx,102,5", options)).toEqual({ 101: 2, 102: 3 });
});
