import { hunt } from "@groupmatch/adversary";
import { formulaOf } from "@groupmatch/evaluate";
import { definePolicy, getPolicy } from "@groupmatch/policies";
import { expect, test } from "vitest";

const { definition } = getPolicy("sample-greedy");
const undeclared = definePolicy({ ...definition, name: "copy", structure: undefined });

test.each([
  ["sample-greedy", 3000, 5],
  [undeclared, 10, 2],
])("a hunt scores its witness at the best p", async (policy, budget, digits) => {
  const options = { best: "p", groups: 3, budget, chains: 1, strategy: "random", shrink: false };
  const { ratio, bestP, instance, startRatio } = await hunt({ left: 4, right: 2 }, policy, options);
  const { best } = formulaOf(instance, "sample-greedy");
  expect([ratio, bestP]).toEqual([expect.closeTo(best.ratio, digits), expect.closeTo(best.p, 1)]);
  expect(ratio).toBeLessThanOrEqual(startRatio);
});

test("a policy without p is refused", async () => {
  await expect(hunt({ left: 2, right: 2 }, "greedy", { best: "p" })).rejects.toThrow(/no chance p/);
});
