import { readInstance, writeInstance } from "@groupmatch/formats";
import { expect, test } from "vitest";
import { namedCapacities } from "../../core/test/arbitrary-instance.ts";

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
