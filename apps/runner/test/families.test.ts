import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { example, workspace } from "./command.ts";

const { run, json, write, path } = workspace();
const read = (name) => readFileSync(path(name), "utf8");

write("past.txt", "1\n4\n");
const family = write(
  "family.gm",
  `param n: int = 2 in 1..5  # bids
param w: real = 1 in 0..8
param heavy: bool = false
right r
left best { if heavy { r: 2 * w } else { r: w } }
for i in 2..n { left l[i] { r: 1 } }
arrivals clock(5, empirical("past.txt"))
`,
);
const hunting = ["hunt", family, "--vary", "params", "--policy", "greedy"];

test("the witness is the family at the worst values, with a claim that holds and a command that repeats it", async () => {
  const flags = ["--set", "heavy=true", "--budget", 200, "--workers", 2];
  const { results } = await json(...hunting, ...flags, "--out", "first.gm");
  expect(results[0].parameters).toEqual({ n: 5, w: 8, heavy: true });
  expect(read("first.gm")).toContain("param n: int = 5 in 1..5  # bids\n");
  expect((await json("test", "first.gm")).claims).toMatchObject([{ holds: true }]);
  expect((await json("eval", "first.gm", "--set", "n=2", "--policy", "greedy")).groups).toBe(2);
  const command = /Found by: groupmatch (.*)/.exec(read("first.gm"))[1].split(" ");
  await json(...command, "--out", "again.gm", "--workers", 1);
  expect(read("again.gm")).toBe(read("first.gm"));
});

test("imports and columns reach the threads, and a witness in another folder finds them", async () => {
  for (const folder of ["in/lib", "out/deep"]) mkdirSync(path(folder), { recursive: true });
  write("in/lib/bids.csv", "who;bid\nann;2,5\nbob;7");
  write("in/lib/top.gm", 'fn top(): real = max(column("bids.csv", "bid"))');
  write("in/late.txt", "1\n4\n");
  write("in/low.csv", "low\n1");
  write(
    "in/family.gm",
    `import "lib/top.gm"
param n: int = 1 in 1..4
right r
left best { r: top() }
for i in 2..n { left l[i] { r: column("low.csv", "low")[1] } }
if n > 1 { arrivals clock(5, empirical("late.txt")) }`,
  );
  const flags = ["--vary", "params", "--policy", "greedy", "--workers", 2];
  const [result] = (await json("hunt", "in/family.gm", ...flags, "--out", "out/deep/w.gm")).results;
  expect(result.parameters).toEqual({ n: 4 });
  expect(result.ratio).toBeCloseTo((7 + 3) / 4 / 7, 12);
  expect(read("out/deep/w.gm")).toContain('import "../../in/lib/top.gm"');
  expect((await json("test", "out/deep/w.gm")).claims).toMatchObject([{ holds: true }]);
});

test("a bad cell is shown in its table and at its call, with no flag that a .gm file refuses", async () => {
  write("odd.csv", "x;y\n1.234;1");
  const { status, err } = await run(["check", write("odd.gm", 'let x = column("odd.csv", "x")')]);
  expect(err).toMatch(/is ambiguous.*odd\.gm:1:9.*save the table as CSV.*odd\.csv:2:1/s);
  expect(status).toBe(2);
});

test("a warning is printed once in a sweep, and is in the JSON of `check`", async () => {
  const file = write("hides.gm", "param n: int = 1\nright r\nleft a { let n = n + 1, r: n }");
  const { err } = await run(["sweep", file, "--policy", "greedy", "--over", "n=1,2,3"]);
  expect(err.match(/^warning\[hidden-variable\]/gm)).toHaveLength(1);
  const { ok, files } = await json("check", file);
  expect(files[0].warnings).toMatchObject([{ severity: "warning", place: { line: 3 } }]);
  expect(ok).toBe(true);
});

test.each(readdirSync(example("families")))("%s takes the size of a group", async (name) => {
  const sizeAt = async (size) =>
    (await json("check", example(`families/${name}`), "--set", `size=${size}`)).files[0];
  const [small, large] = [await sizeAt(1), await sizeAt(10)];
  // In a family with a demand, a larger size makes each kind larger, so the number of edges changes.
  if (!/demand|maybe/.test(name)) expect(large.edges).toBe(small.edges);
  expect(large.left / large.groups).toBeGreaterThan(7);
  expect(small.left / small.groups).toBeLessThan(2);
});

test.each([
  [["--checkpoint", "c.json"], /no checkpoint/],
  [["--capacity", 2], /state the capacity in the file/],
  [["--set", "m=1"], /no parameter "m"/],
])("a hunt over parameters refuses %j", async (flags, words) => {
  const { status, err } = await run([...hunting, ...flags]);
  expect({ status, err }).toEqual({ status: 2, err: expect.stringMatching(words) });
});

test("a pass says what it covered, with the lines that no attack ran, on any number of workers", {
  tags: "long",
}, async () => {
  write(
    "limits.ts",
    `export const isOdd = (name: string) =>\n  name === "odd one" &&\n  name.length > 0;`,
  );
  write(
    "mine.ts",
    `import { definePolicy } from "@groupmatch/policies";
import { isOdd } from "./limits.ts";
export default definePolicy({
  name: "mine",
  start(setting) {
    const seen = setting.matching("heaviest");
    return (arrival) => {
      if (isOdd(arrival.group)) return "skip";
      seen.add(arrival);
      return arrival.step <= setting.groups / Math.E ? "skip" : arrival.propose(seen.edgesOf(arrival));
    };
  },
});`,
  );
  const stressing = ["stress", "--policy", "./mine.ts", "--at-least", 0.36, "--budget", 8];
  const { status, out } = await run([...stressing, "--workers", 2]);
  expect(status).toBe(0);
  expect(out).toMatch(/groups: 1 to .*kesselheim on every candidate\..*A shortfall of 0\.0/s);
  expect(out).toContain('  ./mine.ts:8: return "skip";\n  limits.ts:3: name.length > 0\n\n');
  expect(out.match(/ 0\.360000 {2}/g)).toHaveLength(3);
});
