import { gzipSync } from "node:zlib";
import { readColumn } from "@groupmatch/formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parquet, workbook } from "./helpers.ts";

test.each([
  ["commas", "car,x,y\nred,4,1\nblue,-2.5,3"],
  ["semicolons and decimal commas", "car;x;y\nred;4;1\nblue;-2,5;3"],
  ["one column", "x\n4\n-2.5\n"],
  ["a heading in capitals", "Car\t X \nred\t4\nblue\t-2.5"],
  ["a title, a comment and totals", "Our cars\n\ncar,x\nred,4\n# sold\nblue,-2.5\nTotal,1.5"],
  ["NumPy's header", "# y x\n1.0e+00 4.0e+00\n3.0e+00 -2.5e+00"],
  ["R's row names", '"x" "y"\n"1" 4 1\n"2" -2.5 3'],
  ["pandas' index", ",x\n0,4\n1,-2.5"],
  ["records", '[{"x": 4}, {"x": -2.5}]'],
  ["gzip", gzipSync("x,y\n4,1\n-2.5,3")],
  [
    "a workbook",
    workbook({
      Cars: [
        ["car", "x"],
        ["red", 4],
        ["blue", -2.5],
      ],
    }),
  ],
  ["Parquet", parquet({ car: ["red", "blue"], x: [4, -2.5] })],
])("a column is read from %s", async (_, input) => {
  expect((await readColumn(input, "x")).numbers).toEqual([4, -2.5]);
});

test.each(["1,2\n3,4", "a,b\n1,2\n3,4", "red,2\nblue,4"])(
  "the second column of %j",
  async (text) => {
    expect((await readColumn(text, "2")).numbers).toEqual([2, 4]);
  },
);

test.each([
  ["car,x\nred,\nblue,2", /cell is empty.*t\.csv:2:2/s],
  ["car,x\nred,1\nblue,NA", /"NA" is no finite number.*t\.csv:3:2/s],
  ["car,x\nred,1\nblue,far", /"far" is not a number/],
  ["car,x\nred,1\nblue,2,5\ngreen,3", /3 cells.*t\.csv:3/s],
  ["car,y\nred,1", /no column "x".*"car", "y"/s],
  ["x,x\n1,2", /two columns/],
  ["", /no table/],
])("%j is refused", async (text, words) => {
  await expect(readColumn(text, "x", { file: "t.csv" })).rejects.toThrow(words);
});

test("each column of any table of numbers comes back whole", async () => {
  const number = fc.oneof(
    fc.integer(),
    fc.integer().map((n) => n / 16 + 0),
  );
  const tables = fc
    .integer({ min: 1, max: 4 })
    .chain((width) =>
      fc.array(fc.array(number, { minLength: width, maxLength: width }), { minLength: 1 }),
    );
  await fc.assert(
    fc.asyncProperty(tables, fc.constantFrom(",", "\t", " "), async (rows, delimiter) => {
      const headings = ["x", "y", "weight", "left"].slice(0, rows[0].length);
      const text = [headings, ...rows].map((row) => row.join(delimiter)).join("\n");
      for (const [i, heading] of headings.entries()) {
        expect((await readColumn(text, heading)).numbers).toEqual(rows.map((row) => row[i]));
      }
    }),
  );
});
