// Compiled and run against the installed tarballs by check-packages.js.
import { assertRatio, hunt } from "@groupmatch/adversary";
import { generateModule } from "@groupmatch/codegen";
import { defineInstance, solve } from "@groupmatch/core";
import { compile, print } from "@groupmatch/dsl";
import { evaluate } from "@groupmatch/evaluate";
import { readInstance, writeInstance } from "@groupmatch/formats";
import { definePolicy } from "@groupmatch/policies";
import { renderReport } from "@groupmatch/report";

const graph = defineInstance({
  right: ["desk"],
  groups: { g: { x: { desk: 1 } }, h: { y: { desk: 3 } } },
});
const winner: "x" | "y" = solve(graph).matching[0].left;
// @ts-expect-error: the types have come through, so a misspelt name is an error.
solve(graph).matching[0].right === "dsk";

const eager = definePolicy({
  name: "eager",
  start: () => (arrival) => arrival.propose(arrival.edges),
});
const { text } = await writeInstance(compile(print(graph)).instance, "graphml");
const { instance } = await readInstance(text);
const evaluation = await evaluate(instance, [eager, "binomial"], { trials: 10 });

const checks = {
  core: winner === "y",
  evaluate: evaluation.opt === 3,
  adversary: Math.abs((await hunt(instance, eager)).ratio - 2 / 3) < 1e-12,
  stress: (await assertRatio("kesselheim", { budget: 10 })).attacks.length > 8,
  codegen: generateModule(instance).includes('Right = "desk"'),
  report: renderReport({ title: "", instance, evaluation }).includes("<svg"),
};
console.log(Object.values(checks).every(Boolean) ? "all packages work" : checks);
