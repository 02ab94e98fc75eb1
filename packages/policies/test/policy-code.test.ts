import { definePolicy } from "@groupmatch/policies";
import { codeOf, numbersInText } from "@groupmatch/policies/internal";
import { expect, test } from "vitest";

test.each([
  ["if len(left) > 2_000 and w < 1e-3:", [2000, 0.001]],
  ["LIMIT = 2 ** 10; mask = 0xff", [1024, 2, 10, 255]],
  ["for i in 3..70 { x1 = .5 }", [3, 70, 0.5]],
  ["share = 1 / 0", [1, 0]],
])("a scan of %j finds %j", (text, numbers) => {
  expect(numbersInText(text)).toEqual(expect.arrayContaining(numbers));
  expect(numbersInText(text).every(Number.isFinite)).toBe(true);
});

test("a policy with no file gives the numbers of its `start` and its parameters", () => {
  const policy = definePolicy({
    name: "read",
    parameters: { most: { kind: "count", default: 12 }, least: { kind: "real", default: 0.25 } },
    start: (setting) => () => (setting.groups > 345 ? "skip" : { accepted: [] }),
  });
  expect(codeOf(policy.with({ most: 99 })).numbers).toEqual([99, 0.25, 345]);
});
